package dev.plimsoll.input.data;

import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Units;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings figures from the unit that their table states to the stock's, or refuses them. */
final class UnitConversion {
  private static final Set<String> FILLERS =
      Set.of("in", "of", "no", "n", "number", "fishing", "fished", "total", "at", "sea");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "boat", "vessel", "h", "hour", "hr", "hour", "d", "day", "شناور", "vessel", "شب", "night",
          "روز", "day", "ساعت", "hour");

  private Units units;

  UnitConversion(Units units) {
    this.units = units;
  }

  /** The stock's units, with the first unit of effort that was met if it states none. */
  Units units() {
    return units;
  }

  /**
   * What a catch is multiplied by.
   *
   * @param written the unit in the file; may be empty
   * @param stated the option {@code unit}
   */
  double ofWeight(
      String name, String written, Optional<Node> stated, Location where, ReadingNotes notes) {
    String unit = stated.map(Node::text).orElse(written);
    if (stated.isPresent() && weights(written, unit).filter(factor -> factor != 1).isPresent()) {
      throw stated
          .get()
          .refuse(
              "unit is "
                  + unit
                  + ", but the file gives the "
                  + name
                  + " in "
                  + BadInputException.quote(written)
                  + ".",
              "Remove unit, or correct the file.");
    }
    if (unit.isEmpty()) {
      notes.readWithoutUnit(units.catches());
      return 1;
    }
    double factor =
        weights(unit, units.catches())
            .or(() -> counts(unit, units.catches()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        stated.map(Node::where).orElse(where),
                        "The "
                            + name
                            + " is in "
                            + BadInputException.quote(unit)
                            + ", which cannot be converted to the stock's "
                            + units.catches()
                            + ".",
                        "If that is its unit, make it the stock's unit of catch. If it is not, state the real unit of the file."
                            + SettingHint.of("the latter like unit: t")));
    if (Words.key(unit).matches("tons?")) {
      notes.note("tons taken as metric");
    }
    return noted(factor, name, unit, units.catches(), notes);
  }

  double ofEffort(String written, Location where, ReadingNotes notes) {
    if (written.isEmpty()) {
      return 1;
    }
    if (units.effort().isEmpty()) {
      units = new Units(units.catches(), written, units.currency(), units.index());
    }
    double factor =
        counts(written, units.effort())
            .orElseThrow(
                () ->
                    new BadInputException(
                        where,
                        "The effort is in "
                            + BadInputException.quote(written)
                            + ", but the stock's is in "
                            + BadInputException.quote(units.effort())
                            + ".",
                        "Choose the effort of one unit, leave effort out, or correct the stock's unit."));
    return noted(factor, "effort", written, units.effort(), notes);
  }

  /**
   * What an index of a stock with effort is multiplied by, if it is a weight for a unit of that.
   */
  Optional<Double> ofIndex(String written, ReadingNotes notes) {
    String[] parts = written.split("/| per ", 2);
    if (parts.length < 2) {
      return Optional.empty();
    }
    Optional<Double> perEffort =
        units.effort().isEmpty() ? Optional.of(1.0) : counts(parts[1], units.effort());
    return weights(parts[0], units.catches())
        .flatMap(weight -> perEffort.map(per -> weight / per))
        .map(
            factor ->
                noted(factor, "cpue", written, units.catches() + " for a unit of effort", notes));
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

  private static double noted(
      double factor, String what, String from, String to, ReadingNotes notes) {
    if (factor != 1) {
      notes.note(what + " converted from " + from + " to " + to);
    }
    return factor;
  }
}
