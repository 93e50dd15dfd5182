package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.text.Digits;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.RatioDraws;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What is taken from an assessment for one stock, and how. */
public final class Results {
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("biomass", "Biomass", "catch"),
          new Table.Column("b_ratio", "Biomass over Bmsy", ""),
          new Table.Column("depletion", "Biomass over unfished", ""),
          new Table.Column("f", "Fishing mortality", "per year"),
          new Table.Column("f_ratio", "Fishing pressure over that at MSY", ""),
          new Table.Column("catch", "Catch", "catch"));

  private final Location file;
  private final Units units;
  private final List<Value> values = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<String, NavigableMap<Integer, Double>> series = new LinkedHashMap<>();
  private Optional<Integer> year = Optional.empty();
  private Optional<RatioDraws> draws = Optional.empty();
  private boolean unitAssumed;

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

  public Optional<RatioDraws> draws() {
    return draws;
  }

  /** The table {@code assessment.series}: a row for each year, with the columns that it has. */
  public Optional<Table> series() {
    List<Table.Column> columns =
        COLUMNS.stream().filter(column -> series.containsKey(column.name())).toList();
    List<double[]> rows =
        series.values().stream()
            .flatMap(each -> each.keySet().stream())
            .distinct()
            .sorted()
            .map(
                of ->
                    DoubleStream.concat(
                            DoubleStream.of(of),
                            columns.stream()
                                .mapToDouble(
                                    column -> yearly(column.name()).getOrDefault(of, Double.NaN)))
                        .toArray())
            .toList();
    return rows.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Table(
                "assessment.series",
                "The assessment by year",
                Stream.concat(
                        Stream.of(new Table.Column("year", "Year", Term.DATE)), columns.stream())
                    .toList(),
                rows));
  }

  void adviseOn(int advised) {
    year = Optional.of(advised);
  }

  /** Puts a value that holds in any year, such as a reference point. */
  void put(String name, Figure figure) {
    put(name, figure, Optional.empty());
  }

  /** Puts the stock's state in a year. */
  void put(String name, Figure figure, Optional<Integer> of) {
    if (!Digits.usable(figure.value())) {
      throw new BadInputException(
          figure.where(),
          figure.label() + " is " + figure.value() + ", beyond 1e-30 to 1e30.",
          "Check the assessment.");
    }
    values.add(
        new Quantity(
            name,
            figure.value(),
            Origin.read(Origin.Kind.ASSESSMENT, figure.where(), figure.label()).of(of)));
  }

  /** Puts the last figure of a series, and keeps them all for the charts. */
  void putLatest(String name, NavigableMap<Integer, Figure> figures) {
    if (!figures.isEmpty()) {
      Figure last = figures.lastEntry().getValue();
      put(
          name,
          new Figure(last.value(), last.label() + " of " + figures.lastKey(), last.where()),
          Optional.of(figures.lastKey()));
      figures.forEach((of, figure) -> keep(name, of, figure.value()));
    }
  }

  void put(Value diagnostic) {
    values.add(diagnostic);
  }

  void keep(String name, int of, double value) {
    if (Double.isFinite(value)) {
      yearly(name).put(of, value);
    }
  }

  void keep(RatioDraws found) {
    draws = Optional.of(found);
  }

  /** A weight in the stock's unit. One with no unit is in that already. */
  Figure weight(Figure figure, String unit) {
    double factor =
        unit.isEmpty()
            ? 1
            : Mass.factor(unit, units.catches())
                .orElseThrow(
                    () ->
                        new BadInputException(
                            figure.where(),
                            figure.label()
                                + " is in "
                                + BadInputException.quote(unit)
                                + ", which cannot be converted to the stock's "
                                + units.catches()
                                + ".",
                            "Give the stock a unit of weight under units, or give the values under estimates."));
    if (factor != 1) {
      note("weights converted from " + unit + " to " + units.catches());
    }
    return new Figure(figure.value() * factor, figure.label(), figure.where());
  }

  /** The stock's unit of weight. */
  public String unit() {
    return units.catches();
  }

  void noteNoUnit() {
    unitAssumed = true;
  }

  /** Warns of the unit that a title has, if some weight was read without one. */
  public void doubtUnit(String inTitle) {
    if (unitAssumed) {
      warn(
          "unit-in-title",
          "a title speaks of %s, but weights were read as %s. Put each one's unit in its heading."
              .formatted(inTitle, unit()));
    }
  }

  /** Says that a stock size stands in for a later year's. */
  void warnIfEarlier(int of, int advised) {
    if (of < advised) {
      warn(
          "assessment-earlier",
          "its latest stock size is of " + of + ", and stands in for that of " + advised + ".");
    }
  }

  private NavigableMap<Integer, Double> yearly(String name) {
    return series.computeIfAbsent(name, unused -> new TreeMap<>());
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String code, String message) {
    warnings.add(new Warning(code, file + ": " + message));
  }

  void include(NumberColumns figures) {
    notes.addAll(figures.notes());
    warnings.addAll(figures.warnings());
  }
}
