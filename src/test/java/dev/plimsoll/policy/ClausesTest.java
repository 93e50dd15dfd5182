package dev.plimsoll.policy;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static dev.plimsoll.support.Product.warnings;
import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.engine.Engine;
import dev.plimsoll.input.policy.ClauseTemplate;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.yaml.Scalars;
import dev.plimsoll.report.Headline;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Warning;
import dev.plimsoll.web.view.AskedValues;
import dev.plimsoll.web.view.Field;
import dev.plimsoll.web.view.WhatIf;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a policy's clauses, inputs and allocations mean beside the rules that it inherits. */
@Tag("slow")
class ClausesTest {
  /** Under five-tier, its ABC is 1,000. */
  private static final String HEALTHY =
      "estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 600}";

  @TempDir Path home;

  @Test
  void aChildsClauseComesFirstAndIfNoneHoldsTheRulesDecide() {
    write(
        home,
        "policies/parent.yaml",
        "extends: five-tier\nclauses:\n- {set: abc, when: cpue > 4, to: 0.8 * msy}\n");
    String child = "extends: parent\nclauses:\n- {set: abc, when: cpue > 5, to: 0.9 * msy}";

    assertThat(List.of(3, 5, 6))
        .map(cpue -> number(advise(child, HEALTHY.replace("cpue: 3", "cpue: " + cpue)), "tac"))
        .containsExactly(1000.0, 800.0, 900.0);
  }

  /**
   * With half of F before spawning, 1,000 t leaves 819 t at an F of 0.4, and 951 t at 0.1. A step
   * between those can be met by neither.
   */
  @ParameterizedTest
  @CsvSource({
    "800, 0.4, false",
    "830, 0.1, true",
    "850, 0.1, true",
    "900, 0.1, true",
    "940, 0.1, true",
    "960, 0.1, false"
  })
  void aStepThatTheHigherFWouldCrossGivesTheLower(double step, double f, boolean warned) {
    Advice advice =
        advise(
            """
            extends: common
            parameters: {step: {value: %s, unit: t, means: The step}}
            clauses: [{set: f_abc, when: biomass >= step, to: 0.4}, {set: f_abc, to: 0.1}]
            """
                .formatted(step),
            """
            year: 2025
            models:
              age_structured:
                numbers_year: 2025
                f_before_spawning: 0.5
                table:
                  - {age: 1, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 600000}
                  - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 400000}
            """);

    assertThat(number(advice, "f_abc")).isEqualTo(f);
    assertThat(Product.warnings(advice).contains("f-at-a-step")).isEqualTo(warned);
  }

  @Test
  void aGivenValueStandsAndAClauseWinsOverAModelsOrThePools() {
    String policy = "extends: five-tier\nclauses:\n- {set: m, to: 0.4}";
    String species = "species: [{id: a, catch_share: 1, estimates: {biomass: 100, m: 0.2}}]";

    assertThat(number(advise(policy, "estimates: {m: 0.1}"), "m")).isEqualTo(0.1);
    assertThat(number(advise(policy, species), "m")).isEqualTo(0.4);
  }

  @Test
  void aClauseMayReadWhatRulesConcludeAfterItsResultIsFirstUsed() {
    Advice advice =
        advise(
            "extends: five-tier\nclauses:\n- {set: b_lim, when: \"tier == '4a'\", to: abc / 2}",
            HEALTHY.replace("msy: 1000", "msy: 1000, biomass: 400"));

    assertThat(label(advice, "below_limit")).isEqualTo("true");
    assertThat(advice.trace().indexOf(advice.stepOf("b_lim").orElseThrow()))
        .isGreaterThan(advice.trace().indexOf(advice.stepOf("abc").orElseThrow()));
  }

  @Test
  void aClausesSentenceMayQuoteAValueThatIsConcludedAfterIt() {
    Advice advice =
        advise(
            "extends: five-tier\nclauses:\n- {set: abc, to: 0.9 * msy, says: 'The TAC is {tac}.'}",
            HEALTHY);

    assertThat(advice.stepOf("abc").orElseThrow().says()).isEqualTo("The TAC is 900 t.");
  }

  /** The ABC is 1,000 t, and 10% of it is held back. */
  @ParameterizedTest
  @CsvSource({"600, 720", "800, 900", "1200, 960", "2000, 1000", ", 900"})
  void theTemplateOfALimitKeepsTheBufferAndTheCeiling(Integer previous, double tac) {
    Document policy =
        ClauseTemplate.named("limit")
            .addTo(
                new Document("p", "extends: five-tier\nparameters:\n  management_buffer: 0.1\n"));
    Advice advice =
        advise(
            policy.text(),
            HEALTHY.replace(
                ", previous_tac: 600", previous == null ? "" : ", previous_tac: " + previous));

    assertThat(number(advice, "tac")).isCloseTo(tac, within(1e-9));
    assertThat(warnings(advice).contains("no-previous-tac")).isEqualTo(previous == null);
    assertThat(advice.remarks().stream().anyMatch(each -> each.contains("above its ceiling")))
        .isEqualTo(tac == 1000);
  }

  @Test
  void aClauseThatLimitsTheChangeSaysThatThePolicysOwnLimitWasNotApplied() {
    String policy =
        "extends: five-tier\nparameters: {%s: 0.1}\nclauses:\n- {set: tac_limited, to: tac_buffered}";

    assertThat(warnings(advise(policy.formatted("max_increase"), HEALTHY)))
        .contains("limit-not-applied");
    assertThat(warnings(advise(policy.formatted("management_buffer"), HEALTHY)))
        .doesNotContain("limit-not-applied");
  }

  @Test
  void aTacFromAClauseIsNotToldWhatATierWouldNeed() {
    Advice advice =
        advise("extends: five-tier\nclauses:\n- {set: abc, to: msy}", "estimates: {msy: 1000}");

    assertThat(label(advice, "tier")).isEqualTo("none");
    assertThat(number(advice, "tac")).isEqualTo(1000);
    assertThat(advice.remarks()).noneMatch(remark -> remark.contains("A TAC needs"));
  }

  @Test
  void aCircleThroughTheRulesIsRefused() {
    assertThat(
            refusal(
                () -> advise("extends: five-tier\nclauses:\n- {set: abc, to: 0.9 * tac}", HEALTHY)))
        .contains("plan.yaml:3", "needs tac", "circle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{set: abc, when: depletion < 0.2, to: 0}",
        "{set: ceiling.low, to: abc * depletion}",
        "{set: biomass, to: depletion * msy}\n- {set: u_msy, to: 0.2}\n- {set: b_msy, to: msy}",
        "{set: tac_buffered, to: tac_start * depletion}",
        "{set: share, means: A share, to: depletion}\n- {set: abc, when: known(share), to: share * msy}",
        "{set: ceiling.low, to: abc * depletion}\n- {set: tac, to: previous_tac}"
      })
  void aValueThatIsLackingWithholdsTheTacAndIsNamed(String clauses) {
    Advice advice = advise("extends: five-tier\nclauses:\n- " + clauses, HEALTHY);

    assertThat(label(advice, "tac")).isEqualTo("absent");
    assertThat(new Headline(advice).sentence())
        .contains(
            "no advice, because the clause", "needs depletion (Biomass over unfished biomass)");
  }

  @Test
  void aResultThatIsNoNumberOrOutOfRangeIsWithheldWithThatReason() {
    assertThat(
            new Headline(
                    advise(
                        "extends: five-tier\nclauses:\n- {set: abc, to: msy / (cpue - 3)}",
                        HEALTHY))
                .sentence())
        .contains("divides by zero");
    assertThat(
            new Headline(
                    advise(
                        "extends: five-tier\nclauses:\n- {set: abc, to: previous_tac - msy}",
                        HEALTHY))
                .sentence())
        .contains("would make abc -400");
  }

  @Test
  void whatTheTacDoesNotRestOnIsWithheldAloneAndAnUnjudgedWarningSaysSo() {
    Advice advice =
        advise(
            """
        extends: five-tier
        clauses:
        - {set: aside, means: Something else, to: 2 * depletion}
        - {warn: low, when: depletion < 0.2, says: It is low.}""",
            HEALTHY);

    assertThat(number(advice, "tac")).isEqualTo(1000);
    assertThat(advice.passedOver()).anyMatch(reason -> reason.what().equals("aside"));
    assertThat(advice.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("warning low", "needs depletion");
  }

  @Test
  void whoeverSetsTheTacItIsHeldToTheLeastCeiling() {
    write(
        home,
        "rules/early.drl",
        "rule \"Early\" when Quantity( name == \"msy\", $msy : value ) then advice.conclude(\"tac\", 2 * $msy); end");
    String ceilings =
        "clauses:\n- {set: ceiling.a, to: 0.9 * abc}\n- {set: ceiling.b, to: 0.7 * abc}\n";

    for (String setter :
        List.of("- {set: tac, to: 2 * abc}", "- {set: tac_ceiling, to: abc}", "rules: [early]")) {
      assertThat(number(advise("extends: five-tier\n" + ceilings + setter, HEALTHY), "tac"))
          .as(setter)
          .isEqualTo(700);
    }
    assertThat(
            number(
                advise(
                    "extends: five-tier\nrules: [early]", HEALTHY.replace("cpue: 3", "cpue: 0.05")),
                "tac"))
        .isZero();
  }

  @Test
  void weightsAreConvertedForClausesRulesOverridesAndInputs() {
    String policy =
        """
        extends: common
        inputs: {reserve: {unit: kg, default: 500000, means: Kept back}}
        parameters: {trigger: {value: 220000, unit: t, means: The trigger}}
        clauses: [{set: abc, to: 'min(biomass, trigger) - reserve'}]""";
    String stock = "units: {catch: kt}\nestimates: {biomass: 300}";

    assertThat(advise(policy, stock).shown("abc")).contains("219.5 kt");
    assertThat(number(advise(policy, stock + "\nparameters: {trigger: 100000}"), "abc"))
        .isEqualTo(99.5);
    assertThat(refusal(() -> advise(policy, stock.replace("kt", "fish"))))
        .contains("cannot be converted");
  }

  @Test
  void aUnitThatIsNoKnownWeightIsDoubtedWhereAWeightIsNeeded() {
    String policy =
        "extends: five-tier\nparameters: {most: {value: 5, unit: %s, means: The most}}\nclauses: [{set: abc, to: '%s'}]";

    for (String formula : List.of("most", "min(most, msy)")) {
      assertThat(advise(policy.formatted("tones", formula), HEALTHY).policy().logic().doubts())
          .singleElement()
          .asString()
          .contains("most is a number in \"tones\"");
      assertThat(advise(policy.formatted("t", formula), HEALTHY).policy().logic().doubts())
          .isEmpty();
    }
  }

  @Test
  void anInheritedWeightCannotBeGivenAnotherUnit() {
    write(
        home,
        "policies/base.yaml",
        """
        extends: common
        inputs: {reserve: {unit: t, default: 1, means: Kept back}}
        parameters: {most: {value: 5, unit: t, means: The most}}
        clauses: [{set: abc, to: most - reserve}]""");
    String child = "extends: base\n";

    for (String change :
        List.of(
            "parameters: {most: {unit: kg, from: {2090: 6000}}}",
            "inputs: {reserve: {unit: kg}}")) {
      assertThat(refusal(() -> advise(child + change, HEALTHY)))
          .contains("keeps an inherited value, which is in t");
    }
    assertThat(
            number(
                advise(
                    child
                        + "parameters: {most: {unit: kg, value: 6000}}\ninputs: {reserve: {unit: tonnes}}",
                    HEALTHY),
                "abc"))
        .isEqualTo(5);
  }

  @Test
  void aDecimalCommaDoesNotEndADatedValue() {
    String policy = "extends: five-tier\nparameters: {cut: {means: A cut, from: {2020: 0,2}}}";

    assertThat(refusal(() -> advise(policy, HEALTHY))).contains("decimal point");
    advise(policy.replace("0,2", "0.2,2090: "), HEALTHY + "\nyear: 2026");
  }

  @Test
  void anInputIsInItsDeclaredUnitForASpeciesByYearAndInAForm() {
    String policy =
        """
        extends: common
        inputs: {reserve: {unit: t, means: Kept back}, previous_tac: {unit: t, means: The last TAC}}
        clauses: [{set: abc, to: previous_tac - reserve}]""";
    String stock =
        """
        year: 2026
        units: {catch: kg}
        species: [{id: a, catch_share: 1, estimates: {reserve: 2}}]
        estimates: {previous_tac: {2025: 7}}""";
    Advice lacking = advise(policy, stock);

    assertThat(number(lacking, "a.reserve")).isEqualTo(2000);
    assertThat(number(lacking, "previous_tac")).isEqualTo(7000);
    List<Field> asked =
        new AskedValues(lacking.policy(), lacking.dossier().vocabulary(), key -> Optional.empty())
            .fields(Optional.of(lacking));
    List<Field> tried =
        new WhatIf(lacking, key -> Optional.empty())
            .groups().stream()
                .flatMap(group -> group.fields().stream())
                .filter(field -> field.name().equals("reserve"))
                .toList();
    assertThat(List.of(asked, tried))
        .allSatisfy(
            fields ->
                assertThat(fields)
                    .map(field -> field.note() + "; " + field.hint())
                    .containsExactly("t; a number, in t"));
  }

  @Test
  void aDeclaredSeriesIsHeldToItsBoundsInItsOwnUnit() {
    String policy =
        """
        extends: common
        inputs:
          data.kept: {unit: fraction, max: 1, means: The share kept}
          data.bait: {unit: t, max: 5, means: Bait}
        clauses: [{set: abc, to: latest(data.catch) * latest(data.kept) - latest(data.bait)}]""";
    String stock = "units: {catch: kg}\ndata: [{year: 2024, catch: 20000, kept: 0.4, bait: 5000}]";

    assertThat(number(advise(policy, stock), "tac")).isEqualTo(3000);
    assertThat(refusal(() -> advise(policy, stock.replace("0.4", "4"))))
        .contains("The kept of 2024 is 4. It must be a number of at most 1.");
    assertThat(refusal(() -> advise(policy, stock.replace("5000", "5001"))))
        .contains("The bait of 2024 is 5001 kg. It must be a number of at most 5, in t.");
  }

  @Test
  void aPartCannotTakeTheNameOfASpeciesAFleetOrAClausesResult() {
    String split = "extends: five-tier\nallocation: {abc: [{id: all, parts: [{id: a}, {id: b}]}]}";
    String species = HEALTHY + "\nspecies: [{id: a, catch_share: 1}]";
    String fleets = HEALTHY + "\nmodels: {age_structured: {fleets: [a]}}";

    assertThat(
            List.of(
                refusal(() -> advise(split, species)),
                refusal(() -> advise(split, fleets)),
                refusal(() -> advise(split + "\nclauses: [{set: a.abc, to: 0.1 * msy}]", HEALTHY))))
        .allSatisfy(
            message -> assertThat(message).contains("plan.yaml:2: This part would be a.abc"));
    assertThat(number(advise(split.replace("abc", "tac"), species), "a.tac")).isEqualTo(500);
  }

  @Test
  void aPolicysOwnNameWinsOverAShippedOneOfAnotherMeaning() {
    Advice advice =
        advise(
            "extends: common\nclauses:\n- {set: f, means: The length ratio, to: 0.9}\n- {set: abc, to: f * previous_tac}",
            "estimates: {previous_tac: 100, f_msy: 0.3}");

    assertThat(number(advice, "tac")).isEqualTo(90);
    assertThat(label(advice, "f_ratio")).isEqualTo("absent");
  }

  @Test
  void anOldSeriesCountsAsAbsent() {
    String policy = "extends: common\nclauses: [{set: abc, to: mean(data.catch)}]";
    String data = "data: [{year: 2010, catch: 10}]\nyear: ";

    assertThat(number(advise(policy, data + 2020), "abc")).isEqualTo(10);
    assertThat(new Headline(advise(policy, data + 2021)).sentence())
        .contains("data.catch", "ends too long ago");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {set: abcc, to: msy} | Did you mean
      {set: abc, to: 0.2 * biomas} | at column 24: Unknown name
      {set: abc, when: , to: msy} | when is empty
      {set: abc, when: msy, to: msy} | true or false is needed
      {set: alpha, to: 0.1} | is a parameter
      {set: abc, to: msy, says: 'It is {abcd}.'} | in braces
      {warn: Too low!, says: Low.} | code
      {to: msy} | either sets
      """)
  void aWrongClauseIsRefusedWithItsLine(String clause, String message) {
    assertThat(refusal(() -> advise("extends: five-tier\nclauses:\n- " + clause, HEALTHY)))
        .startsWith("policies/plan.yaml:3: ")
        .contains(message);
  }

  @Test
  void noTextOfAClauseIsEverCompiledOrRun() {
    Path cache = home.resolve("cache");
    Advisor advisor = new Advisor(new Engine(cache));
    String code = "\"); System.setProperty(\"clause.ran\", \"yes\"); // ${x} @{y} $z end rule";
    write(home, "stocks/s.yaml", "name: S\npolicy: plan\n" + HEALTHY);
    write(home, "policies/plan.yaml", "clauses: [{set: abc, to: msy}]");
    write(home, "policies/plimsoll-checks.yaml", "title: None");
    Product.advise(advisor, home, "s");
    List<Path> compiled = Disk.list(cache, List.of(""));

    String sentence = code.replaceAll("[{}]", "");
    write(
        home,
        "policies/plan.yaml",
        "clauses:\n- {name: %s, set: abc, when: %s, to: msy / 2, says: %s, source: %s}"
            .formatted(
                Scalars.text(code),
                Scalars.text("'" + code + "' != 'x'"),
                Scalars.text(sentence),
                Scalars.text(code)));
    Advice advice = Product.advise(advisor, home, "s");

    assertThat(number(advice, "abc")).isEqualTo(500);
    assertThat(advice.stepOf("abc").orElseThrow().says()).isEqualTo(sentence);
    assertThat(System.getProperty("clause.ran")).isNull();
    assertThat(Disk.list(cache, List.of(""))).as("an edit compiles nothing").isEqualTo(compiled);
    for (String formula :
        List.of(
            "System.exit(0)",
            "java.lang.Runtime.getRuntime()",
            "new String()",
            "msy; 1",
            "`id`",
            "$due.run()")) {
      assertThat(
              refusal(
                  () ->
                      advise("clauses:\n- {set: abc, to: " + Scalars.text(formula) + "}", HEALTHY)))
          .contains("In to, at");
    }
  }

  @Test
  void explainCheckAndReplayKnowClauses() {
    advise(
        """
        extends: five-tier
        inputs: {unread: {means: Nothing reads it}}
        clauses:
        - {name: Low, set: abc, when: b_ratio < 1, to: msy / 2}
        - {name: Usual, set: abc, to: msy - effort}""",
        HEALTHY.replace("cpue: 3", "cpue: 3, effort: 10"));

    assertThat(Product.run(home, "explain", "s", "abc", "--rule", "Low").words())
        .contains(
            "msy − effort = 1,000 − 10", "policies/plan.yaml:5", "Did not fire: b_ratio is 1.5");
    assertThat(Product.run(home, "explain", "s", "--rule", "Tier 4a").words())
        .contains("the clause \"Usual\" sets abc");
    assertThat(
            Product.run(home, "check", "policies/plan.yaml", "--format", "json")
                .json()
                .findValuesAsText("code"))
        .contains("status-ratio", "mixed-units", "unread-input", "unfired-rule");
    Product.run(home, "advise", "--record");
    write(home, "policies/plan.yaml", "extends: five-tier");
    assertThat(Product.run(home, "ledger", "replay").words())
        .contains("to the last digit: advised TAC 990 t");
  }

  @Test
  void checkReportsARulesFormulaThatItCannotCheckAndChecksPowers() {
    write(
        home,
        "rules/own.drl",
        """
        rule "Misspelt" @stage("ceiling") @formula("abcc / 2") when Quantity( name == "abc", $abc : value ) then advice.conclude("ceiling.a", $abc / 2); end
        rule "Wrong" @formula("sqrt(abc ^ 2)") when Quantity( name == "abc", $abc : value ) then advice.conclude("ceiling.b", $abc / 2); end""");

    assertThat(warnings(advise("extends: five-tier\nrules: [own]", HEALTHY)))
        .containsExactly("formula-differs");
    assertThat(Product.run(home, "check", "policies/plan.yaml").words())
        .contains("\"Misspelt\" cannot be checked", "Did you mean \"abc\"?");
  }

  @Test
  void partsAddUpToTheirWholeExactly() {
    Random random = new Random(7);
    String policy =
        "extends: five-tier\nallocation:\n  tac: [{id: a, share: 0.1}, {id: b, amount: previous_tac / 7}, {id: c, weight: 3, parts: [{id: d}, {id: e}, {id: g}]}, {id: h, weight: 1.1}]";
    for (int i = 0; i < 30; i++) {
      Advice advice =
          advise(policy, HEALTHY.replace("1000", String.valueOf(200 + 2000 * random.nextDouble())));
      ToDoubleFunction<String> part = id -> number(advice, id + ".tac");

      assertThat(
              part.applyAsDouble("a")
                  + part.applyAsDouble("b")
                  + part.applyAsDouble("c")
                  + part.applyAsDouble("h"))
          .isEqualTo(number(advice, "tac"));
      assertThat(part.applyAsDouble("g") + part.applyAsDouble("d") + part.applyAsDouble("e"))
          .isEqualTo(part.applyAsDouble("c"));
      assertThat(part.applyAsDouble("c") / part.applyAsDouble("h"))
          .isCloseTo(3 / 1.1, within(1e-12));
    }
  }

  @Test
  void aStocksSplitReplacesThePolicysAndIsShownWhereverTheTacIs() {
    String policy =
        "extends: five-tier\nallocation: {tac: [{id: all}], abc: [{id: north}, {id: south, weight: 3}]}";
    advise(policy, HEALTHY + "\nallocation: {tac: [{id: trawl, name: Trawlers, share: 60%}]}");
    String[] rows = {
      "TAC: Trawlers 600 t 60%", "TAC: Unallocated 400 t 40%", "ABC: south 750 t 75%"
    };

    assertThat(Product.run(home, "advise", "--record").words())
        .contains(rows)
        .doesNotContain("TAC: all");
    assertThat(Product.run(home, "advise", "--format", "csv").out())
        .contains("trawl.tac = 600 | unallocated.tac = 400");
    assertThat(Product.run(home, "advise", "--format", "html").out())
        .contains("TAC: Trawlers", "ABC: south");
    assertThat(Product.run(home, "ledger", "show", "1").words()).contains(rows);
  }

  @Test
  void amountsBeyondWhatIsLeftGiveNoSplit() {
    Advice advice =
        advise(
            "extends: five-tier\nallocation: {tac: [{id: a, share: 0.5}, {id: b, amount: previous_tac}, {id: c}]}",
            HEALTHY);

    assertThat(number(advice, "tac")).isEqualTo(1000);
    assertThat(label(advice, "a.tac")).isEqualTo("absent");
    assertThat(warnings(advice)).containsExactly("allocation-impossible");
  }

  private Advice advise(String policy, String stock) {
    write(home, "policies/plan.yaml", policy + "\n");
    write(home, "stocks/s.yaml", "name: S\npolicy: plan\n" + stock + "\n");
    return Product.advise(Product.ADVISOR, home, "s");
  }
}
