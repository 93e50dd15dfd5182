package dev.plimsoll.support;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.statespace.StateSpace;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Thirty years of the state-space model's own stock, fished down and then let grow: Schaefer's,
 * with r = 0.5 and K = 1,000. The σ of its growth, its F, its catch and its index are all 0.1.
 *
 * @param biomassRatio at the end of the data
 */
public record RandomStock(String data, double biomassRatio) {
  private static final double SIGMA = 0.1;

  /** Pedersen and Berg's stochastic MSY, for a deterministic one of 125 at an F of 0.25. */
  public static final double MSY = 125 * (1 - SIGMA * SIGMA / (0.25 * 1.75));

  /** The model's options for one who knows the curve, and roughly how large the errors are. */
  public static final String KNOWN =
      "{shape: 2, priors: {sigma_biomass: [0.1, 0.2], sigma_index: [0.1, 0.2]}}";

  private static final double B_MSY = 500 * (1 - SIGMA * SIGMA / (0.25 * 1.75 * 1.75));

  public static RandomStock draw(Random random) {
    List<String> rows = new ArrayList<>();
    double biomass = 900;
    double wander = 0;
    double last = biomass;
    for (int year = 0; year < 30; year++) {
      double index = biomass * Math.exp(SIGMA * random.nextGaussian());
      double caught = 0;
      for (int step = 0; step < 16; step++) {
        double f =
            (0.08 + 0.35 * Math.pow(Math.sin((year + step / 16.0) / 11), 2)) * Math.exp(wander);
        caught += f * biomass / 16;
        last = biomass;
        biomass *=
            Math.exp(
                (0.5 * (1 - biomass / 1000) - f - SIGMA * SIGMA / 2) / 16
                    + SIGMA / 4 * random.nextGaussian());
        wander = 0.98 * wander + SIGMA / 4 * random.nextGaussian();
      }
      rows.add(
          "{year: %s, catch: %s, cpue: %s}"
              .formatted(1991 + year, caught * Math.exp(SIGMA * random.nextGaussian()), index));
    }
    return new RandomStock("data: [" + String.join(", ", rows) + "]\n", last / B_MSY);
  }

  /**
   * Of so many such stocks: the shares that are accepted, and of those, whose intervals hold the
   * truth.
   */
  public record Coverage(double accepted, double msy, double biomassRatio) {}

  public static Coverage coverage(int stocks, String options) {
    Random random = new Random(1);
    int accepted = 0, msy = 0, ratio = 0;
    for (int i = 0; i < stocks; i++) {
      RandomStock stock = draw(random);
      Values values =
          fitAlone(
                  Product.SHIPPED.loadInline(
                      new Document(
                          "stock.yaml",
                          stock.data() + "name: S\nmodels: {state_space: " + options + "}"),
                      Choices.NONE))
              .values();
      if (values.isTrue("state_space.accepted")) {
        accepted++;
        msy += holds(values, "state_space.msy", MSY) ? 1 : 0;
        ratio += holds(values, "state_space.b_ratio", stock.biomassRatio()) ? 1 : 0;
      }
    }
    return new Coverage(
        (double) accepted / stocks, (double) msy / accepted, (double) ratio / accepted);
  }

  /** The advice from a state-space fit and its intervals, without the draws and the diagnostics. */
  public static Advice fitAlone(Dossier dossier) {
    return Product.ADVISOR.decide(
        dossier,
        Advisor.models(
            dossier.stock(),
            request -> {
              Findings findings = new Findings(request.model());
              new StateSpace()
                  .run(
                      new Task(dossier.stock(), request, dossier.parameters(), Progress.NONE),
                      findings,
                      Set.of());
              return findings;
            }));
  }

  /** Whether the interval of a value holds a number. */
  public static boolean holds(Values values, String name, double truth) {
    return values.number(name + "_lower").orElse(Double.NaN) <= truth
        && truth <= values.number(name + "_upper").orElse(Double.NaN);
  }
}
