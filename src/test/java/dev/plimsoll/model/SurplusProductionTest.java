package dev.plimsoll.model;

import static dev.plimsoll.support.Product.advise;
import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static dev.plimsoll.support.Product.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.advice.options.OptionsRequest;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.SimulatedStock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SurplusProductionTest {
  private static final String MODEL = "models: {surplus_production: {bootstrap: 200}}\n";
  private static final SimulatedStock TRUTH = new SimulatedStock(false, 0.4, 10_000);
  private static final String NOISY = TRUTH.data(0.1, 1);

  @ParameterizedTest
  @CsvSource({
    "schaefer, 0.08, 500", "schaefer, 0.4, 10000", "schaefer, 0.9, 3000000",
    "fox, 0.05, 70", "fox, 0.25, 10000", "fox, 0.45, 900000"
  })
  void knownParametersAreRecovered(String form, double r, double capacity) {
    boolean fox = form.equals("fox");
    SimulatedStock truth = new SimulatedStock(fox, r, capacity);
    Advice advice =
        advise(
            truth.data(0, 0) + "models: {surplus_production: {bootstrap: 0, form: " + form + "}}");
    assertThat(number(advice, "r")).isCloseTo(r, withinPercentage(0.01));
    assertThat(number(advice, "carrying_capacity")).isCloseTo(capacity, withinPercentage(0.01));
    assertThat(number(advice, "msy"))
        .isCloseTo(r * capacity / (fox ? Math.E : 4), withinPercentage(0.01));
    assertThat(number(advice, "biomass")).isCloseTo(truth.biomass[30], withinPercentage(0.01));
    assertThat(number(advice, "surplus_production.depletion"))
        .isCloseTo(truth.biomass[29] / capacity, withinPercentage(0.01));
    assertThat(number(advice, "depletion"))
        .isCloseTo(truth.biomass[30] / capacity, withinPercentage(0.01));
    assertThat(number(advice, "f_ratio")).isCloseTo(0.5, withinPercentage(0.01));
    assertThat(number(advice, "surplus_production.q")).isCloseTo(0.01, withinPercentage(0.01));
    assertThat(number(advice, "surplus_production.mohns_rho")).isCloseTo(0, within(1e-4));
    assertThat(label(advice, "production_form")).isEqualTo(form);
    assertThat(label(advice, "q")).isEqualTo("absent");
  }

  @Test
  void twoIndicesOnDifferentScalesAndYearsAreFittedTogether() {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(
                t ->
                    "{year: %s, catch: %s, cpue_%s: %s}"
                        .formatted(
                            1991 + t,
                            TRUTH.catches[t],
                            t < 14 ? "old" : "new",
                            TRUTH.biomass[t] * (t < 14 ? 3 : 0.02) * (t % 2 == 0 ? 1.002 : 0.998)))
            .collect(Collectors.joining(", "));
    Advice advice = advise("data: [" + rows + "]\n" + MODEL);
    assertThat(number(advice, "msy")).isCloseTo(1000, withinPercentage(0.5));
    assertThat(advice.table("surplus_production.fit.cpue_old").orElseThrow().rows()).hasSize(14);
    assertThat(advice.table("surplus_production.fit.cpue_new").orElseThrow().column("fitted")[0])
        .isCloseTo(0.02 * TRUTH.biomass[14], withinPercentage(0.5));
  }

  @Test
  void theUnitOfCatchChangesNothing() {
    Advice tonnes = advise(NOISY + MODEL);
    for (double scale : new double[] {1e-6, 1e6}) {
      Advice other = advise(TRUTH.data(0.1, 1, scale) + MODEL);
      for (String weight : List.of("abc", "msy", "surplus_production.msy_lower")) {
        assertThat(number(other, weight) / scale)
            .isCloseTo(number(tonnes, weight), withinPercentage(1e-3));
      }
      assertThat(number(other, "r")).isCloseTo(number(tonnes, "r"), withinPercentage(1e-3));
    }
  }

  @Test
  void theNumberOfThreadsChangesNoDigit() {
    String stock =
        NOISY + "models: {surplus_production: {}, catch_msy: {resilience: low, trials: 3000}}\n";
    assertThat(digitsOn(5, stock)).isEqualTo(digitsOn(1, stock));
    assertThat(digitsOn(1, stock + "seed: 99")).isNotEqualTo(digitsOn(1, stock));
  }

  private static List<Object> digitsOn(int threads, String stock) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> advise(stock)).join().values().all().stream()
          .map(Value::content)
          .toList();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theCrossCorrelationIsThatOfR() {
    // R: ccf(catch, catch / effort, lag.max = 10) on Kilka.
    Advice advice = Product.ADVISOR.advise(kilka());
    assertThat(number(advice, "surplus_production.catch_index_lag")).isEqualTo(-6);
    assertThat(number(advice, "surplus_production.catch_index_correlation"))
        .isCloseTo(-0.301805, within(1e-5));
  }

  private static Dossier kilka() {
    try {
      String rows =
          Files.readAllLines(Product.HOME.resolve("stocks/kilka.csv")).stream()
              .skip(1)
              .map(line -> line.replaceFirst("(.*),(.*),(.*)", "{year: $1, catch: $2, effort: $3}"))
              .collect(Collectors.joining(", "));
      return Product.SHIPPED.loadInline(
          new Document("kilka.yaml", "name: Kilka\ndata: [" + rows + "]\n" + MODEL), Choices.NONE);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  @Test
  void aPeelIsTheFitThatTheEarlierDataWouldHaveGiven() {
    Advice now = advise(NOISY + MODEL);
    Table peels = now.table("surplus_production.retrospective").orElseThrow();
    double rho = 0;
    for (int peel = 1; peel <= 5; peel++) {
      Advice then = advise(NOISY + MODEL + "year: " + (2021 - peel));
      double last =
          number(then, "surplus_production.depletion") * number(then, "carrying_capacity");
      assertThat(peels.column("peel_" + peel)[29 - peel]).isCloseTo(last, withinPercentage(0.01));
      rho += (last / peels.column("peel_0")[29 - peel] - 1) / 5;
    }
    assertThat(number(now, "surplus_production.mohns_rho")).isCloseTo(rho, within(1e-4));
  }

  @Test
  void aFlatIndexIsRejectedAndTheStockMovesDownTheTiers() {
    Advice advice = advise(NOISY.replaceAll("cpue: [^}]+", "cpue: 7") + MODEL);
    assertThat(reason(advice)).contains("no upper limit");
    assertThat(label(advice, "msy")).isEqualTo("absent");
    assertThat(label(advice, "tier")).isEqualTo("5");
  }

  @Test
  void threeYearsAreRejected() {
    assertThat(reason(advise(NOISY + MODEL + "year: 1994"))).contains("has 3 years", "needs 10");
  }

  @Test
  void dataThatTheModelCannotTakeAreRefused() {
    assertThat(refusal(() -> advise(NOISY.replaceFirst("cpue: [^}]+", "cpue: 0") + MODEL)))
        .contains("The cpue of 1991 is 0", "Leave the cell empty");
    assertThat(refusal(() -> advise(NOISY.replaceFirst("2000, catch: [^,]+", "2000") + MODEL)))
        .contains("no catch for 2000");
    assertThat(refusal(() -> advise(NOISY.replaceAll("catch: [^,]+", "catch: 0") + MODEL)))
        .contains("Every catch is 0");
    assertThat(refusal(() -> advise(SimulatedStock.catchesOnly(TRUTH.catches) + MODEL)))
        .contains("needs an index");
    assertThat(refusal(() -> advise(NOISY + MODEL.replace("200", "20001")))).contains("20000");
    assertThat(refusal(() -> advise(NOISY + MODEL.replace("200", "3")))).contains("40 or more");
  }

  @Test
  void aGapInTheIndexIsNoError() {
    Advice advice =
        advise(TRUTH.data(0, 0).replaceAll("(200., catch: [^,]+), cpue: [^}]+", "$1") + MODEL);
    assertThat(number(advice, "surplus_production.index_years")).isEqualTo(20);
    assertThat(number(advice, "msy")).isCloseTo(1000, withinPercentage(0.01));
  }

  @Test
  void yearsAfterTheDataTakeTheInterimCatchOrElseTheLast() {
    Advice advice =
        advise(
            TRUTH.data(0, 0)
                + "year: 2023\nmodels: {surplus_production: {interim_catch: {2021: 2000}}}");
    double biomass = TRUTH.biomass[30];
    for (double caught : new double[] {2000, TRUTH.catches[29]}) {
      biomass += 0.4 * biomass * (1 - biomass / 10_000) - caught;
    }
    assertThat(number(advice, "biomass")).isCloseTo(biomass, withinPercentage(0.01));
    assertThat(number(advice, "surplus_production.assumed_years")).isEqualTo(1);
    assertThat(warnings(advice)).contains("interim-catch-assumed");
  }

  @Test
  void theChancesFollowThePolicysThresholds() {
    Advice advice = advise(NOISY + MODEL + "parameters: {overfished_threshold: 2.5}");
    assertThat(label(advice, "kobe")).isEqualTo("yellow");
    assertThat(number(advice, "p_yellow")).isEqualTo(1);
  }

  @Test
  void aGivenReferencePointWinsAndSetsAsideTheRatiosThatWouldContradictIt() {
    Advice advice = advise(NOISY + MODEL + "estimates: {b_msy: 20000}");
    assertThat(number(advice, "b_ratio"))
        .isCloseTo(number(advice, "biomass") / 20_000, within(1e-13));
    assertThat(label(advice, "p_green")).isEqualTo("absent");
    assertThat(warnings(advice)).contains("mixed-scales");
    assertThat(warnings(advise(NOISY + MODEL))).doesNotContain("mixed-scales");
  }

  @Test
  void theRiskLimitIsTheLargestCatchWithinItAndShowsInTheTrace() {
    Advice advice = advise(NOISY + MODEL + "parameters: {max_risk: 0.05, b_lim_fraction: 0.45}");
    double ceiling = number(advice, "ceiling.risk");
    assertThat(number(advice, "tac")).isEqualTo(ceiling).isLessThan(number(advice, "abc"));
    assertThat(advice.stepOf("ceiling.risk").orElseThrow().says()).contains("10 years", "5%");
    double[] risks =
        CatchOptions.of(
                advice,
                new OptionsRequest(
                    List.of(ceiling, ceiling * 1.0001), List.of(), List.of(), Optional.empty()))
            .summary()
            .orElseThrow()
            .column("risk");
    assertThat(risks[0]).isLessThanOrEqualTo(0.05);
    assertThat(risks[1]).isGreaterThan(0.05);
  }

  @Test
  void theRiskLimitUsesAGivenBlim() {
    double biomass = TRUTH.biomass[30];
    Advice advice =
        advise(
            TRUTH.data(0, 0)
                + MODEL
                + "estimates: {b_lim: 6000}\nparameters: {max_risk: 0.05, risk_years: 1}");
    assertThat(number(advice, "ceiling.risk"))
        .isCloseTo(biomass + 0.4 * biomass * (1 - biomass / 10_000) - 6000, withinPercentage(0.01));
  }

  private static String reason(Advice advice) {
    return advice.passedOver().stream()
        .filter(each -> each.what().equals("surplus_production"))
        .findFirst()
        .orElseThrow()
        .because();
  }
}
