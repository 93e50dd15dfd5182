package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.stock.Species;
import java.util.List;
import java.util.stream.Stream;

/** Each species of a mixed fishery, in words for a table. */
public final class SpeciesTable {
  public static final List<String> HEADER =
      List.of(
          "Species", "ABC", "Share", "F", "F40%", "Kobe", "Spawning potential at the advised F");

  /** The term of each column after the first. */
  public static final List<String> TERMS =
      List.of("abc", "abc_share", "f", "f_40", "kobe", "spawning_potential");

  private SpeciesTable() {}

  public static List<List<String>> rows(Advice advice) {
    return advice.stock().species().stream().map(species -> row(advice, species)).toList();
  }

  private static List<String> row(Advice advice, Species species) {
    boolean weakest =
        advice.values().label("weakest_stock").filter(species.name()::equals).isPresent();
    return Stream.concat(
            Stream.of(species.title() + (weakest ? " (weakest)" : "")),
            TERMS.stream()
                .map(
                    term ->
                        advice
                            .shown(species.name() + "." + term)
                            .orElse("-")
                            .replace(" per year", "")))
        .toList();
  }
}
