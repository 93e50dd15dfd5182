package dev.plimsoll.model.statespace;

import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Prior;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * The lognormal priors: the stock file's, and SPiCT's defaults for the rest.
 *
 * @param depletion that on B/K at the first point
 */
record Priors(List<OnParameter> onParameters, Prior depletion) {
  static final String OPTION = "priors";
  static final String DEPLETION = "initial_depletion";
  static final List<String> NAMES =
      List.of(
          "r",
          "carrying_capacity",
          "shape",
          DEPLETION,
          "sigma_biomass",
          "sigma_fishing",
          "sigma_index",
          "sigma_catch",
          "alpha",
          "beta");

  private static final double USUAL_SD = 2;

  /** A prior that is switched off keeps this much, so that the search stays in bounds. */
  private static final double WIDE_SD = 10;

  /** On the first B/K and the first F. */
  static final Prior FIRST_STATE = new Prior(StrictMath.exp(-0.2234), WIDE_SD);

  /** SPiCT's prior on the σ of an effort series that is not there. It keeps Φ equal to SPiCT's. */
  private static final double UNUSED_EFFORT = 3.2239259;

  /** A prior, and the log of what it is on. */
  record OnParameter(String name, Prior prior, ToDoubleFunction<Parameters> log) {}

  static Priors of(ModelRequest request, int indices) {
    List<OnParameter> all = new ArrayList<>();
    BiConsumer<String, ToDoubleFunction<Parameters>> add =
        (name, log) ->
            prior(request, name).ifPresent(prior -> all.add(new OnParameter(name, prior, log)));
    add.accept("r", Parameters::logGrowth);
    add.accept("carrying_capacity", at -> at.log(Parameters.CAPACITY));
    add.accept("shape", Parameters::logShape);
    add.accept("sigma_biomass", at -> at.log(Parameters.SIGMA_BIOMASS));
    add.accept("sigma_fishing", at -> at.log(Parameters.SIGMA_FISHING));
    add.accept("sigma_catch", at -> at.log(Parameters.SIGMA_CATCH));
    add.accept("beta", at -> at.log(Parameters.SIGMA_CATCH) - at.log(Parameters.SIGMA_FISHING));
    for (int i = 0; i < indices; i++) {
      int sigma = Parameters.sigmaIndex(i);
      add.accept("sigma_index", at -> at.log(sigma));
      add.accept("alpha", at -> at.log(sigma) - at.log(Parameters.SIGMA_BIOMASS));
    }
    return new Priors(all, prior(request, DEPLETION).orElse(FIRST_STATE));
  }

  private static Optional<Prior> prior(ModelRequest request, String name) {
    ModelRequest.Priors given = request.priors(OPTION);
    double sd = given.off().contains(name) ? WIDE_SD : USUAL_SD;
    return Optional.ofNullable(given.set().get(name))
        .or(
            () ->
                switch (name) {
                  case "shape" -> Optional.of(new Prior(2, sd));
                  case "alpha", "beta" -> Optional.of(new Prior(1, sd));
                  default -> Optional.empty();
                });
  }

  /** The negative log density of θ. */
  double penalty(Parameters at) {
    double sum = UNUSED_EFFORT;
    for (OnParameter each : onParameters) {
      double z = each.prior().distance(each.log().applyAsDouble(at));
      sum += Joint.HALF_LOG_TWO_PI + each.prior().logSd() + z * z / 2;
    }
    return sum;
  }
}
