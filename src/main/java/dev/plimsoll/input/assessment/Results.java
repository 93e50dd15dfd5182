package dev.plimsoll.input.assessment;

import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.text.Digits;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What is taken from an assessment for one stock, and how. */
public final class Results {
  private final Location file;
  private final Units units;
  private final List<Value> values = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();
  private Optional<Integer> year = Optional.empty();

  public Results(Location file, Units units) {
    this.file = file;
    this.units = units;
  }

  public List<Value> values() {
    return List.copyOf(values);
  }

  /** The year that the results advise on, where they imply one. */
  public Optional<Integer> year() {
    return year;
  }

  public Reading reading() {
    return new Reading(file.file(), List.copyOf(notes));
  }

  public List<Warning> warnings() {
    return warnings;
  }

  void adviseOn(int advised) {
    year = Optional.of(advised);
  }

  void put(String name, double value, Location where, String label) {
    if (!Digits.usable(value)) {
      throw new BadInputException(
          where, label + " is " + value + ", beyond 1e-30 to 1e30.", "Check the assessment.");
    }
    values.add(new Quantity(name, value, Origin.read(Origin.Kind.ASSESSMENT, where, label)));
  }

  /** Puts a weight, in the stock's unit. */
  void putWeight(String name, double value, String unit, Location where, String label) {
    double factor =
        Mass.factor(unit, units.catches())
            .orElseThrow(
                () ->
                    new BadInputException(
                        where,
                        label
                            + " is in "
                            + BadInputException.quote(unit)
                            + ", which cannot be converted to the stock's "
                            + units.catches()
                            + ".",
                        "Give the stock a unit of weight under units, or give the values under estimates."));
    if (factor != 1) {
      note("weights converted from " + unit + " to " + units.catches());
    }
    put(name, value * factor, where, label);
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String code, String message) {
    warnings.add(new Warning(code, file + ": " + message));
  }

  void include(Figures figures) {
    notes.addAll(figures.notes());
    warnings.addAll(figures.warnings());
  }
}
