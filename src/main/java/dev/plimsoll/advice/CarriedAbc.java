package dev.plimsoll.advice;

import java.util.Optional;
import java.util.function.Function;

/**
 * What of one year's advice is the next year's {@code previous_abc}. Where some discards survive,
 * the rules that build on it take its dead part.
 *
 * @param name of the value that it is, or is a part of
 */
public record CarriedAbc(String name, double amount) {
  /** A clause may have set another ABC than that of the rules' dead catch. */
  public static Optional<CarriedAbc> of(Function<String, Optional<Double>> numbers) {
    Optional<Double> dead = numbers.apply("dead_abc");
    double dying = dead.isPresent() ? 1 - numbers.apply("surviving_share").orElse(0.0) : 1;
    return numbers
        .apply("abc")
        .map(
            abc ->
                dead.filter(amount -> amount / dying == abc)
                    .map(amount -> new CarriedAbc("dead_abc", amount))
                    .orElseGet(
                        () ->
                            new CarriedAbc(
                                dying < 1 ? "the dead part of abc" : "abc", abc * dying)));
  }
}
