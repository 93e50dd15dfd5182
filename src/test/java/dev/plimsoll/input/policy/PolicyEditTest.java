package dev.plimsoll.input.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NotBlank;
import org.junit.jupiter.api.Test;

class PolicyEditTest {
  private static final List<String> LAYOUTS =
      List.of(
          "extends: five-tier",
          "extends: five-tier # one\n# two\n",
          "# one 🐟\nextends: five-tier\nparameters: # two\nnotes: >\n  Words\n",
          "extends: five-tier\nparameters: {} # one\n",
          "extends: five-tier\nparameters: {tier5_years: 4} # one\n",
          "extends: five-tier\nparameters:\n    tier5_years: 4 # one\n\n# two\ntitle: T\n",
          "extends: five-tier\nparameters:\n  # one 🐟\n  Alpha: \"0.3\"   # two\n",
          "extends: five-tier\nparameters:\n  alpha:\n    value: 0.3 # one\n    means: >\n      Words\n# two\n",
          "extends: five-tier\nparameters:\n  alpha:\n    max: 0.9 # one\n  tier5_years: 4\n",
          "extends: five-tier\nparameters:\n  alpha: {from: {2005: 0.3}} # one\n",
          "{\"extends\": \"five-tier\"}");

  @Test
  void aValueIsSetInAnyLayoutAndEveryCommentStays() {
    for (String layout : LAYOUTS) {
      Policy before = policy(layout);
      Document now =
          PolicyEdit.apply(
              before,
              List.of(
                  new PolicyEdit.Change(
                      "alpha", before.parameters().get("alpha").settings().lastKey(), "۰٫۲")));
      Document later =
          PolicyEdit.apply(before, List.of(new PolicyEdit.Change("alpha", 2030, "0.2")));
      assertThat(alpha(policy(now.text()), 2020)).as(now.text()).isEqualTo(0.2);
      assertThat(alpha(policy(later.text()), 2030)).as(later.text()).isEqualTo(0.2);
      assertThat(alpha(policy(later.text()), 2029)).as(later.text()).isEqualTo(alpha(before, 2029));
      for (Document edited : List.of(now, later)) {
        assertThat(comments(edited.text())).isEqualTo(comments(layout));
        assertThat(PolicyWords.settings(policy(edited.text()).parameters().get("tier5_years")))
            .isEqualTo(PolicyWords.settings(before.parameters().get("tier5_years")));
      }
    }
  }

  @Test
  void inAShippedPolicyOneLineChanges() {
    Policy policy = Product.SHIPPED.policy("five-tier");
    Document edited =
        PolicyEdit.apply(policy, List.of(new PolicyEdit.Change("alpha", Parameter.ALWAYS, "0.2")));
    assertThat(edited.text())
        .isEqualTo(policy.file().text().replaceFirst("value: 0.05", "value: 0.2"));
  }

  @Test
  void aValueOutOfRangeOrWithYamlInItIsRefused() {
    for (String typed : List.of("7", "", "0.1\nrules: [other]")) {
      List<PolicyEdit.Change> change =
          List.of(new PolicyEdit.Change("alpha", Parameter.ALWAYS, typed));
      assertThat(Product.refusal(() -> PolicyEdit.apply(policy(LAYOUTS.get(0)), change)))
          .startsWith("alpha: alpha ");
    }
  }

  @Property(tries = 300, seed = "8")
  void anyTextStaysOneValue(@ForAll @NotBlank String text) {
    Node root =
        YamlReader.read(
            YamlEdit.set(new Document("a.yaml", "a: 1\nb: {c: 2}\n"), List.of("b", "d"), text));
    assertThat(root.entries()).hasSize(2);
    assertThat(root.entriesOf("b").stream().map(Node::scalar)).containsExactly("2", text);
  }

  @Test
  void anEntryOfAnyShapeCanBeEmptiedAndFilledAgain() {
    for (String data :
        List.of(
            " a.csv",
            "\n- {year: 1}\n- {year: 2}",
            "\n  file: a.csv\n  sum: true",
            " [1, 2]",
            "")) {
      Document emptied =
          YamlEdit.copy(
              new Document("a.yaml", "data:" + data + "\n# one\nseed: 1\n"),
              List.of("data"),
              YamlReader.read(new Document("b.yaml", "{}")));
      assertThat(YamlEdit.set(emptied, List.of("data", "file"), "b.csv").text())
          .isEqualToNormalizingWhitespace("data: {file: b.csv}\n# one\nseed: 1\n");
    }
  }

  private static Policy policy(String text) {
    return Workspace.fenced(Product.HOME, List.of(new Document("policies/own.yaml", text)))
        .policy("own");
  }

  private static Object alpha(Policy policy, int year) {
    return policy.parameters().get("alpha").in(Optional.of(year)).value().orElseThrow().content();
  }

  private static List<String> comments(String text) {
    return Pattern.compile("#.*").matcher(text).results().map(found -> found.group()).toList();
  }
}
