package dev.plimsoll.model.statespace;

import static dev.plimsoll.support.Product.advise;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.model.dynamics.ProductionCurve;
import dev.plimsoll.model.dynamics.StockProjection;
import dev.plimsoll.support.Albacore;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.RandomStock;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The model as a stock file meets it. The policy ices-spict has the worked examples of its rules.
 */
@Tag("slow")
class StateSpaceTest {
  private static final String MODEL = "policy: ices-spict\nmodels: {state_space: {}}\n";
  private static final Advice ALBACORE = advise(Albacore.data() + MODEL);

  private static String with(String options) {
    return Albacore.data() + "policy: ices-spict\nmodels:\n  state_space:\n    " + options + "\n";
  }

  @Test
  void aChangeOfUnitChangesNoRatio() {
    Advice other = advise(Albacore.data(1e6, 1e-4, year -> "") + MODEL);
    for (String ratio :
        List.of(
            "b_ratio",
            "f_ratio",
            "f_abc",
            "p_green",
            "state_space.b_ratio_upper",
            "state_space.b_ratio_mohns_rho")) {
      assertThat(number(other, ratio))
          .as(ratio)
          .isCloseTo(number(ALBACORE, ratio), withinPercentage(0.01));
    }
    assertThat(number(other, "abc"))
        .isCloseTo(1e6 * number(ALBACORE, "abc"), withinPercentage(0.01));
  }

  /**
   * Of 40 intervals that each hold the truth with a chance of 95%, under 33 do so once in 1,400.
   */
  @Test
  void withTheRightCurveAndErrorsTheIntervalsHoldTheTruthAsOftenAsTheySay() {
    RandomStock.Coverage coverage = RandomStock.coverage(40, RandomStock.KNOWN);
    assertThat(coverage.accepted()).isGreaterThan(0.8);
    assertThat(coverage.msy()).isGreaterThan(0.82);
    assertThat(coverage.biomassRatio()).isGreaterThan(0.82);
  }

  /** SPiCT's interval of B/Bmsy is 0.29616 to 2.94241 about 0.93349, which puts 45.3% above 1. */
  @Test
  void theChancesOfTheSectorsFollowTheIntervals() {
    assertThat(number(ALBACORE, "p_green") + number(ALBACORE, "p_orange"))
        .isCloseTo(0.453, within(0.04));
    Advice half = advise(Albacore.data() + MODEL + "parameters: {models.interval_level: 0.5}");
    assertThat(number(half, "state_space.b_ratio_upper"))
        .isCloseTo(0.93349 * Math.pow(2.94241 / 0.93349, 0.67449 / 1.95996), within(0.001));
  }

  /** SPiCT 1.3.9 has 0.648, of the year's mean F where ours is of its last step. */
  @Test
  void mohnsRhoIsNearSpicts() {
    assertThat(number(ALBACORE, "state_space.f_ratio_mohns_rho")).isCloseTo(0.648, within(0.05));
    assertThat(Product.warnings(ALBACORE)).contains("retrospective-pattern");
  }

  /** A factor on every index value is undone by σ, where no prior ties that σ down. */
  @Test
  void aColumnOfFactorsMultipliesTheError() {
    String free = "models: {state_space: {priors: {alpha: [%s, 2]}}}";
    Advice plain = advise(Albacore.data() + free.formatted(1));
    Advice doubled =
        advise(Albacore.data(1, 1, year -> ", cpue_sd_factor: 2") + free.formatted(0.5));
    assertThat(number(doubled, "index_sigma.cpue"))
        .isCloseTo(number(plain, "index_sigma.cpue") / 2, withinPercentage(0.01));
    assertThat(number(doubled, "msy")).isCloseTo(number(plain, "msy"), withinPercentage(0.01));
  }

  @Test
  void factorsOfNoSeriesGetAWarning() {
    assertThat(advise(Albacore.data(1, 1, year -> ", cpue_b_sd_factor: 2")).warnings())
        .anySatisfy(
            warning -> assertThat(warning.message()).contains("cpue_b_sd_factor was not used"));
  }

  @Test
  void aLargerInterimCatchLeavesLess() {
    Advice light = advise("year: 1991\n" + with("interim_catch: {1990: 15}"));
    Advice heavy = advise("year: 1991\n" + with("interim_catch: {1989: 1, 1990: 30}"));
    assertThat(number(heavy, "abc")).isLessThan(0.9 * number(light, "abc"));
    assertThat(number(heavy, "b_ratio")).isEqualTo(number(ALBACORE, "b_ratio"));
    assertThat(Product.warnings(heavy))
        .contains("interim-replaced")
        .doesNotContain("interim-catch-assumed");
  }

  @Test
  void maxRiskIsMetByTheStocksDrawnFromTheFit() {
    Advice advice =
        advise(
            Albacore.data()
                + "models: {state_space: {}, surplus_production: {bootstrap: 40}}\nparameters: {max_risk: 0.2}");
    StockProjection projection =
        (StockProjection) advice.fact("state_space.projection").orElseThrow();
    double ceiling = number(advice, "ceiling.risk");
    assertThat(number(advice, "tac")).isEqualTo(ceiling).isLessThan(number(advice, "abc"));
    assertThat(projection.risk(ceiling, 10)).isLessThanOrEqualTo(0.2);
    assertThat(projection.risk(1.01 * ceiling, 10)).isGreaterThan(0.2);
    assertThat(CatchOptions.of(advice).model()).contains("state_space");
  }

  /**
   * Schaefer's stock at K/2 holds its level under a catch of rK/4, and doubles its odds in ln 2 /
   * r.
   */
  @Test
  void aStockThatIsFishedAllYearFollowsItsEquation() {
    ProductionCurve curve = new ProductionCurve(Math.log(2), 1000, 2, true);
    assertThat(curve.next(500, 0)).isCloseTo(2000 / 3.0, within(1e-9));
    assertThat(curve.next(500, 250 * Math.log(2))).isCloseTo(500, within(0.2));
  }

  @Test
  void aForecastByAgeComesFirst() {
    Advice advice =
        advise(
            Albacore.data()
                + """
                models:
                  state_space: {}
                  age_structured:
                    table:
                      - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 100000}
                      - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 100000}
                    numbers_year: 1990
                    recruits: 100000
                """);
    assertThat(advice.values().isTrue("state_space.accepted")).isTrue();
    assertThat(Product.label(advice, "biomass_model")).isEqualTo("age_structured");
  }

  @Test
  void badInputIsRefusedWithItsLine() {
    assertThat(refusal(() -> advise(with("priors: {r: [0.2, 0]}"))))
        .contains("stock.yaml:5", "prior on r", "positive");
    assertThat(refusal(() -> advise(with("priors: {r: [-1.5, 0.5]}"))))
        .contains("stock.yaml:5", "not its logarithm");
    assertThat(refusal(() -> advise(with("priors: {sigma_biomas: [0.2, 1]}"))))
        .contains("stock.yaml:5", "sigma_biomass");
    assertThat(refusal(() -> advise(with("shape: 1")))).contains("stock.yaml:5", "1.001");
    assertThat(refusal(() -> advise("year: 1971\n" + with("shape: 2"))))
        .contains("stock.yaml:5", "too few years");
    assertThat(refusal(() -> advise(Albacore.data(1, 1, year -> ", catch_sd_factor: 0") + MODEL)))
        .contains("catch_sd_factor of", "is 0");
  }
}
