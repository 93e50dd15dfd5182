package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.simulation.truth.Truth;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;

/** Makes, for each decision of one future, the stock file that its policy would be handed. */
final class Assessor {
  /** The policy's last advice, as the next decision is told it. */
  record Previous(OptionalDouble tac, OptionalDouble abc) {
    static final Previous NONE = new Previous(OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** What one decision rests on. The dossier holds all of it, and the forecast saves reading it. */
  record Evidence(Dossier dossier, Optional<Forecast> forecast) {}

  private final Candidate candidate;
  private final Stock real;
  private final int firstYear;
  private final Truth truth;
  private final Monitoring data;
  private final double[] errors;

  /** The biomass that today's other estimates go with. */
  private final double firstBiomass;

  private final double firstFishable;

  Assessor(Candidate candidate, Experiment experiment, int future, Truth truth, Monitoring data) {
    this.candidate = candidate;
    this.real = candidate.today().stock();
    this.firstYear = experiment.firstYear();
    this.truth = truth;
    this.data = data;
    this.errors = experiment.multipliers(future, Noise.Kind.ESTIMATE);
    this.firstBiomass =
        candidate.given().scaled().stream()
            .filter(value -> value.name().equals("biomass") && value.value() > 0)
            .mapToDouble(Quantity::value)
            .findFirst()
            .orElse(truth.biomass());
    this.firstFishable = truth.forecast().isPresent() ? truth.fishable() : firstBiomass;
  }

  /** The evidence in a year. The first year is 0. */
  Evidence in(int t, Previous previous) {
    int year = firstYear + t;
    GivenValues given = candidate.given();
    List<Value> values = new ArrayList<>(given.constant());
    Origin origin = Origin.read(Origin.Kind.STOCK, real.where(), "simulated").of(Optional.of(year));
    ObjDoubleConsumer<String> add =
        (name, value) -> {
          if (Double.isFinite(value)) {
            values.add(new Quantity(name, value, origin));
          }
        };
    given.scaled().forEach(value -> add.accept(value.name(), scaled(value, t)));
    given.renewed().forEach(value -> add.accept(value.name(), renewed(value, t)));
    previous.tac().ifPresent(tac -> add.accept("previous_tac", tac));
    previous.abc().ifPresent(abc -> add.accept("previous_abc", abc));
    Optional<Forecast> forecast = truth.forecast().map(stock -> stock.times(errors[t]));
    if (forecast.isPresent()) {
      // The numbers are of this year, so the model has no year before from which to give these.
      for (String name : List.of("biomass_last_year", "f")) {
        double today =
            candidate.today().values().number("age_structured." + name).orElse(Double.NaN);
        if (!given.has(name)) {
          add.accept(
              name,
              name.equals("f")
                  ? (Double.isNaN(today) ? today : mortality(today, t))
                  : lastBiomass(today, t));
        }
      }
    }
    Stock stock =
        new Stock(
            real.id(),
            real.name(),
            real.source(),
            real.notes(),
            real.where(),
            Optional.of(year),
            real.units(),
            data.history(t),
            Values.of(values),
            given.byAge().stream().map(series -> byAge(series, t)).toList(),
            real.species(),
            real.models().stream()
                .map(
                    request ->
                        forecast
                            .filter(unused -> request.model().equals(Refits.AGES))
                            .map(seen -> seen.asRequest(request, year))
                            .orElse(request))
                .toList(),
            real.seed(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty());
    return new Evidence(
        candidate.today().dossier().with(stock, candidate.parameters().get(t)), forecast);
  }

  private double scaled(Quantity today, int t) {
    return switch (today.name()) {
      case "biomass" -> truth.biomass() * errors[t];
      case "fishable_biomass", "ofl" ->
          today.value() * (truth.fishable() * errors[t] / firstFishable);
      default -> today.value() * (truth.biomass() * errors[t] / firstBiomass);
    };
  }

  private Series byAge(Series today, int t) {
    if (!today.name().equals("biomass_at_age")) {
      return today;
    }
    Map<Integer, Double> points = new TreeMap<>(today.points());
    points.replaceAll((age, weight) -> weight * (truth.fishable() * errors[t] / firstFishable));
    return new Series(today.name(), points, today.origin());
  }

  /** Until a simulated year's data are in, the latest are still the real ones. */
  private double renewed(Quantity today, int t) {
    int last = data.lastFished(t);
    return switch (today.name()) {
      case "assessment_year", "index_last_year" -> today.value() + t;
      case "biomass_last_year" -> lastBiomass(today.value(), t);
      case "cpue" -> data.lastSurveyed(t) < 0 ? today.value() : data.index(data.lastSurveyed(t));
      case "catch" -> last < 0 ? today.value() : data.reportedCatch(last);
      case "effort" -> last < 0 ? today.value() : data.reportedEffort(last);
      case "u" -> last < 0 ? today.value() : harvestRate(t);
      case "f" -> mortality(today.value(), t);
      case "f_ratio" -> last < 0 ? today.value() : fishingRatio(t);
      default -> today.value();
    };
  }

  private double lastBiomass(double today, int t) {
    return errors[t] * (t == 0 ? today : data.fished(t - 1).biomass());
  }

  private double harvestRate(int t) {
    int last = data.lastFished(t);
    return data.reportedCatch(last) / (data.fished(last).biomass() * errors[t]);
  }

  private double mortality(double today, int t) {
    if (data.lastFished(t) < 0) {
      return today;
    }
    return truth.forecast().isPresent()
        ? data.fished(data.lastFished(t)).rate() / errors[t]
        : Baranov.mortalityFor(
            Math.min(harvestRate(t), 0.9), real.values().number("m").orElse(0), Baranov.HIGHEST_F);
  }

  private double fishingRatio(int t) {
    Values given = real.values();
    if (given.has("f_msy")) {
      return mortality(0, t) / given.number("f_msy").orElseThrow();
    }
    return truth.forecast().isPresent()
        ? mortality(0, t) / truth.references().rateAtMsy()
        : harvestRate(t) / given.number("u_msy").orElse(truth.references().rateAtMsy());
  }
}
