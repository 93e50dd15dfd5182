package dev.plimsoll.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Origin DATA = Origin.read(Origin.Kind.DATA, Location.of("test"), "");
  private static final Map<String, Object> STOCK =
      Map.of(
          "biomass",
          500.0,
          "b_msy",
          1000.0,
          "kobe",
          "red",
          "overfished",
          true,
          "data.catch",
          new Series("data.catch", Map.of(2020, 10.0, 2021, 20.0, 2023, 60.0), DATA),
          "data.cpue",
          new Series("data.cpue", Map.of(2021, 2.0, 2022, 4.0, 2023, 6.0), DATA));
  private static final Scope SCOPE = name -> Optional.ofNullable(STOCK.get(name));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      1 + 2 * 3 - 4 / 8 ; 6.5
      2 ^ 3 ^ 2 ; 512
      -2 ^ 2 ; -4
      2 ^ -1 ; 0.5
      10 − 3 − 2 × 3² ; -11
      20% * biomass ; 100
      min(3, 1, 2) + max(3, 1) + abs(-2) + sqrt(16) + ln(exp(2)) ; 12
      floor((1.4 - 1.3) / 0.1) ; 1
      floor((100.1 - 100) / 0.1) ; 1
      round(0.285, 0.01) ; 0.29
      round(2250, 500) ; 2500
      ramp(biomass / b_msy, 0.25, 0, 0.75, 1) ; 0.5
      ramp(0.1 + 0.2, 0.3, 0, 0.3, 1) ; 0
      ramp(9, 0, 0, 1, 7) ; 7
      limit_change(50, 100, 20%, 10%) ; 80
      limit_change(150, 100, 20%, 10%) ; 110
      dead_band(104.9, 100, 5) ; 100
      dead_band(1.05, 1, 0.05) ; 1.05
      mean(last(data.catch, 3)) ; 40
      sum(years(data.catch, 2020, 2022)) ; 30
      count(data.catch * data.cpue) ; 2
      latest(data.cpue / lag(data.cpue)) ; 1.5
      sd(data.cpue) ; 2
      slope(years(data.catch, 2021, 2023)) ; 20
      normal_cdf(1.959963984540054) ; 0.975
      normal_quantile(0.025) ; -1.959963984540054
      """)
  void givesWhatACalculatorWould(String text, double expected) {
    assertThat((Double) Formula.parse(text).evaluate(SCOPE).content())
        .isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.14 / 2.8 <= 0.05",
        "0.1 + 0.2 == 0.3",
        "kobe == 'red' and overfished",
        "not known(m) or m > 1",
        "not (known(m) and m > 1)",
        "not biomass > b_msy",
        "true or false and false"
      })
  void aConditionHoldsAndStopsEarly(String text) {
    assertThat(Formula.parse(text).evaluate(SCOPE).content()).isEqualTo(true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      biomass * m ; needs m
      biomass / (b_msy - 1000) ; divides by zero
      ln(0) ; no number for ln of 0
      mean(ln(data.catch - 10)) ; in 2020
      mean(years(data.catch, 1990, 1995)) ; there is none
      sd(last(data.catch, 2)) ; two values
      ramp(1, b_msy, 0, biomass, 1) ; rising order
      """)
  void saysWhyItHasNoResult(String text, String reason) {
    assertThatThrownBy(() -> Formula.parse(text).evaluate(SCOPE))
        .isInstanceOf(NoResultException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      0.2 * biomas ; 6 ; Did you mean
      sqr(biomass) ; 0 ; sqrt
      (1 + 2 ; 6 ; closing bracket
      biomass = 1 ; 8 ; ==
      0 < depletion < 1 ; 14 ; chained
      min(depletion, 1,200) ; 15 ; one number or two
      min(abc, 0,9 * msy) ; 9 ; decimal point
      round(depletion) ; 0 ; round(x, to)
      2 * data.catch > 1 ; 2 ; mean()
      kobe == 'rde' ; 8 ; red
      tier == 5 ; 8 ; single quotes
      biomass > 220000 ; 10 ; no unit
      abc - 2 * 50 ; 8 ; no unit
      min(u_msy * biomass, 5000) ; 21 ; no unit
      ramp(biomass, 0, 0, 460000, 1) ; 20 ; no unit
      limit_change(abc, previous_tac, 20, 20) ; 32 ; fractions
      """)
  void aWrongOneIsRefusedAtItsPlace(String text, int offset, String message) {
    assertThatThrownBy(() -> check(text))
        .isInstanceOfSatisfying(
            FormulaException.class,
            fault -> {
              assertThat(fault.message()).contains(message);
              assertThat(fault.offset()).isEqualTo(offset);
            });
  }

  @Test
  void onlyARealMixtureOfUnitsIsDoubted() {
    assertThat(
            check(
                "max(0, abc - mean(data.catch)) * (biomass / b_msy + 1) > 0 and catch / effort > 2"))
        .isEmpty();
    assertThat(check("biomass + effort")).singleElement().asString().contains("effort", "a weight");
    assertThat(check("depletion > b_lim")).hasSize(1);
  }

  @Test
  void aSummaryOfASeriesIsShownAsItsNumber() {
    assertThat(Formula.parse("biomass-mean(last(data.catch,3))*2").evaluate(SCOPE).working())
        .isEqualTo("biomass − 40 × 2");
  }

  @Test
  void oneThatIsTooLongOrTooDeepIsRefused() {
    for (String text :
        List.of(
            "1+".repeat(1000) + "1",
            "1+".repeat(400) + "1",
            "(".repeat(41) + "1" + ")".repeat(41),
            "-".repeat(99) + "1",
            "2^".repeat(99) + "2")) {
      assertThatThrownBy(() -> Formula.parse(text))
          .isInstanceOf(FormulaException.class)
          .hasMessageContaining("more than");
    }
  }

  /** Any text is refused in words or parsed; and what is printed parses to what was run. */
  @Test
  void fuzzedTextIsRefusedOrPrintedFaithfully() {
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "(",
                ")",
                ")",
                ", ",
                "+",
                "-",
                "*",
                "/",
                "^",
                "²",
                "<",
                "==",
                " and ",
                " or ",
                " not ",
                "0",
                "1",
                "2.5",
                "1e308",
                "20%",
                "'red'",
                "'",
                "\"",
                "$",
                "\\",
                "\0",
                "🐟",
                ".",
                "true",
                "biomass",
                "m",
                "kobe",
                "data.catch",
                "data.cpue",
                "data.catch",
                "2",
                "3"));
    Arrays.stream(Builtin.values()).forEach(function -> pieces.add(function.word() + "("));
    Random random = new Random(15);
    int parsed = 0;
    for (int i = 0; i < 200_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining(i % 2 == 0 ? " " : ""));
      Formula formula;
      try {
        formula = Formula.parse(text);
      } catch (FormulaException refused) {
        assertThat(refused.offset()).isBetween(0, text.length());
        continue;
      }
      parsed++;
      assertThat(outcome(Formula.parse(formula.text()))).as(text).isEqualTo(outcome(formula));
    }
    assertThat(parsed).isGreaterThan(5_000);
  }

  private static String outcome(Formula formula) {
    String sort;
    try {
      sort = new FormulaCheck(Product.SHIPPED.vocabulary(), Map.of()).of(formula).kind().name();
    } catch (FormulaException wrong) {
      sort = wrong.message();
    }
    try {
      Object content = formula.evaluate(SCOPE).content();
      return sort + (content instanceof Series series ? series.points() : content);
    } catch (NoResultException none) {
      return sort + none.reason();
    }
  }

  private static List<String> check(String text) {
    FormulaCheck check = new FormulaCheck(Product.SHIPPED.vocabulary(), Map.of());
    check.of(Formula.parse(text));
    return check.doubts();
  }
}
