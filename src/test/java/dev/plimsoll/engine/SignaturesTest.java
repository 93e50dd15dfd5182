package dev.plimsoll.engine;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static dev.plimsoll.support.Product.warnings;
import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a rule reads, sets and bounds decides when it fires and what is withheld. */
class SignaturesTest {
  /** Under five-tier, its ABC is 1,000 and it is green. */
  private static final String HEALTHY =
      "msy: 1000, cpue_msy: 2, cpue: 3, effort: 100, effort_msy: 400";

  private static final String BYCATCH =
      """
      inputs: {quota: {unit: t, means: The quota of the bycatch}}
      clauses: [{set: bycatch_limit, means: What that allows, to: 10 * quota}]
      """;

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          name == 'bycatch_limit'                   # advice.conclude("ceiling.x", $limit);
          "bycatch_limit" == name                   # advice.conclude("ceiling.x", $limit);
          term == "bycatch_limit"                   # advice.conclude("ceiling." + "x", $limit);
          name in ('bycatch_limit', 'b_lim')        # String name = "ceiling.x"; advice.conclude(name, $limit);
          (name == "bycatch_limit" && value > 0)    # advice.cap("tac", $fact);
          name matches "bycatch.*"                  # /* conclude("abc") */ advice.conclude("ceiling.x", $limit);
          """)
  void aWithheldValueIsNotPassedByHoweverTheRuleIsWritten(String constraint, String code) {
    String rule =
        "rule \"Bycatch\" @stage(\"ceiling\") when $fact : Quantity( %s, $limit : value ) then %s end"
            .formatted(constraint, code);

    assertThat(number(advise(rule, BYCATCH, HEALTHY + ", quota: 12"), "tac")).isEqualTo(120);
    assertThat(label(advise(rule, BYCATCH, HEALTHY), "tac")).isEqualTo("absent");
  }

  @Test
  void aWithheldValueStopsNoRuleThatCouldNotHaveFired() {
    assertThat(number(advise("", "clauses: [{set: f_proxy, to: 0.8 * m}]", HEALTHY), "tac"))
        .isEqualTo(1000);
  }

  @Test
  void aWithheldLimitOfOneSpeciesWithholdsTheTac() {
    write(
        home,
        "policies/plan.yaml",
        "extends: five-tier\nclauses: [{set: a.f_40, to: 0.8 * f_msy}]");
    write(
        home,
        "stocks/s.yaml",
        """
        name: S
        policy: plan
        estimates: {f_0_1: 0.5}
        species:
          - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, m: 0.2}}
          - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, m: 0.2, f_40: 0.6}}
        """);

    assertThat(label(Product.advise(Product.ADVISOR, home, "s"), "tac")).isEqualTo("absent");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@formula(\"0.5 × abc; 0.9 × abc\") @ if ($red) { advice.calculate(\"ceiling.red\"); } advice.calculate(\"ceiling.any\");",
        "@formula(\"0.5 × abc; 0.9 × abc\") @ if ($red) { advice.calculate(\"ceiling.a\"); } else { advice.calculate(\"ceiling.a\"); }",
        "@formula(\"0.5 × abc; 0.9 × abc\") @ String a = \"ceiling.a\"; if ($red) { advice.calculate(a + 1); } advice.calculate(a);",
        "@formula(\"0.95 × abc; 0.9 × abc\") @ for (String a : new String[] {\"ceiling.a\", \"ceiling.b\"}) { advice.calculate(a); }",
        "@formula(\"ceiling.any = 0.9 × abc; ceiling.red = 0.5 × abc\") @ if ($red) { advice.calculate(\"ceiling.red\"); } advice.calculate(\"ceiling.any\");"
      })
  void eachConclusionGetsItsOwnFormula(String parts) {
    String rule =
        "rule \"Two\" @stage(\"ceiling\") "
            + parts.replace(
                " @ ",
                " when Quantity( name == \"abc\" ) Flag( name == \"overfished\", $red : value ) then ")
            + " end";

    assertThat(number(advise(rule, "", HEALTHY), "tac")).isEqualTo(900);
  }

  @Test
  void aRuleThatDeclaresNeedsNoStage() {
    String rule =
        """
        rule "No status" @formula("ceiling.unknown = abc / 2")
        when Quantity( name == "abc" ) not Value( name == "overfishing" )
        then advice.calculate("ceiling.unknown"); end
        rule "A limit" @sets("b_lim")
        when Quantity( name == "msy", $msy : value ) not Value( name == "kobe_basis" )
        then advice.conclude("b_lim", $msy); end
        """;

    assertThat(number(advise(rule, "", "msy: 1000, cpue_msy: 2, cpue: 3"), "tac")).isEqualTo(500);
    assertThat(label(advise(rule, "", HEALTHY), "b_lim")).isEqualTo("absent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          @sets("b_lim")                   # advice.conclude("ceiling.a", 1);                     # sets ceiling.a, which it does not declare
          @sets("b_lim")                   # String a = "ceiling.a"; advice.conclude(a, 1);       # sets ceiling.a, which it does not declare
          @sets("b_lim")                   # advice.withhold("tac");                              # bounds tac, which it does not declare
          @sets("b_lim") @formula("2 × 2") # advice.calculate("b_lim");                           # names no target
          """)
  void aRuleIsHeldToWhatItDeclares(String annotations, String code, String message) {
    String rule =
        "rule \"Own\" %s when Quantity( name == \"msy\" ) then %s end".formatted(annotations, code);

    assertThat(refusal(() -> advise(rule, "", HEALTHY)))
        .startsWith("rules/local.drl:1")
        .contains(message);
  }

  @Test
  void aRuleMayCapTheValueThatItReads() {
    String rule =
        """
        rule "At most last year's" @stage("notes")
        when $most : Quantity( name == "previous_abc" ) Quantity( name == "abc", value > $most.value )
        then advice.cap("abc", $most); end
        """;
    Advice advice = advise(rule, "", HEALTHY + ", previous_abc: 700");

    assertThat(number(advice, "tac")).isEqualTo(700);
    assertThat(advice.stepOf("abc").orElseThrow().says())
        .endsWith("previous_abc allows no more than 700 t.");
  }

  /** Tier 3 of Alaska sets both rates at once. */
  @Test
  void aClauseMayReadOneResultOfARuleAndReplaceAnother() {
    write(home, "policies/plan.yaml", "extends: npfmc\nclauses: [{set: f_tier, to: 0.5 * f_ofl}]");
    write(
        home,
        "stocks/s.yaml",
        "name: S\npolicy: plan\nestimates: {biomass: 900, b_40: 800, f_40: 0.3, f_35: 0.4, m: 0.2}");

    assertThat(number(Product.advise(Product.ADVISOR, home, "s"), "f_abc")).isEqualTo(0.2);
  }

  @Test
  void aCircleIsRefusedByItsNamesAndOneThatChangesNothingGetsAWarning() {
    String ceiling = "clauses: [{set: ceiling.a, when: %s, to: abc / 2}]";

    assertThat(refusal(() -> advise("", ceiling.formatted("not known(effort_cut)"), HEALTHY)))
        .startsWith("policies/plan.yaml:3")
        .containsPattern("in a circle: ceiling.a → tac → .*effort_cut → ceiling.a");
    Advice harmless =
        advise("", ceiling.formatted("known(effort_cut) and effort_cut > 0.5"), HEALTHY);
    assertThat(number(harmless, "tac")).isEqualTo(1000);
    assertThat(warnings(harmless)).containsExactly("clause-in-a-circle");
  }

  @Test
  void aGivenValueCutsWhatWouldBeACircle() {
    String policy = "clauses: [{set: biomass, to: depletion * b_100}]";

    assertThat(
            number(
                advise("", policy, "depletion: 0.5, b_100: 1000, b_msy: 400, u_msy: 0.2"), "tac"))
        .isEqualTo(100);
  }

  @Test
  void aRuleOfOnesOwnTakesThePlaceOfTheShippedOneOfItsName() {
    String rule =
        """
        rule "Tier 4a: above the catch rate of MSY, the ABC is MSY" @formula("abc = 0.8 × msy")
        when Label( name == "tier", value == "4a" ) then advice.calculate("abc"); end
        """;
    Advice advice = advise(rule, "", HEALTHY);

    assertThat(number(advice, "tac")).isEqualTo(800);
    assertThat(advice.stepOf("abc").orElseThrow().rule())
        .extracting(RuleDefinition::file, RuleDefinition::stage)
        .containsExactly("rules/local.drl", Stage.ABC);
  }

  private Advice advise(String rules, String policy, String estimates) {
    write(home, "rules/local.drl", rules);
    write(home, "policies/plan.yaml", "extends: five-tier\nrules: [local]\n" + policy + "\n");
    write(home, "stocks/s.yaml", "name: S\npolicy: plan\nestimates: {" + estimates + "}\n");
    return Product.advise(Product.ADVISOR, home, "s");
  }
}
