package dev.plimsoll.simulation;

import static dev.plimsoll.simulation.Stocks.AGES;
import static dev.plimsoll.simulation.Stocks.EXACT;
import static dev.plimsoll.simulation.Stocks.SCHAEFER;
import static dev.plimsoll.simulation.Stocks.SERIES;
import static dev.plimsoll.simulation.Stocks.TIER_1;
import static dev.plimsoll.simulation.Stocks.settings;
import static dev.plimsoll.simulation.Stocks.simulate;
import static dev.plimsoll.simulation.Stocks.simulator;
import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.simulation.truth.TruthSource;
import dev.plimsoll.simulation.truth.Truths;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ClosedLoopTest {
  @Test
  void withNoErrorTierOneFollowsItsRampAndSchaefersCurve() {
    Simulation result =
        simulate(TIER_1 + settings(SCHAEFER, EXACT, "futures: 1", "years: 12", "limit: 380"));

    double[] biomass = new double[13];
    double[] caught = new double[12];
    biomass[0] = 300;
    double changes = 0;
    for (int t = 0; t < 12; t++) {
      caught[t] = 0.2 * biomass[t] * (biomass[t] / 500 - 0.05) / 0.95;
      biomass[t + 1] = biomass[t] + 0.4 * biomass[t] * (1 - biomass[t] / 1000) - caught[t];
      changes += t == 0 ? 0 : Math.abs(caught[t] - caught[t - 1]);
    }
    Performance found = result.performance();
    assertThat(found.value(Statistic.MEAN_CATCH)).isCloseTo(StatUtils.mean(caught), within(1e-9));
    assertThat(found.value(Statistic.FINAL_BIOMASS)).isCloseTo(biomass[11], within(1e-9));
    assertThat(found.value(Statistic.AAV))
        .isCloseTo(changes / StatUtils.sum(caught, 1, 11), within(1e-9));
    // 300 and 349.3 are under the limit, and 392.5 is not.
    assertThat(found.value(Statistic.RISK_1)).isEqualTo(2 / 12.0);
    assertThat(found.get(Statistic.REBUILT)).isEmpty();
    // Unfished: 300, 384, 478.6, 578.4.
    assertThat(result.unfished().value(Statistic.REBUILT)).isEqualTo(2027);
    assertThat(result.tiers()).isEqualTo(Map.of("1b", 1.0));
    assertThat(SimulationWords.neverFired(result))
        .contains("Tier 1a: above Bmsy, the harvest rate is that of MSY")
        .doesNotContain("Tier 1b: at or under Bmsy, the harvest rate is reduced");
  }

  @Test
  void theLimitMayBeAShareOfTheUnfishedStockAndTheProxyAnotherThanFortyPercent() {
    String once = "futures: 1, years: 1";
    // The stock is at 300 of 1,000.
    Simulation under = simulate(TIER_1 + settings(SCHAEFER, EXACT, once, "limit_fraction: 0.35"));
    assertThat(under.performance().value(Statistic.RISK_1)).isEqualTo(1);
    assertThat(SimulationWords.sentence(under)).contains("35% of its unfished size");
    assertThat(
            Product.refusal(
                () -> simulate(TIER_1 + settings(SCHAEFER, "limit: 9", "limit_fraction: 0.35"))))
        .contains("given twice");

    // Unfished, spawners are 1,000 × exp(−0.2)/(1 − exp(−0.2)) = 4,517 t, and 30% of that is 1,355.
    Simulation ages =
        simulate("year: 2024\n" + AGES + settings("truth: {proxy_fraction: 0.3}", once));
    assertThat(String.join(" ", ages.assumptions())).contains("F30% and B30% stand in", "1,355 t");
  }

  @Test
  void aFixedFTakesAnAgeStructuredStockToItsBevertonHoltEquilibrium() {
    Performance found =
        simulate(
                "year: 2024\npolicy: ices-msy\nestimates: {f_msy: 0.2, b_trigger: 100}\n"
                    + AGES
                    + settings("truth: {steepness: 0.7}", EXACT, "futures: 1", "years: 200"))
            .performance();

    double unfished = 1000 * Math.exp(-0.2) / (1 - Math.exp(-0.2));
    double fished = 1000 * Math.exp(-0.2) / (1 - Math.exp(-0.4));
    double spawners = (4 * 0.7 * fished - unfished * 0.3) / (5 * 0.7 - 1);
    assertThat(found.value(Statistic.FINAL_BIOMASS)).isCloseTo(spawners, withinPercentage(1e-6));
    assertThat(found.years().get(199).caught().median())
        .isCloseTo(spawners * 0.5 * (1 - Math.exp(-0.4)), withinPercentage(1e-6));
  }

  @Test
  void noiseHasItsBiasItsMarginalSpreadAndItsCorrelation() {
    double[] multipliers = new Noise(0.3, 0.6, 1.1).multipliers(100_000, new SplittableRandom(1));
    double[] logs = Arrays.stream(multipliers).map(Math::log).toArray();

    assertThat(StatUtils.mean(multipliers)).isCloseTo(1.1, within(0.008));
    assertThat(Math.sqrt(StatUtils.variance(logs))).isCloseTo(0.3, within(0.004));
    assertThat(
            new PearsonsCorrelation()
                .correlation(Arrays.copyOf(logs, 99_999), Arrays.copyOfRange(logs, 1, 100_000)))
        .isCloseTo(0.6, within(0.01));
  }

  @Test
  void theQuickWayOnAllCoresGivesTheDigitsOfWholeAdviceOnOne() {
    // With such errors the stock passes through every sub-tier, and so through rules that were left
    // out at first.
    String stock =
        TIER_1
            + settings(
                SCHAEFER,
                "errors: {estimate: 1.5, implementation: 0.3}",
                "futures: 15",
                "years: 20");
    Simulator simulator = simulator(stock);
    Simulation all = simulator.run().get(0);
    double[] means =
        IntStream.rangeClosed(1, 15)
            .mapToDouble(
                i ->
                    simulator.future(i).years().stream()
                        .mapToDouble(year -> year.fished().caught())
                        .average()
                        .orElseThrow())
            .toArray();

    assertThat(all.tiers()).containsKeys("1a", "1b", "1c");
    assertThat(all.warnings())
        .extracting(Warning::code)
        .contains("few-futures")
        .doesNotContain("slow-simulation");
    assertThat(all.performance().value(Statistic.MEAN_CATCH))
        .isCloseTo(StatUtils.mean(means), within(1e-10));
    assertThat(simulate(stock).performance()).isEqualTo(all.performance());
    assertThat(simulate(stock + "seed: 2").performance()).isNotEqualTo(all.performance());
    assertThat(
            Stream.of(Statistic.RISK_1, Statistic.RISK_3, Statistic.RISK_2)
                .map(all.performance()::value)
                .toList())
        .isSorted();
  }

  @Test
  void dataLagTheTacStandsBetweenDecisionsAndTheBufferAppliesOnce() {
    List<OneFuture.Year> years =
        simulator(
                "policy: ices-2-over-3\nparameters: {precautionary_buffer: true}\nestimates: {previous_abc: 70}\n"
                    + SERIES
                    + settings(SCHAEFER, EXACT, "lag: 2", "interval: 2", "years: 4"))
            .future(1)
            .years();

    double first = 70 * (0.33 + 0.3) / 2 / 0.38 * 0.8;
    // The index of 2024 is the mean of the last three real values, 0.3.
    double second = first * ((0.27 + 0.3) / 2) / ((0.36 + 0.33 + 0.3) / 3);
    assertThat(years.stream().mapToDouble(OneFuture.Year::tac).toArray())
        .containsExactly(new double[] {first, first, second, second}, within(1e-9));
  }

  @Test
  void withNoAdviceTheLastCatchStaysAndTheReasonIsGiven() {
    Simulation result =
        simulate(
            "policy: ices-2-over-3\n"
                + SERIES
                + settings(SCHAEFER, EXACT, "futures: 1", "years: 3"));

    assertThat(result.performance().value(Statistic.NO_ADVICE)).isEqualTo(1);
    assertThat(result.performance().value(Statistic.MEAN_CATCH)).isEqualTo(70);
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.code().equals("no-advice") && warning.message().contains("previous_abc"));
    assertThat(SimulationWords.sentence(result)).contains("gives no advice");
  }

  /**
   * From 300 t, the stock grows to 384 t at most: under a limit of 500 t, and over one of 100 t.
   */
  @Test
  void aRiskThatNoPolicyCouldAvoidIsSaidToBeSo() {
    assertThat(Stream.of("limit: 500", "limit: 100"))
        .map(limit -> settings(SCHAEFER, EXACT, "futures: 1", "years: 2", limit))
        .map(each -> SimulationWords.sentence(simulator(TIER_1 + each).run().get(0)))
        .map(said -> said.contains("Even with no fishing, the risk in the worst year is 100%."))
        .containsExactly(true, false);
  }

  @Test
  void scenariosChangeTheBaseAndAreReportedApart() {
    List<Simulation> own =
        simulator(
                TIER_1
                    + settings(
                        SCHAEFER,
                        EXACT,
                        "futures: 1",
                        "years: 2",
                        "scenarios: {poor: {truth: {r: 0.1}}}"))
            .run();
    List<Simulation> stress =
        simulator(TIER_1 + settings(SCHAEFER, EXACT, "futures: 1", "years: 2"), "stress").run();

    double tac = 0.2 * 300 * 0.55 / 0.95;
    assertThat(own).extracting(Simulation::scenario).containsExactly("base", "poor");
    assertThat(stress)
        .extracting(Simulation::scenario)
        .containsExactly("base", "less-productive", "overcatch", "index-creep");
    assertThat(
            Stream.concat(own.stream(), stress.stream())
                .mapToDouble(each -> each.performance().value(Statistic.FINAL_BIOMASS))
                .toArray())
        .containsExactly(
            new double[] {384 - tac, 321 - tac, 384 - tac, 363 - tac, 384 - 1.2 * tac, 384 - tac},
            within(1e-9));
  }

  @Test
  void theKilkasDataDoNotTellItsSizeSoEachDepletionIsApart() {
    Dossier kilka = Product.shipped("kilka").dossier();
    List<Simulation> results =
        new Simulator(
                Product.ADVISOR,
                Map.of("own", kilka),
                new SimulationRequest(
                    Optional.of(10), Optional.of(2), List.of(), SimulationRequest.MOST_WORK),
                Progress.NONE)
            .run();

    assertThat(results)
        .extracting(Simulation::scenario)
        .containsExactly("depletion-0.1-0.3", "depletion-0.3-0.5", "depletion-0.5-0.8");
    assertThat(results.get(0).warnings()).extracting(Warning::code).contains("size-unknown");
    assertThat(results.get(1).performance().years().get(0).risk()).isZero();
    assertThat(results.get(2).performance().value(Statistic.REBUILT)).isEqualTo(2018);
    assertThat(results.get(2).performance().get(Statistic.MEAN_RENT)).isPresent();
  }

  @Test
  void aTruthFromTheDataFindsAStockThatTheyWereMadeFrom() {
    // Its file says that the true biomass in the year advised on is 6,830 t.
    Advice hake = Product.shipped("simulated-hake");
    SimulationSettings fitted = new SimulationSettings("base", Location.of("hake"), Map.of());

    for (SimulationSettings settings :
        List.of(fitted, fitted.with("base", "truth.resilience", "low"))) {
      List<TruthSource> sources = Truths.of(settings, hake, Progress.NONE);
      SplittableRandom random = new SplittableRandom(1);
      double[] starts =
          IntStream.range(0, 400)
              .mapToDouble(i -> sources.get(0).draw().apply(random).biomass())
              .toArray();
      assertThat(sources).hasSize(1);
      assertThat(6830.0)
          .isBetween(StatUtils.percentile(starts, 1), StatUtils.percentile(starts, 99));
      assertThat(StatUtils.percentile(starts, 50)).isCloseTo(6830, withinPercentage(20));
    }
  }

  @Test
  void whatCannotBeSimulatedIsRefusedWithItsCure() {
    assertThat(
            refusal(
                () ->
                    simulate(
                        "policy: ices-rfb\nestimates: {previous_abc: 70, mean_length: 30, length_capture: 20, l_inf: 60}\n"
                            + SERIES
                            + settings(SCHAEFER))))
        .startsWith(
            "stock.yaml:3: The policy ices-rfb reads mean_length, which cannot be simulated");
    assertThat(refusal(() -> simulate(TIER_1))).contains("give r, carrying_capacity, biomass");
    assertThat(refusal(() -> simulate(TIER_1 + settings("truth: {steepness: 0.7}"))))
        .startsWith("stock.yaml:4: steepness is for a stock with ages");
    assertThat(refusal(() -> Stocks.dossier(TIER_1 + settings("errors: {proces: 0.1}"))))
        .contains("stock.yaml:4", "\"process\"");
    assertThat(refusal(() -> simulate(TIER_1 + settings(SCHAEFER, "futures: 100001"))))
        .contains("from 1 to 100000");
    assertThat(
            refusal(
                () ->
                    simulate(
                        TIER_1
                            + settings(
                                SCHAEFER,
                                "futures: 100000",
                                "years: 200",
                                "scenarios: {b: {lag: 2}}"))))
        .contains("2 times the most work");
    assertThat(refusal(() -> simulator(TIER_1 + settings(SCHAEFER), "poor")))
        .contains("no scenario \"poor\"", "stress");
  }
}
