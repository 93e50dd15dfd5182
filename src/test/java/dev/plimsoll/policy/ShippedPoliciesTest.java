package dev.plimsoll.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.Example;
import dev.plimsoll.workspace.check.WorkspaceCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The worked examples are each rule's own test. These tests hold them, and the trail, to account.
 */
class ShippedPoliciesTest {

  static Stream<Arguments> examples() {
    return Product.SHIPPED.policyNames().stream()
        .flatMap(
            policy ->
                Product.SHIPPED.examples(policy).stream()
                    .map(example -> Arguments.of(policy + ": " + example.name(), example)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void theExampleHoldsAndItsTrailIsSound(String unusedName, Example example) {
    Advice advice = Product.ADVISOR.advise(example.dossier().get());

    for (Example.Expectation expected : example.expectations()) {
      Optional<Value> found = advice.values().get(expected.name());
      assertThat(expected.metBy(found)).as("%s is %s", expected.name(), found).isTrue();
    }
    assertThat(Product.warnings(advice))
        .containsAll(example.warnings())
        .doesNotContain("formula-differs");
    assertThat(advice.trace())
        .allSatisfy(
            step -> assertThat(step.inputs()).extracting(Fact::name).doesNotHaveDuplicates());
    assertFormulasReproduceValues(advice);
    assertRulesTookTheirTurns(advice);
    assertThat(advice.trace()).allSatisfy(step -> assertThat(step.says()).doesNotContain("{", "$"));
  }

  @Test
  void checkFindsNothingAndSoEveryRuleIsFiredByAnExample() {
    WorkspaceCheck.Result result = WorkspaceCheck.of(Product.ADVISOR, Product.SHIPPED, List.of());

    assertThat(result.findings()).isEmpty();
    assertThat(result.rules()).isGreaterThan(200);
  }

  @Test
  void everyRuleHasASentenceAndAStage() {
    assertThat(Product.SHIPPED.ruleFileNames())
        .flatMap(name -> Product.ADVISOR.engine().rules(Product.SHIPPED.ruleFile(name)))
        .allSatisfy(
            rule -> {
              assertThat(rule.says()).as(rule.name()).isNotEmpty();
              assertThat(rule.stage()).as(rule.name()).isNotEqualTo(Stage.ANY);
            });
  }

  /** A manager redoes the printed formula, so it must be the one that the rule calculates. */
  private static void assertFormulasReproduceValues(Advice advice) {
    for (Value value : advice.values().all()) {
      String formula = value.origin().formula();
      if (value instanceof Quantity quantity
          && !formula.isEmpty()
          && !Formula.parse(formula).forecasts()) {
        Scope facts =
            name -> advice.fact(name).map(fact -> fact instanceof Value one ? one.content() : fact);
        assertThat((Double) Formula.parse(formula).evaluate(facts).content())
            .as("%s = %s", value.name(), formula)
            .isCloseTo(quantity.value(), within(1e-9 * Math.abs(quantity.value()) + 1e-12));
      }
    }
  }

  /** No rule fires while an earlier one, whose facts are all there, still waits. */
  private static void assertRulesTookTheirTurns(Advice advice) {
    List<RuleDefinition> inTurn = Product.ADVISOR.rules(advice.policy()).rules();
    List<Step> trace = advice.trace();
    for (int i = 0; i < trace.size(); i++) {
      Step step = trace.get(i);
      if (step.rule().stage() == Stage.CLAUSE
          || step.rule().conditions().stream()
              .anyMatch(c -> c.matches("(exists|accumulate|PassedOver).*"))) {
        continue;
      }
      int ready =
          step.inputs().stream()
              .mapToInt(fact -> advice.stepOf(fact.name()).map(trace::indexOf).orElse(-1))
              .max()
              .orElse(-1);
      assertThat(trace.subList(ready + 1, i))
          .as("rules that fired before \"%s\"", step.rule().name())
          .filteredOn(earlier -> earlier.rule().stage() != Stage.CLAUSE)
          .allMatch(earlier -> inTurn.indexOf(earlier.rule()) <= inTurn.indexOf(step.rule()));
    }
  }
}
