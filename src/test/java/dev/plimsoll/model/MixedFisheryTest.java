package dev.plimsoll.model;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.recruit.LifeHistory;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.PassedOver;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;

class MixedFisheryTest {
  /** A species that is caught from before it is mature, so that it has an F40%. */
  record Fish(double share, double f, double m, double k, double ageCapture) {
    String biology() {
      return "biology: {m: %s, k: %s, t0: -0.5, w_inf: 10, age_recruit: 0.5, age_capture: %s, age_max: 12, maturity: {3: 0.5, 4: 1}}"
          .formatted(m, k, ageCapture);
    }

    String entry(int id) {
      return "{id: s%d, catch_share: %s, estimates: {biomass: 1000, f: %s}, %s}"
          .formatted(id, share, f, biology());
    }
  }

  @Provide
  Arbitrary<Fish> fish() {
    return Combinators.combine(
            between(1, 50),
            between(0.1, 1.5),
            between(0.1, 0.6),
            between(0.1, 0.6),
            between(0.5, 2.5))
        .as(Fish::new);
  }

  @Provide
  Arbitrary<List<Fish>> fisheries() {
    return fish().list().ofMinSize(2).ofMaxSize(5);
  }

  private static Arbitrary<Double> between(double low, double high) {
    return Arbitraries.doubles().between(low, high);
  }

  private static Advice advise(List<Fish> fish, IntStream order, String more) {
    return Product.advise(
        order
            .mapToObj(i -> fish.get(i).entry(i))
            .collect(Collectors.joining(", ", "models: [per_recruit]\nspecies: [", "]\n" + more)));
  }

  private static Advice advise(List<Fish> fish) {
    return advise(fish, IntStream.range(0, fish.size()), "");
  }

  @Property(tries = 30, seed = "5")
  void atFwsNoSpeciesIsUnderFortyPercentAndOneIsAtIt(@ForAll("fisheries") List<Fish> fish) {
    Advice advice = advise(fish);
    double pooledF =
        fish.stream().mapToDouble(f -> f.share() * f.f()).sum()
            / fish.stream().mapToDouble(Fish::share).sum();

    double lowest =
        fish.stream()
            .mapToDouble(
                each ->
                    spawners(each, each.f() / pooledF * number(advice, "f_ws")) / spawners(each, 0))
            .min()
            .orElseThrow();

    assertThat(lowest).isCloseTo(0.4, within(1e-9));
    assertThat(
            IntStream.range(0, fish.size())
                .mapToDouble(i -> number(advice, "s" + i + ".abc"))
                .sum())
        .isCloseTo(number(advice, "abc"), within(1e-9));
  }

  @Property(tries = 20, seed = "6")
  void theOrderOfSpeciesChangesNothing(@ForAll("fisheries") List<Fish> fish) {
    Advice forward = advise(fish);
    Advice backward =
        advise(fish, IntStream.range(0, fish.size()).map(i -> fish.size() - 1 - i), "");

    assertThat(backward.values().all()).hasSameSizeAs(forward.values().all());
    assertThat(forward.values().all())
        .allSatisfy(value -> assertThat(label(backward, value.name())).isEqualTo(value.summary()));
    assertThat(number(backward, "tac")).isEqualTo(number(forward, "tac"));
  }

  @Property(tries = 20, seed = "7")
  void oneSpeciesPooledEqualsThatSpeciesAlone(@ForAll("fish") Fish fish) {
    Advice pooled = advise(List.of(fish));
    Advice alone =
        Product.advise(
            "models: [per_recruit]\nestimates: {biomass: 1000, f: "
                + fish.f()
                + "}\n"
                + fish.biology());

    for (String name : List.of("f_40", "f_0_1", "b_40", "abc")) {
      assertThat(number(pooled, name))
          .as(name)
          .isCloseTo(number(alone, name), withinPercentage(1e-6));
    }
  }

  @Property(tries = 20, seed = "8")
  void theCostOfProtectionIsAgainstTheAbcThatPoolingGives(@ForAll("fisheries") List<Fish> fish) {
    Advice pooled =
        advise(fish, IntStream.range(0, fish.size()), "parameters: {mixed_fishery: pooled}");

    assertThat(advise(fish).values().number("abc_pooled").orElse(0))
        .isCloseTo(number(pooled, "abc"), within(1e-8));
  }

  @Property(tries = 50, seed = "9")
  void bevertonAndHoltsYieldIsTheIntegralOfCatchOverAge(@ForAll("fish") Fish fish) {
    LifeHistory life =
        new LifeHistory(fish.m(), fish.k(), -0.5, 10, 0.5, fish.ageCapture(), 12, new TreeMap<>());

    double integral =
        new SimpsonIntegrator(1e-10, 1e-15, 5, 30)
            .integrate(
                1_000_000,
                age -> fish.f() * survivors(fish, fish.f(), age) * weight(fish, age),
                fish.ageCapture(),
                12);

    assertThat(life.yieldPerRecruit(fish.f())).isCloseTo(integral, withinPercentage(1e-6));
  }

  @Test
  void kilkaMatchesFazliEtAl() {
    Advice kilka = Product.shipped("kilka-complex");

    assertThat(label(kilka, "weakest_stock")).isEqualTo("anchovy");
    assertThat(number(kilka, "f")).isCloseTo(1.24, within(0.005));
    assertThat(number(kilka, "f_ws")).isCloseTo(0.67, withinPercentage(2));
    assertThat(number(kilka, "abc")).isCloseTo(7920, withinPercentage(3));
    assertThat(
            kilka.table("per_recruit.curves.anchovy").orElseThrow().column("spawning_potential")[0])
        .isEqualTo(1);
  }

  @Test
  void aReferencePointThatDoesNotExistIsAbsentAndExplained() {
    Advice advice =
        Product.advise("models: [per_recruit]\n" + new Fish(1, 1, 0.6, 0.6, 9).biology());

    assertThat(label(advice, "f_40")).isEqualTo("absent");
    assertThat(label(advice, "f_max")).isEqualTo("absent");
    assertThat(advice.passedOver())
        .extracting(PassedOver::what)
        .contains("per_recruit.f_40", "per_recruit.f_max");
  }

  private static double spawners(Fish fish, double f) {
    return IntStream.rangeClosed(3, 12)
        .mapToDouble(age -> (age == 3 ? 0.5 : 1) * survivors(fish, f, age) * weight(fish, age))
        .sum();
  }

  private static double survivors(Fish fish, double f, double age) {
    return Math.exp(-fish.m() * (age - 0.5) - f * (age - fish.ageCapture()));
  }

  private static double weight(Fish fish, double age) {
    return 10 * Math.pow(1 - Math.exp(-fish.k() * (age + 0.5)), 3);
  }
}
