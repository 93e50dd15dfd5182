package dev.plimsoll.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A start that does not load the files which were idle last time. */
class IdleFilesTest {
  private static final Set<String> IDLE_FOR_KILKA =
      Set.of(
          "rules/age-structured.drl",
          "rules/catch-from-f.drl",
          "rules/catch-only.drl",
          "rules/mixed-fishery.drl",
          "rules/per-recruit.drl",
          "rules/risk.drl",
          "rules/surplus-production.drl");

  @ParameterizedTest
  @ValueSource(strings = {"kilka", "kilka-complex", "simulated-hake"})
  void theOutcomeIsThatOfAllTheFilesWhetherOrNotTheStockNeedsThem(String stock) {
    Advice advice = Product.shipped(stock);
    Policy policy = advice.policy();
    RuleBook book =
        new RuleBook(
            Product.ADVISOR.engine().bind(policy.rules(), IDLE_FOR_KILKA),
            policy.logic(),
            policy.ownNames(),
            policy.shippedRules());

    Outcome outcome = book.fire(given(advice), advice.dossier().allocations(), advice.notation());

    assertThat(outcome.trace()).isEqualTo(advice.trace());
    assertThat(outcome.passedOver()).isEqualTo(advice.outcome().passedOver());
  }

  @Test
  void aShippedFileIsRememberedAsIdleUntilAStockNeedsIt(@TempDir Path folder) {
    Advice plain = Product.advise("estimates: {msy: 1000}");
    Advice limited = Product.advise("estimates: {msy: 1000}\nparameters: {max_risk: 0.05}");
    Document risk =
        plain.policy().rules().stream()
            .filter(file -> file.name().equals("rules/risk.drl"))
            .findFirst()
            .orElseThrow();
    Document own =
        new Document("rules/own.drl", "rule \"Own\" when Quantity( name == \"b_lim\" ) then end");
    RuleCache cache = new RuleCache(folder.resolve("cache"));

    new Engine(folder.resolve("cache"))
        .book(List.of(risk, own))
        .fire(given(plain), List.of(), plain.notation());
    assertThat(cache.lastBook().orElseThrow().idle()).containsExactly(risk.name());

    Engine next = new Engine(folder.resolve("cache"));
    next.anticipate();
    assertThat(
            next.book(List.of(risk, own))
                .fire(given(limited), List.of(), limited.notation())
                .warnings())
        .extracting("code")
        .containsExactly("risk-not-applied");
    assertThat(cache.lastBook().orElseThrow().idle()).isEmpty();
  }

  private static List<Fact> given(Advice advice) {
    return advice.outcome().facts().values().stream()
        .filter(fact -> fact.origin().kind() != Origin.Kind.RULE)
        .toList();
  }
}
