package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Units;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings a column from the unit in its heading to the stock's, or refuses it. */
final class Conversion {
  private static final Set<String> FILLERS =
      Set.of("in", "of", "no", "n", "number", "fishing", "fished", "total", "at", "sea");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "boat", "vessel", "h", "hour", "hr", "hour", "d", "day", "شناور", "vessel", "شب", "night",
          "روز", "day", "ساعت", "hour");

  private final Headed table;
  private final Units units;
  private final Account account;

  Conversion(Headed table, Units units, Account account) {
    this.table = table;
    this.units = units;
    this.account = account;
  }

  /**
   * What a catch is multiplied by.
   *
   * @param written the unit in the file; may be empty
   * @param stated the option {@code unit}
   */
  double ofCatch(String written, Optional<Node> stated, Location where) {
    String unit = stated.map(Node::text).orElse(written);
    if (stated.isPresent() && weights(written, unit).filter(factor -> factor != 1).isPresent()) {
      throw stated
          .get()
          .refuse(
              "unit is "
                  + unit
                  + ", but the file gives the catch in "
                  + BadInputException.quote(written)
                  + ".",
              "Remove unit, or correct the file.");
    }
    if (unit.isEmpty()) {
      checkTitles();
      return 1;
    }
    double factor =
        weights(unit, units.catches())
            .or(() -> counts(unit, units.catches()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        stated.map(Node::where).orElse(where),
                        "The catch is in "
                            + BadInputException.quote(unit)
                            + ", which cannot be converted to the stock's "
                            + units.catches()
                            + ".",
                        "If that is its unit, give it under units as catch. If it is not, state the real one beside file, such as unit: t."));
    if (Words.key(unit).matches("tons?")) {
      account.note("tons taken as metric");
    }
    return noted(factor, "catch", unit, units.catches());
  }

  double ofEffort(Heading heading) {
    if (heading.unit().isEmpty() || units.effort().isEmpty()) {
      return 1;
    }
    double factor =
        counts(heading.unit(), units.effort())
            .orElseThrow(
                () ->
                    new BadInputException(
                        table.where(),
                        "The effort is in "
                            + BadInputException.quote(heading.unit())
                            + ", but the stock's is in "
                            + BadInputException.quote(units.effort())
                            + ".",
                        "Make the heading and the effort under units agree."));
    return noted(factor, "effort", heading.unit(), units.effort());
  }

  /** An index has any scale, unless it is a weight for each unit of the table's own effort. */
  double ofIndex(Heading heading, Optional<Heading> effort) {
    String[] parts = heading.unit().split("/| per ", 2);
    if (effort.isEmpty() || parts.length < 2) {
      return 1;
    }
    String effortUnit = units.effort().isEmpty() ? effort.get().unit() : units.effort();
    Optional<Double> perEffort =
        effortUnit.isEmpty() ? Optional.of(1.0) : counts(parts[1], effortUnit);
    double factor =
        weights(parts[0], units.catches())
            .flatMap(weight -> perEffort.map(per -> weight / per))
            .orElse(1.0);
    return noted(factor, "cpue", heading.unit(), units.catches() + " for a unit of effort");
  }

  static Optional<Double> weights(String from, String to) {
    return Mass.factor(Words.folded(from), Words.folded(to));
  }

  /** "1000 nights" and "vessel-night" count the same thing; "hours" and "days" do not. */
  private static Optional<Double> counts(String from, String to) {
    Mass.Multiple source = Mass.multiple(Words.folded(from));
    Mass.Multiple target = Mass.multiple(Words.folded(to));
    Set<String> given = things(source.unit());
    Set<String> wanted = things(target.unit());
    boolean weighed =
        Mass.kilogramsIn(target.unit()).isPresent() || Mass.kilogramsIn(source.unit()).isPresent();
    boolean alike =
        given.equals(wanted)
            || (!weighed
                && (given.isEmpty() || withoutVessel(given).equals(withoutVessel(wanted))));
    return alike ? Optional.of(source.times() / target.times()) : Optional.empty();
  }

  private static Set<String> things(String unit) {
    return Words.of(unit).stream()
        .map(word -> word.length() > 2 ? word.replaceFirst("s$", "") : word)
        .map(word -> SYNONYMS.getOrDefault(word, word))
        .filter(word -> !FILLERS.contains(word))
        .collect(Collectors.toSet());
  }

  private static Set<String> withoutVessel(Set<String> things) {
    return things.stream().filter(word -> !word.equals("vessel")).collect(Collectors.toSet());
  }

  /** A title may give the unit for the whole table, but may as well speak of something else. */
  private void checkTitles() {
    table.titles().stream()
        .flatMap(row -> row.filled().stream())
        .flatMap(title -> Arrays.stream(title.split("[()\\[\\],:]|\\bin ")))
        .filter(
            part ->
                part.length() > 1
                    && weights(part, units.catches()).filter(factor -> factor != 1).isPresent())
        .findFirst()
        .ifPresent(
            unit ->
                account.warn(
                    "unit-in-title",
                    "a title speaks of "
                        + unit.strip()
                        + ", but the catch was read as "
                        + units.catches()
                        + ". State which with unit, beside file."));
  }

  private double noted(double factor, String what, String from, String to) {
    if (factor != 1) {
      account.note(what + " converted from " + from + " to " + to);
    }
    return factor;
  }
}
