package dev.plimsoll.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.input.policy.ClauseTemplate;
import dev.plimsoll.input.policy.PolicyEdit;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.chart.ClauseCharts;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Values;
import dev.plimsoll.workspace.Example;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.live.KeptExample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ClauseFormTest {
  private static final Document FILE =
      new Document(
          "policies/plan.yaml",
          """
      # Agreed in council
      extends: five-tier
      parameters:
        alpha: {from: {2027: 0.2}}   # article 2
        management_buffer: 0.1
      clauses:
      # The cap
      - {set: ceiling.cap, to: 0.9 * abc, source: Article 3}
      # The floor
      - set: ceiling.other
        to: abc   # for now

      # Worked by the secretariat
      examples:
        - {name: One, stock: {year: 2027}, expect: {tac: absent}}
      """);

  @Test
  void aFormThatIsSentBackUnchangedLeavesTheFileAlone() {
    assertThat(
            edited(
                Map.of("0.to", "0.9 * abc", "2.key", "alpha", "2.value", "", "3.value", "0.1"), ""))
        .isEqualTo(FILE.text());
  }

  @Test
  void aChangeKeepsTheCommentsAndWhatTheFormDoesNotShow() {
    assertThat(edited(Map.of("0.to", "0.8 * abc"), "up 1"))
        .contains(
            "# Agreed in council",
            "# article 2",
            "clauses:\n# The floor\n- set: ceiling.other\n  to: abc   # for now\n",
            "- set: ceiling.cap\n  to: 0.8 * abc\n  source: Article 3\n\n# Worked by the secretariat\nexamples:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b",
        "x # y",
        "- z",
        "{abc} t",
        "'",
        "\"",
        "one\nrules: [evil]",
        "null",
        "*alias",
        "[1, 2]",
        "سهم: ۱۰٪"
      })
  void whatIsTypedStaysText(String typed) {
    Node root = YamlReader.read(new Document("p", edited(Map.of("0.says", typed), "add clause")));

    assertThat(root.itemsOf("clauses").get(0).textOf("says")).isEqualTo(typed);
    assertThat(root.entries())
        .extracting(Node::key)
        .containsExactly("extends", "parameters", "clauses", "examples");
  }

  @Test
  void eachTemplateGivesATacOnTheKilkaAndItsAdviceCanBeKept(@TempDir Path home) throws IOException {
    Served.copyStocks(home, "kilka.yaml", "kilka.csv");
    for (ClauseTemplate template : ClauseTemplate.all()) {
      Document policy = template.addTo(PolicyEdit.extending("plan", "A plan", "five-tier"));
      Workspace workspace = Workspace.fenced(home, List.of(policy));
      Choices choices =
          Choices.NONE
              .withPolicy("plan")
              .carrying(
                  List.of(
                      new Quantity(
                          "previous_tac",
                          18_000,
                          Origin.read(Origin.Kind.LEDGER, Location.of("ledger"), ""))));
      Advice advice = Product.ADVISOR.advise(workspace.load(workspace.stocks().get(0), choices));

      assertThat(Product.number(advice, "tac")).as(template.id()).isPositive();
      assertThat(advice.policy().logic().doubts()).isEmpty();
      assertThat(
              new ClauseCharts(advice.policy(), advice.dossier().vocabulary(), List.of(advice))
                  .all())
          .hasSize(template.id().equals("split") ? 0 : 1);
      assertKept(home, policy, advice);
    }
  }

  @Test
  void theAdviceOnEveryReleasedStockCanBeKept() {
    for (Path home :
        List.of(Product.HOME, Product.HOME.resolve("src/test/resources/release-1.0.0/workspace"))) {
      Workspace workspace = Workspace.open(home);
      for (StockFile stock : workspace.stocks()) {
        Advice advice = Product.ADVISOR.advise(workspace.load(stock, Choices.NONE));
        assertKept(home, advice.policy().file(), advice);
      }
    }
  }

  private static void assertKept(Path home, Document policy, Advice advice) {
    KeptExample kept = new KeptExample(advice);
    List<Example> examples =
        Workspace.fenced(home, List.of(kept.addTo(policy))).examples(policy.stem());
    Example example = examples.get(examples.size() - 1);
    Values again = Product.ADVISOR.advise(example.dossier().get()).values();

    assertThat(example.name()).isEqualTo(kept.name());
    assertThat(example.expectations()).extracting(Example.Expectation::name).contains("tac");
    assertThat(example.expectations())
        .as(kept.name())
        .allMatch(expected -> expected.metBy(again.get(expected.name())));
  }

  private static String edited(Map<String, String> sent, String action) {
    return new ClauseForm(FILE).edited(key -> Optional.ofNullable(sent.get(key)), action).text();
  }
}
