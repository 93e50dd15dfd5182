package dev.plimsoll.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Reason;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Example;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReasonTest {
  private static final String STOCK =
      "{name: S, year: 2026, units: {catch: t}, policy: plan, estimates: {%s}}";
  private static final String CAPPED =
      """
      extends: custom
      parameters:
        cap: {value: 300, unit: t, means: The most that the ports can land}
      clauses:
        - {name: Harvest, set: abc, to: 0.1 * biomass, says: A tenth is taken.}
        - {name: Ports, set: tac, to: "min(cap, abc)", says: "The ports can land only {cap}."}
      """;
  private static final String TENTH =
      """
      extends: custom
      clauses:
        - {name: Harvest, set: abc, to: 0.1 * biomass, says: A tenth is taken.}
      """;

  @TempDir Path folder;

  private String reason(String policy, String estimates) {
    Product.write(folder, "policies/plan.yaml", policy);
    Product.write(folder, "stocks/s.yaml", STOCK.formatted(estimates));
    return Reason.of(Product.advise(Product.ADVISOR, folder, "s")).orElseThrow();
  }

  @Test
  void theKilkasReasonIsMeyInEveryFormat() {
    for (String format : new String[] {"text", "json", "html"}) {
      assertThat(Product.run(Product.HOME, "advise", "stocks/kilka.yaml", "--format", format).out())
          .containsPattern("(Why|\"reason\").{1,12}The objective is maximum economic yield");
    }
  }

  @Test
  void aUsersCapIsTheReasonOnlyWhereItBinds() {
    assertThat(reason(CAPPED, "biomass: 5000")).isEqualTo("The ports can land only 300 t.");
    assertThat(reason(CAPPED, "biomass: 2000")).isEqualTo("A tenth is taken.");
  }

  @Test
  void aClauseWithNoSentenceIsToldByItsName() {
    assertThat(
            reason(
                "extends: common\nclauses: [{name: Article 4, set: abc, to: biomass / 10}]",
                "biomass: 2000"))
        .isEqualTo("The clause \"Article 4\" sets abc to 200 t.");
  }

  @Test
  void aBufferIsToldAfterWhatItWasTakenFrom() {
    assertThat(reason(TENTH + "parameters: {management_buffer: 0.2}", "biomass: 2000"))
        .isEqualTo("A tenth is taken; a management buffer of 20% is held back.");
  }

  @Test
  void aLimitOnChangeIsTheReasonOnlyWhereItBinds() {
    String policy = TENTH + "parameters: {max_increase: 0.1}";
    assertThat(reason(policy, "biomass: 2000, previous_tac: 100"))
        .isEqualTo("The TAC may rise by at most 10% from 100 t, so 200 t becomes 110 t.");
    assertThat(reason(policy, "biomass: 2000, previous_tac: 190")).isEqualTo("A tenth is taken.");
  }

  @Test
  void noExampleIsExplainedByAStepThatChangedNothing() {
    for (String policy : Product.SHIPPED.policyNames()) {
      for (Example example : Product.SHIPPED.examples(policy)) {
        Advice advice = Product.ADVISOR.advise(example.dossier().get());
        assertThat(Reason.of(advice).isPresent()).isEqualTo(advice.values().has("tac"));
        assertThat(new Headline(advice).why())
            .as(example.name())
            .doesNotContain(
                "no limit lifts",
                "Nothing caps",
                "is not applied",
                "was not applied",
                "No limit on change",
                "no management buffer");
      }
    }
  }
}
