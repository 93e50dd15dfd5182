package dev.plimsoll.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.Example;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.check.WorkspaceCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The worked examples are each rule's own test. These tests hold them, and the trail, to account.
 */
class ShippedPoliciesTest {

  /** It has the shipped policies, and some whose clauses wake the rules that guard own logic. */
  private static final Workspace ALL =
      Workspace.open(Product.HOME.resolve("src/test/resources/own-logic"));

  static Stream<Arguments> examples() {
    return ALL.policyNames().stream()
        .flatMap(
            policy ->
                ALL.examples(policy).stream()
                    .map(example -> Arguments.of(policy + ": " + example.name(), example)));
  }

  private static final Set<String> FIRED = ConcurrentHashMap.newKeySet();
  private static final AtomicInteger RUN = new AtomicInteger();

  @AfterAll
  static void everyShippedRuleIsFiredByAnExample() {
    if (RUN.get() == examples().count()) {
      assertThat(shippedRules()).extracting(RuleDefinition::name).isSubsetOf(FIRED);
    }
  }

  private static List<RuleDefinition> shippedRules() {
    return Product.SHIPPED.ruleFileNames().stream()
        .flatMap(name -> Product.ADVISOR.engine().rules(Product.SHIPPED.ruleFile(name)).stream())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void theExampleHoldsAndItsTrailIsSound(String unusedName, Example example) {
    Advice advice = Product.ADVISOR.advise(example.dossier().get());

    advice.trace().forEach(step -> FIRED.add(step.rule().name()));
    RUN.incrementAndGet();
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
  void checkFindsNothing() {
    WorkspaceCheck.Result result = WorkspaceCheck.of(Product.ADVISOR, Product.SHIPPED, List.of());

    assertThat(result.findings()).isEmpty();
    assertThat(result.rules()).isGreaterThan(200);
  }

  @Test
  void everyRuleHasASentenceAStageAndADeclaration() {
    assertThat(shippedRules())
        .allSatisfy(
            rule -> {
              assertThat(rule.says()).as(rule.name()).isNotEmpty();
              assertThat(rule.stage()).as(rule.name()).isNotEqualTo(Stage.ANY);
              assertThat(rule.signature().opaque()).as(rule.name()).isFalse();
              assertThat(rule.signature().declared() || rule.signature().sets().isEmpty())
                  .as(rule.name())
                  .isTrue();
            });
  }

  @Test
  void theIndexAndTheMapHaveEveryRuleFile() throws IOException {
    Path folder = Product.HOME.resolve("rules");
    List<String> files =
        Disk.listTwoDeep(folder, List.of(".drl")).stream()
            .map(file -> ShippedRules.nameOf(Disk.show(folder.relativize(file))))
            .toList();

    assertThat(ShippedRules.names()).containsExactlyInAnyOrderElementsOf(files);
    assertThat(Files.readString(folder.resolve("README.md")))
        .contains(files.stream().map(name -> "(" + name + ".drl)").toList());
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

  /** There is one pass: the trail goes back only to a rule whose facts came after its turn. */
  private static void assertRulesTookTheirTurns(Advice advice) {
    List<RuleDefinition> inTurn =
        Product.ADVISOR
            .rules(advice.policy())
            .inTurn(advice.outcome().facts().values(), advice.dossier().allocations());
    int furthest = 0;
    Map<String, Integer> settledAt = new HashMap<>();
    for (Step step : advice.trace()) {
      int turn = inTurn.indexOf(step.rule());
      if (turn < furthest && step.rule().stage() != Stage.SCREENING) {
        assertThat(turn).as(step.rule().name()).isNotNegative();
        assertThat(step.inputs())
            .as(step.rule().name())
            .anyMatch(input -> settledAt.getOrDefault(input.name(), 0) > turn);
      }
      furthest = Math.max(furthest, turn);
      for (Value output : step.outputs()) {
        settledAt.put(output.name(), furthest);
      }
    }
  }
}
