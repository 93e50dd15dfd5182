package dev.plimsoll.model.catchmsy;

import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.ModelRequest.Interval;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Values;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is believed before the catches are run. The defaults are the policy's.
 *
 * @param capacity K, in largest catches
 * @param processError the standard deviation of the logarithm of a year's multiplier
 */
public record Priors(
    Interval r,
    Interval capacity,
    Interval initialDepletion,
    Interval finalDepletion,
    double processError) {
  public static final List<String> RESILIENCES = List.of("very-low", "low", "medium", "high");

  /** How the names of the policy's defaults begin. */
  static final String OWNER = "prior.";

  private static final double DEPLETION_STEP = 0.025;

  /** The range of r for one of the resiliences. */
  public static Interval growthRates(String resilience, Values parameters) {
    return range("r_" + resilience.replace('-', '_'), parameters);
  }

  /** The range of the first year's B/K, given its catch over the largest. */
  public static Interval usualInitialDepletion(double firstCatch, Values parameters) {
    boolean small = firstCatch < parameter("small_first_catch", parameters).value();
    return range(small ? "start_high" : "start_low", parameters);
  }

  private static Interval usualFinalDepletion(double lastCatch, Values parameters) {
    boolean large = lastCatch > parameter("large_last_catch", parameters).value();
    return range(large ? "end_high" : "end_low", parameters);
  }

  private static Interval range(String name, Values parameters) {
    Quantity low = parameter(name + "_min", parameters);
    Quantity high = parameter(name + "_max", parameters);
    if (low.value() > high.value()) {
      throw new BadInputException(
          low.origin().where().orElseThrow(),
          low.name() + " is above " + high.name() + ".",
          "Correct one of them.");
    }
    return new Interval(low.value(), high.value());
  }

  /** Every policy has these, from plimsoll-checks. */
  private static Quantity parameter(String name, Values parameters) {
    return (Quantity) parameters.get(OWNER + name).orElseThrow();
  }

  static Priors of(Task task, Catches catches) {
    ModelRequest request = task.request();
    Values parameters = task.parameters();
    if (request.interval("r").isPresent() && request.choice("resilience").isPresent()) {
      throw new BadInputException(
          request.whereIs("r"), "resilience and r both set the growth rate.", "Keep one.");
    }
    double[] relative = catches.relative();
    return new Priors(
        request
            .interval("r")
            .or(() -> request.choice("resilience").map(word -> growthRates(word, parameters)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        request.where(),
                        "catch_msy needs to know how fast the species can grow.",
                        "Set resilience to very-low, low, medium or high, or give r: [low, high].")),
        request
            .interval("carrying_capacity")
            .map(k -> new Interval(k.low() / catches.largest(), k.high() / catches.largest()))
            .orElseGet(() -> range("capacity", parameters)),
        request
            .interval("initial_depletion")
            .orElseGet(() -> usualInitialDepletion(relative[0], parameters)),
        request
            .interval("final_depletion")
            .orElseGet(() -> usualFinalDepletion(relative[relative.length - 1], parameters)),
        request
            .number("process_error")
            .orElseGet(() -> parameter("process_error", parameters).value()));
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
