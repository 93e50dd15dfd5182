package dev.plimsoll.model;

import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;

/** Tables that describe one fishery in different ways give one advice. */
@Tag("slow")
class ForecastPropertiesTest {
  private static final int AGES = 5;
  private static final List<String> RESULTS =
      List.of("abc", "f_abc", "f", "biomass", "biomass_next_year", "f_40", "b_40", "m");

  /** An age of a random stock, which two fleets fish. */
  private record Age(
      int age,
      double m,
      double weight,
      double numbers,
      double fa,
      double wa,
      double fb,
      double wb) {
    static List<Age> random(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      return IntStream.rangeClosed(1, AGES)
          .mapToObj(
              age ->
                  new Age(
                      age,
                      random.nextDouble(0.1, 0.4),
                      age * random.nextDouble(0.3, 0.5),
                      random.nextDouble(1e6, 5e6) / age,
                      random.nextDouble(0.1, 0.5),
                      age * random.nextDouble(0.3, 0.6),
                      random.nextDouble(0.01, 0.2),
                      age * random.nextDouble(0.1, 0.3)))
          .toList();
    }

    String row(double share, String fishing) {
      return "{age: %s, m: %s, maturity: %s, weight: %s, numbers: %s, %s}"
          .formatted(age, m, (age - 1.0) / (AGES - 1), weight, share * numbers, fishing);
    }

    String fleets() {
      return "a_f: %s, a_weight: %s, b_f: %s, b_weight: %s".formatted(fa, wa, fb, wb);
    }

    String merged(double scale) {
      return "f_at_age: %s, catch_weight: %s"
          .formatted(scale * (fa + fb), (fa * wa + fb * wb) / (fa + fb));
    }
  }

  private static Advice advise(Stream<String> rows, boolean pope, String options) {
    return Product.advise(
        """
        year: 2026
        policy: ices-msy
        estimates: {f_msy: 0.3, b_trigger: 3000}
        models:
          age_structured: {numbers_year: 2024, recruits: 3000000, mean_f_ages: [2, 4],
            interim_f: {2024: 0.4}, interim_catch: {2025: 300}, f_before_spawning: 0.3,
            catch_equation: %s, %s table: [%s]}
        """
            .formatted(pope ? "pope" : "baranov", options, rows.collect(Collectors.joining(", "))));
  }

  private static Advice merged(long seed, boolean pope, double scale, String options) {
    return advise(
        Age.random(seed).stream().map(age -> age.row(1, age.merged(scale))), pope, options);
  }

  private static Advice fleets(long seed, boolean pope, String options) {
    return advise(
        Age.random(seed).stream().map(age -> age.row(1, age.fleets())),
        pope,
        "fleets: [a, b], " + options);
  }

  private static void assertAlike(Advice one, Advice other) {
    for (String name : RESULTS) {
      assertThat(number(one, name)).as(name).isCloseTo(number(other, name), withinPercentage(1e-7));
    }
  }

  @Property(tries = 20, seed = "1")
  void fleetsThatScaleTogetherEqualTheirMergedTable(@ForAll long seed, @ForAll boolean pope) {
    assertAlike(fleets(seed, pope, ""), merged(seed, pope, 1, ""));
  }

  @Property(tries = 20, seed = "2")
  void twoIdenticalSexesEqualOneThatIsHalfFemale(@ForAll long seed, @ForAll boolean pope) {
    Stream<String> rows =
        Age.random(seed).stream()
            .flatMap(
                age ->
                    Stream.of("male", "female")
                        .map(sex -> age.row(0.5, age.merged(1) + ", sex: " + sex)));

    assertAlike(advise(rows, pope, ""), merged(seed, pope, 1, "female_share: 0.5,"));
  }

  @Property(tries = 20, seed = "3")
  void thePartsAddUpToTheCatch(@ForAll long seed, @ForAll boolean pope, @ForAll boolean held) {
    Advice advice = fleets(seed, pope, held ? "held_fleets: [b]," : "");

    assertThat(number(advice, "a.abc") + number(advice, "b.abc"))
        .isCloseTo(number(advice, "abc"), withinPercentage(1e-9));
  }

  @Property(tries = 20, seed = "4")
  void rescalingFAtAgeChangesNothing(
      @ForAll long seed,
      @ForAll boolean pope,
      @ForAll @DoubleRange(min = 0.01, max = 100) double scale) {
    assertAlike(merged(seed, pope, scale, ""), merged(seed, pope, 1, ""));
  }
}
