package dev.plimsoll.simulation.truth;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.model.statespace.StateSpace;
import dev.plimsoll.stock.SimulationSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the truth of a scenario: as given, or from the forecast, a production fit or the data. */
public final class Truths {
  private Truths() {}

  /** One source; or, where the data do not tell the stock's size, one for each range of it. */
  public static List<TruthSource> of(SimulationSettings settings, Advice today, Progress progress) {
    if (today.fact(Forecast.NAME).orElse(null) instanceof Forecast forecast) {
      TruthSource.refuseAny(
          settings,
          List.of("r", "carrying_capacity", "biomass", "shape", "resilience", "depletion"),
          "is for a stock with no ages, and this one has an age_structured forecast, whose numbers could not then be simulated.",
          "Remove it, and give hinge or steepness; or remove the forecast.");
      return List.of(new AgeSource(settings, today, forecast).source());
    }
    TruthSource.refuseAny(
        settings,
        List.of("hinge", "steepness", "highest_f", "proxy_fraction", "surveyed"),
        "is for a stock with ages, and this one has no forecast.",
        "Remove it, or give the model age_structured numbers, numbers_year and recruits.");
    return new BiomassSource(settings, today, progress).sources();
  }

  /** The production model whose fit the rules accept, the state-space one first. */
  public static Optional<String> acceptedFit(Advice today) {
    return Catalog.PRODUCTION_MODELS.stream()
        .filter(model -> today.values().isTrue(model + ".accepted"))
        .findFirst();
  }

  /** The error that such a fit finds in an index, or in all of them if it has none of that name. */
  public static Optional<Double> indexSigma(Advice today, String index) {
    return acceptedFit(today).stream()
        .flatMap(
            model ->
                model.equals(StateSpace.NAME)
                    ? Stream.of("index_sigma." + index, model + ".sigma_index")
                    : Stream.of(model + ".sigma"))
        .flatMap(name -> today.values().number(name).stream().boxed())
        .findFirst();
  }
}
