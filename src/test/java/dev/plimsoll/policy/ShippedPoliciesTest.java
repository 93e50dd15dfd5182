package dev.plimsoll.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Inspection;
import dev.plimsoll.engine.Clause;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
import dev.plimsoll.input.Example;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Arithmetic;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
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
    Inspection.Result result = Inspection.of(Product.ADVISOR, Product.SHIPPED, List.of());

    assertThat(result.findings()).isEmpty();
    assertThat(result.rules()).isGreaterThan(200);
  }

  @Test
  void everyRuleHasASentenceAndAStage() {
    assertThat(Product.SHIPPED.ruleFileNames())
        .flatMap(name -> Product.ADVISOR.engine().clauses(Product.SHIPPED.ruleFile(name)))
        .allSatisfy(
            clause -> {
              assertThat(clause.says()).as(clause.name()).isNotEmpty();
              assertThat(clause.stage()).as(clause.name()).isNotEqualTo(Stage.ANY);
            });
  }

  /** A manager redoes the printed formula, so it must be the one that the rule calculates. */
  private static void assertFormulasReproduceValues(Advice advice) {
    for (Value value : advice.values().all()) {
      String formula = value.origin().formula();
      if (value instanceof Quantity quantity
          && !formula.isEmpty()
          && !formula.matches(".*\\b(z|ramp)\\(.*")) {
        assertThat(Arithmetic.evaluate(formula, advice.values()).orElse(Double.NaN))
            .as("%s = %s", value.name(), formula)
            .isCloseTo(quantity.value(), within(1e-9 * Math.abs(quantity.value()) + 1e-12));
      }
    }
  }

  /** No rule fires while an earlier one, whose facts are all there, still waits. */
  private static void assertRulesTookTheirTurns(Advice advice) {
    List<Clause> inTurn = Product.ADVISOR.rules(advice.policy()).clauses();
    List<Step> trace = advice.trace();
    for (int i = 0; i < trace.size(); i++) {
      Step step = trace.get(i);
      if (step.clause().conditions().stream()
          .anyMatch(c -> c.matches("(exists|accumulate|PassedOver).*"))) {
        continue;
      }
      int ready =
          step.inputs().stream()
              .mapToInt(fact -> advice.stepOf(fact.name()).map(trace::indexOf).orElse(-1))
              .max()
              .orElse(-1);
      assertThat(trace.subList(ready + 1, i))
          .as("rules that fired before \"%s\"", step.clause().name())
          .allMatch(earlier -> inTurn.indexOf(earlier.clause()) <= inTurn.indexOf(step.clause()));
    }
  }
}
