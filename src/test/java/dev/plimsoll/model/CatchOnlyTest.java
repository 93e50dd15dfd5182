package dev.plimsoll.model;

import static dev.plimsoll.support.Product.advise;
import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static dev.plimsoll.support.Product.warnings;
import static dev.plimsoll.support.SimulatedStock.catchesOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.SimulatedStock;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatchOnlyTest {
  private static final SimulatedStock TRUTH = new SimulatedStock(false, 0.4, 10_000);
  private static final String CATCHES = catchesOnly(TRUTH.catches);
  private static final String RICHARDS =
      "biology: {k: 0.4, length_weight_exponent: 3}\nmodels: {richards: {}}\n";
  private static final String CATCH_MSY = "models: {catch_msy: {resilience: low, trials: 4000}}\n";

  @Test
  void catchMsyWithExactPriorsRetracesTheStock() {
    Advice advice =
        advise(
            CATCHES
                + """
                models:
                  catch_msy: {r: [0.4, 0.4], carrying_capacity: [10000, 10000], process_error: 0,
                              initial_depletion: [1, 1], final_depletion: [0, 1], trials: 20}
                """);
    assertThat(number(advice, "catch_msy.msy")).isCloseTo(1000, within(1e-6));
    assertThat(number(advice, "catch_msy.depletion"))
        .isCloseTo(TRUTH.biomass[30] / 10_000, within(1e-9));
    assertThat(number(advice, "b_ratio")).isCloseTo(TRUTH.biomass[29] / 5000, within(1e-9));
    assertThat(number(advice, "f_ratio")).isCloseTo(0.5, within(1e-9));
    assertThat(advice.table("catch_msy.trajectory").orElseThrow().column("b_ratio")[15])
        .isCloseTo(TRUTH.biomass[15] / 5000, within(1e-9));
  }

  @Test
  void processErrorIsLognormalAndFreshEachYear() {
    // With no growth and next to no catch, ln depletion is a random walk: 24 steps and a start.
    double[] catches = new double[24];
    catches[0] = 1;
    Advice advice =
        advise(
            catchesOnly(catches)
                + """
                models:
                  catch_msy: {r: [0.000001, 0.000001], carrying_capacity: [1000000, 1000000],
                              initial_depletion: [0.3, 0.3], final_depletion: [0, 1]}
                """);
    assertThat(Math.log(number(advice, "catch_msy.depletion_upper") / 0.3))
        .isCloseTo(1.96 * 0.025 * 5, withinPercentage(4));
    assertThat(Math.log(number(advice, "catch_msy.depletion_lower") / 0.3))
        .isCloseTo(-1.96 * 0.025 * 5, withinPercentage(4));
  }

  @Test
  void catchMsyBracketsTheTrueMsyInAnyUnit() {
    Advice advice = advise(CATCHES + CATCH_MSY);
    assertThat(number(advice, "catch_msy.msy_lower")).isLessThan(1000);
    assertThat(number(advice, "catch_msy.msy_upper")).isGreaterThan(1000);
    double[] kilograms = Arrays.stream(TRUTH.catches).map(each -> 1000 * each).toArray();
    assertThat(number(advise(catchesOnly(kilograms) + CATCH_MSY), "catch_msy.msy") / 1000)
        .isCloseTo(number(advice, "catch_msy.msy"), withinPercentage(1e-6));
  }

  @Test
  void richardsScenariosFollowFromOneCatch() {
    // The catch takes h = k m^b / α = 0.16875/α of K, and Xmsy is 0.75⁴ K. The stock then grows
    // where 1.6 (x^0.75 − x) > 0.1 h with x = 1 − h, which holds from α = 0.179.
    Advice advice = advise(catchesOnly(0, 0, 0, 100, 10) + RICHARDS);
    assertThat(number(advice, "richards.alpha_a")).isEqualTo(0.169);
    assertThat(number(advice, "richards.alpha_b"))
        .isCloseTo(0.16875 / (1 - Math.pow(0.75, 4)), within(1e-9));
    assertThat(number(advice, "richards.alpha_c")).isEqualTo(0.179);
    assertThat(label(advice, "richards.kobe_b")).isEqualTo("yellow");
    assertThat(advice.remarks())
        .filteredOn(each -> each.startsWith("Richards scenario"))
        .hasSize(3);
    assertThat(advice.table("richards.trajectories").orElseThrow().column("b")[4])
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCatchOnlyStatusIsWeakGivesNoReferencePointAndNeverRaisesTheAdvice() {
    for (String model : List.of(CATCH_MSY, RICHARDS)) {
      Advice advice = advise(CATCHES + model);
      assertThat(label(advice, "kobe_basis")).isEqualTo("catch-only");
      assertThat(advice.values().isTrue("status_weak")).isTrue();
      assertThat(warnings(advice)).contains("catch-only-status");
      assertThat(List.of("msy", "r", "biomass", "depletion")).noneMatch(advice.values()::has);
      assertThat(number(advice, "tac")).isLessThanOrEqualTo(number(advise(CATCHES), "tac"));
    }
  }

  @Test
  void anythingBetterComesFirst() {
    for (String model : List.of(CATCH_MSY, RICHARDS)) {
      Advice advice = advise(CATCHES + model + "estimates: {cpue: 3, cpue_msy: 2}");
      assertThat(label(advice, "kobe_basis")).isEqualTo("cpue-proxy");
      assertThat(label(advice, "status_weak")).isEqualTo("absent");
      assertThat(label(advise(CATCHES + model + "year: 2040"), "kobe")).isEqualTo("unknown");
    }
  }

  @Test
  void whatTheMethodsCannotTakeIsRefused() {
    assertThat(refusal(() -> advise(CATCHES + RICHARDS.replace("0.4", "2")))).contains("unstable");
    assertThat(refusal(() -> advise(CATCHES + "models: {richards: {}}"))).contains("under biology");
    assertThat(refusal(() -> advise(CATCHES + "models: {catch_msy: {}}"))).contains("resilience");
    assertThat(refusal(() -> advise(CATCHES + CATCH_MSY.replace("4000", "200001"))))
        .contains("200000");
    assertThat(refusal(() -> advise(catchesOnly(0, 0, 0, 0, 0) + CATCH_MSY)))
        .contains("Every catch is 0");
  }
}
