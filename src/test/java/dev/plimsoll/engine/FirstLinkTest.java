package dev.plimsoll.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.support.Product;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A start links only the rules that its first stock, or the last start's, has needed. */
class FirstLinkTest {
  @Test
  void theTrailIsTheSameWhicheverRulesAreLinked() {
    List<Advice> whole =
        List.of(
            Product.shipped("kilka-complex"),
            Product.shipped("caspian-carp"),
            Product.shipped("kilka"));

    for (List<Advice> order : List.of(whole, whole.subList(1, 3))) {
      Engine fresh = new Engine();
      fresh.anticipate();
      for (Advice advice : order) {
        assertThat(trail(new Advisor(fresh).advise(advice.dossier()))).isEqualTo(trail(advice));
      }
    }
  }

  private static List<?> trail(Advice advice) {
    return advice.trace().stream()
        .map(step -> List.of(step.rule().name(), step.says(), step.outputs()))
        .toList();
  }
}
