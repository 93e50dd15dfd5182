package dev.plimsoll.advice;

import static dev.plimsoll.support.Product.advise;
import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.engine.Engine;
import dev.plimsoll.engine.Step;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class AdvicePropertiesTest {
  /** The estimates of tiers 1 to 4, where B is the stock's size and U the unit of weight. */
  private static final List<String> TIERS =
      List.of(
          "biomass: B, b_msy: U, f_msy: 0.3, f_40: 0.25, m: 0.2, f: 0.4",
          "biomass: B, b_msy: U, u_msy: 0.2, u: 0.1",
          "biomass: B, b_40: U, f_40: 0.25, m: 0.2, f: 0.1",
          "biomass: B, f_0_1: 0.3, m: 0.2, f: 0.5",
          "cpue: B, cpue_msy: U, msy: U, effort: 2, effort_msy: 1");

  private static String estimates(int tier, double size, double unit) {
    return TIERS
        .get(tier)
        .replace("B", String.valueOf(size * unit))
        .replace("U", String.valueOf(unit));
  }

  @Property(tries = 200, seed = "1")
  void theTacIsBetweenZeroAndTheAbc(
      @ForAll @IntRange(max = 4) int tier,
      @ForAll @DoubleRange(max = 3) double size,
      @ForAll @DoubleRange(max = 1) double buffer,
      @ForAll @DoubleRange(max = 1) double limit,
      @ForAll @DoubleRange(max = 3000) double previous) {
    Advice advice =
        advise(
            "estimates: {previous_tac: %s, %s}\nparameters: {management_buffer: %s, max_increase: %s, max_decrease: %s}"
                .formatted(previous, estimates(tier, size, 1000), buffer, limit, limit));

    assertThat(number(advice, "tac")).isBetween(0.0, number(advice, "abc"));
    assertThat(number(advice, "effort_cut")).isBetween(0.0, 1.0);
  }

  @Property(tries = 150, seed = "2")
  void theAbcNeverFallsAsBiomassRises(
      @ForAll @IntRange(max = 4) int tier,
      @ForAll @DoubleRange(max = 2) double size,
      @ForAll @DoubleRange(max = 1) double more) {
    assertThat(number(advise("estimates: {" + estimates(tier, size + more, 1000) + "}"), "abc"))
        .isGreaterThanOrEqualTo(
            number(advise("estimates: {" + estimates(tier, size, 1000) + "}"), "abc"));
  }

  /** A power of two changes no digit of a ratio, so even a stock on a boundary stays there. */
  @Property(tries = 100, seed = "3")
  void aChangeOfUnitChangesNoTierOrRatio(
      @ForAll @IntRange(max = 4) int tier,
      @ForAll @DoubleRange(max = 2) double size,
      @ForAll @IntRange(min = -20, max = 20) int power) {
    Advice one = advise("estimates: {" + estimates(tier, size, 1) + "}");
    Advice other = advise("estimates: {" + estimates(tier, size, Math.scalb(1.0, power)) + "}");

    for (String name : List.of("tier", "tier_ratio", "b_ratio", "f_ratio", "kobe", "effort_cut")) {
      assertThat(label(other, name)).as(name).isEqualTo(label(one, name));
    }
    assertThat(number(other, "abc")).isEqualTo(Math.scalb(number(one, "abc"), power));
  }

  @Test
  void kilkaInKilogramsIsKilkaInTonnes() throws IOException {
    String rows =
        Files.readAllLines(Product.HOME.resolve("stocks/kilka.csv")).stream()
            .skip(1)
            .map(
                row ->
                    row.replaceFirst("(\\d+),(\\d+),(\\d+)", "{year: $1, catch: $2e3, effort: $3}"))
            .collect(Collectors.joining(", "));
    Advice tonnes = Product.shipped("kilka");
    Advice kilograms =
        advise(
            "policy: five-tier-mey\nmodels: [equilibrium]\neconomics: {price: 0.24454, cost_per_effort: 228.7}\ndata: ["
                + rows
                + "]");

    assertThat(label(kilograms, "tier")).isEqualTo("4a");
    assertThat(number(kilograms, "effort_cut"))
        .isCloseTo(number(tonnes, "effort_cut"), within(1e-12));
    assertThat(number(kilograms, "tac"))
        .isCloseTo(1000 * number(tonnes, "tac"), withinPercentage(1e-9));
  }

  @Test
  void theThousandthEvaluationEqualsTheFirstOnAnyThread() {
    List<Dossier> dossiers =
        Stream.of("kilka", "kilka-complex").map(id -> Product.shipped(id).dossier()).toList();
    List<List<Object>> first =
        dossiers.stream().map(each -> gist(Product.ADVISOR.advise(each))).toList();
    // A fresh engine, so that the threads also race to set up its first sessions.
    Advisor fresh = new Advisor(new Engine());

    assertThat(
            IntStream.range(0, 1000)
                .parallel()
                .filter(i -> !gist(fresh.advise(dossiers.get(i % 2))).equals(first.get(i % 2))))
        .isEmpty();
  }

  private static List<Object> gist(Advice advice) {
    return List.of(
        List.copyOf(advice.values().all()), advice.trace().stream().map(Step::says).toList());
  }

  @Test
  void adviceCanBeHadOnAStockThatWasMadeInMemory() {
    Policy policy = Product.SHIPPED.policy("five-tier");
    Origin origin = Origin.read(Origin.Kind.STOCK, Location.of("memory"), "");
    Values estimates =
        Values.of(
            List.of(
                new Quantity("msy", 500, origin),
                new Quantity("cpue_msy", 2, origin),
                new Quantity("cpue", 3, origin)));
    Stock stock =
        new Stock(
            "cod",
            "Cod",
            "",
            "",
            Location.of("memory"),
            Optional.of(2030),
            Units.DEFAULT,
            History.NONE,
            estimates,
            List.of(),
            List.of(),
            List.of(),
            1,
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty());
    Values parameters =
        Values.of(
            policy.parameters().values().stream()
                .flatMap(each -> each.in(stock.year()).value().stream())
                .toList());
    Dossier dossier =
        new Dossier(
            stock,
            policy,
            parameters,
            List.of(),
            List.of(),
            Product.SHIPPED.vocabulary(policy),
            Dossier.Sources.NONE);

    assertThat(Product.number(Product.ADVISOR.advise(dossier), "tac")).isEqualTo(500);
  }
}
