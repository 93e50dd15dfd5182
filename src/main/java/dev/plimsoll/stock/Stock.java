package dev.plimsoll.stock;

import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Warning;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is known of a stock before any model or rule has run.
 *
 * @param year the year advised on, where the file states or implies one
 * @param values its estimates, assessment, biology and economics, and those of its species
 * @param byAge {@code maturity} and {@code biomass_at_age}, its own and its species'
 * @param warnings those that came of reading its files
 * @param draws of its assessment
 * @param assessed the table {@code assessment.series}: its assessment's results by year
 */
public record Stock(
    String id,
    String name,
    String source,
    String notes,
    Location where,
    Optional<Integer> year,
    Units units,
    History history,
    Values values,
    List<Series> byAge,
    List<Species> species,
    List<ModelRequest> models,
    long seed,
    List<Reading> readings,
    List<Warning> warnings,
    Optional<RatioDraws> draws,
    Optional<Table> assessed) {

  public Stock {
    byAge = List.copyOf(byAge);
    species = List.copyOf(species);
    models = List.copyOf(models);
    readings = List.copyOf(readings);
    warnings = List.copyOf(warnings);
  }

  /** The series by age of that name, such as {@code anchovy.maturity}. */
  public Optional<Series> byAge(String seriesName) {
    return byAge.stream().filter(series -> series.name().equals(seriesName)).findFirst();
  }

  /** The line that gave a value, or else the stock's file. */
  public Location whereIs(String valueName) {
    return values.get(valueName).flatMap(value -> value.origin().where()).orElse(where);
  }

  /** The same stock with other values. */
  public Stock with(Values others) {
    return new Stock(
        id, name, source, notes, where, year, units, history, others, byAge, species, models, seed,
        readings, warnings, draws, assessed);
  }

  /** Everything here that a rule can match. */
  public List<Fact> facts() {
    return Stream.of(values.all(), history.all(), byAge, species, draws.stream().toList())
        .<Fact>flatMap(Collection::stream)
        .toList();
  }
}
