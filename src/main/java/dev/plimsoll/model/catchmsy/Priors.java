package dev.plimsoll.model.catchmsy;

import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.ModelRequest.Interval;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is believed before the catches are run. The defaults are those of Haddon's datalowSA.
 *
 * @param capacity K, in largest catches
 * @param processError the standard deviation of the logarithm of a year's multiplier
 */
record Priors(
    Interval r,
    Interval capacity,
    Interval initialDepletion,
    Interval finalDepletion,
    double processError) {
  static final List<String> RESILIENCES = List.of("very-low", "low", "medium", "high");

  private static final List<Interval> GROWTH_RATES =
      List.of(
          new Interval(0.015, 0.125),
          new Interval(0.1, 0.6),
          new Interval(0.3, 0.8),
          new Interval(0.6, 1.5));
  private static final double DEPLETION_STEP = 0.025;

  static Priors of(ModelRequest request, Catches catches) {
    if (request.interval("r").isPresent() && request.choice("resilience").isPresent()) {
      throw new BadInputException(
          request.whereIs("r"), "resilience and r both set the growth rate.", "Keep one.");
    }
    double[] relative = catches.relative();
    return new Priors(
        request
            .interval("r")
            .or(() -> request.choice("resilience").map(RESILIENCES::indexOf).map(GROWTH_RATES::get))
            .orElseThrow(
                () ->
                    new BadInputException(
                        request.where(),
                        "catch_msy needs to know how fast the species can grow.",
                        "Set resilience to very-low, low, medium or high, or give r: [low, high].")),
        request
            .interval("carrying_capacity")
            .map(k -> new Interval(k.low() / catches.largest(), k.high() / catches.largest()))
            .orElse(new Interval(1, 60)),
        request
            .interval("initial_depletion")
            .orElse(relative[0] < 0.25 ? new Interval(0.5, 0.975) : new Interval(0.15, 0.7)),
        request
            .interval("final_depletion")
            .orElse(
                relative[relative.length - 1] > 0.5
                    ? new Interval(0.15, 0.7)
                    : new Interval(0.05, 0.5)),
        request.number("process_error").orElse(0.025));
  }

  double[] startingDepletions() {
    double width = initialDepletion.high() - initialDepletion.low();
    return IntStream.rangeClosed(0, (int) (width / DEPLETION_STEP + 1e-9))
        .mapToDouble(i -> Math.min(1, initialDepletion.low() + i * DEPLETION_STEP))
        .toArray();
  }

  /** The bounds of the second round, from the pairs of the first. They never widen a prior. */
  Priors narrowedTo(List<Pair> kept) {
    double typicalMsy = Pair.geometricMean(kept, Pair::msy);
    double fastest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    double smallestIfSlow = Double.POSITIVE_INFINITY;
    double largestIfPoor = 0;
    for (Pair pair : kept) {
      fastest = Math.max(fastest, pair.r());
      smallest = Math.min(smallest, pair.capacity());
      if (pair.r() < 1.1 * r.low()) {
        smallestIfSlow = Math.min(smallestIfSlow, pair.capacity());
      }
      if (pair.msy() < typicalMsy) {
        largestIfPoor = Math.max(largestIfPoor, pair.capacity());
      }
    }
    return new Priors(
        new Interval(r.low(), Math.min(r.high(), 1.2 * fastest)),
        new Interval(
            Math.max(capacity.low(), 0.9 * smallest),
            Math.max(smallest, Math.min(smallestIfSlow, largestIfPoor))),
        initialDepletion,
        finalDepletion,
        processError);
  }
}
