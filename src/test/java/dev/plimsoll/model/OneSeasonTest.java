package dev.plimsoll.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.model.economics.GordonSchaefer;
import dev.plimsoll.model.economics.OneSeason;
import dev.plimsoll.support.Product;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class OneSeasonTest {
  private static final double K = 1000;
  private static final double Q = 0.001;

  @Property(tries = 200, seed = "10")
  void imeyEffortLiesBetweenMeyAndOpenAccess(
      @ForAll @DoubleRange(min = 0.05, max = 1.9) double r,
      @ForAll @DoubleRange(max = 1.2) double cost) {
    GordonSchaefer longRun = GordonSchaefer.on("schaefer", Q * K, Q * Q * K / r, 1, cost);

    assertThat(new OneSeason(r, K, Q, 1, cost).effortAtImey())
        .isBetween(longRun.effortAtMey() - 1e-9, longRun.effortAtOpenAccess() + 1e-9);
  }

  @Property(tries = 60, seed = "11")
  void theClosedFormsAgreeWithNumericalIntegration(
      @ForAll @DoubleRange(min = 0.05, max = 1.9) double r,
      @ForAll @DoubleRange(min = 1, max = 1500) double biomass,
      @ForAll @DoubleRange(max = 3) double pressure) {
    double effort = pressure * r / Q;
    FirstOrderDifferentialEquations logistic =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 2;
          }

          @Override
          public void computeDerivatives(double time, double[] state, double[] rate) {
            rate[1] = Q * effort * state[0];
            rate[0] = r * state[0] * (1 - state[0] / K) - rate[1];
          }
        };
    double[] end = new double[2];
    new ClassicalRungeKuttaIntegrator(0.001)
        .integrate(logistic, 0, new double[] {biomass, 0}, 1, end);
    OneSeason season = new OneSeason(r, K, Q, 1, 0.1);

    assertThat(season.biomassAfter(biomass, effort)).isCloseTo(end[0], within(1e-6));
    assertThat(season.yieldFrom(biomass, effort)).isCloseTo(end[1], within(1e-6));
    assertThat(season.rent(biomass, season.bestEffort(biomass)) + 1e-9)
        .isGreaterThanOrEqualTo(season.rent(biomass, effort));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 70, 327.7})
  void fromAnyBiomassTheBlanesFleetDriftsToImey(double start) {
    OneSeason blanes = new OneSeason(0.9626, 327.7, 0.00041, 35000, 651);

    double[] efforts = blanes.path(start).column("effort");

    assertThat(efforts[efforts.length - 1]).isCloseTo(blanes.effortAtImey(), within(0.01));
  }

  @Test
  void theShrimpGetsReferencePointsAndWhatATacWouldNeed() {
    assertThat(Product.run(Product.HOME, "advise", "stocks/blanes-red-shrimp.yaml").words())
        .contains(
            "TAC no advice, because",
            "A TAC (total allowable catch) needs",
            "MSY 78.86 t",
            "effort drifts to 1,845 vessel-day")
        .doesNotContain("Economics:");
  }
}
