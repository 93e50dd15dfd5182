package dev.plimsoll.web.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlBlocks;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.io.yaml.YamlTree;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.view.AdviceAndDecisions;
import dev.plimsoll.workspace.draft.NextYear;
import dev.plimsoll.workspace.live.KeptExample;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NextYearTest {
  private static final String COD =
      "name: Cod\nyear: %s\nparameters: {max_increase: 0.1}\nestimates: {msy: 2000, cpue_msy: 1, cpue: 2%s}\n";
  private static final Author ANN = Author.named("Ann");

  @TempDir Path root;
  private LedgerService ledger;
  private AdviceService service;
  private StockEditor editor;

  @AfterEach
  void close() {
    ledger.close();
  }

  @Test
  void theAdviceFollowsApprovalsAndWithdrawalsMadeByAnotherProcess() {
    serve(COD.formatted(2030, ""));
    ledger.record(advice(), Optional.empty(), ANN);
    start(Map.of("set.cpue", "2"));
    assertThat(tac()).isEqualTo(2000);
    Product.run(root, "ledger", "approve", "1", "--by", "Bo", "--tac", "1000", "--reason", "Vote");
    assertThat(tac()).isEqualTo(1000 * 1.1);

    WorkspaceVersion version = service.version();
    Choices wider = Choices.NONE.withSet(Map.of("max_increase", "0.5"));
    assertThat(Product.number(service.whatIf(version, "cod", wider), "tac")).isEqualTo(1500);
    Choices otherYear = new Choices(Optional.empty(), Optional.of(2030), Map.of(), List.of());
    assertThat(service.whatIf(version, "cod", otherYear).values().has("previous_tac")).isFalse();
    assertThat(
            service
                .propose(
                    new Document("policies/five-tier-2.yaml", "title: Two\nextends: five-tier\n"))
                .effects())
        .singleElement()
        .satisfies(
            effect ->
                assertThat(Product.number(effect.after().present(), "tac")).isEqualTo(1000 * 1.1));

    ledger.withdraw(1, ANN, "Annulled");
    assertThat(tac()).isEqualTo(2000);
  }

  @Test
  void whatChangedSinceADecisionIsNamed() {
    Product.write(root, "stocks/cod.csv", "year,catch\n2028,100\n2029,100\n");
    serve(COD.formatted(2030, "") + "data: cod.csv\n");
    ledger.record(advice(), Optional.empty(), ANN);
    assertThat(standing().changed()).isEmpty();
    Product.write(root, "stocks/cod.csv", "year,catch\n2028,100\n2029,1200\n");
    service.refresh();
    assertThat(standing().changed()).isEqualTo("the data");
    start(Map.of("set.cpue", "2"));
    assertThat(standing().recordedThisYear()).isFalse();
  }

  @Test
  void aTypedTacStaysWithItsYearAndLastYearsEstimateIsAskedForAgain() {
    serve(COD.formatted(2030, ", previous_tac: 500"));
    assertThat(tac()).isEqualTo(500 * 1.1);
    assertThat(Product.refusal(() -> start(Map.of()))).contains("is not given");
    start(Map.of("set.cpue", "۳"));
    assertThat(advice().stock().year()).contains(2031);
    assertThat(Product.number(advice(), "cpue")).isEqualTo(3);
    assertThat(advice().values().has("previous_tac")).isFalse();
    assertThat(editor.open("cod").document().text()).contains("previous_tac: {2029: 500}");
  }

  @Test
  void anUploadThatMovesTheYearLeavesATypedTacBehind() {
    String text = "name: Cod\nestimates: {previous_tac: 500}\ndata: [{year: 2029, catch: %s}]\n";
    serve(text.formatted("400"));
    FileDraft old = editor.open("cod");
    assertThat(editor.updated(old, text.formatted("450")).document().text())
        .contains("previous_tac: 500");
    assertThat(
            editor.updated(old, text.formatted("400}, {year: 2030, catch: 450")).document().text())
        .contains("previous_tac: {2029: 500}");
  }

  @Test
  void newRowsJoinTheSeriesOfAFileInTheStocksUnitAndAtTheSurveysTime() {
    Product.write(
        root, "stocks/cod.csv", "year,catch (kg),Survey\n2028,100000,4\n2029,120000,5\n2030,,6\n");
    serve(
        "name: Cod\ndata: {file: cod.csv, columns: {cpue_spring: Survey}, timing: {cpue_spring: 0.25}}\n");
    assertThat(
            editor.nextYear(advice()).rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(NextYear.Cell::field)
                .filter(field -> !field.isEmpty()))
        .containsExactly("catch.2030", "cpue_spring.2031");
    assertThat(Product.refusal(() -> start(Map.of("cpue_spring.2031", "7"))))
        .contains("needs the catch of 2030");
    assertThat(Product.refusal(() -> start(Map.of("catch.2030", "-1"))))
        .contains("Catch in 2030 is -1");
    assertThat(Product.refusal(() -> start(Map.of("catch.2030", "1}, {year: 9"))))
        .contains("not a number");

    start(Map.of("catch.2030", "1,300", "cpue_spring.2031", "7"));
    start(Map.of("catch.2031", "140", "cpue_spring.2032", "8"));
    History history = advice().stock().history();
    assertThat(advice().stock().year()).contains(2032);
    assertThat(history.catches().orElseThrow().numbers()).containsExactly(100, 120, 1300, 140);
    Series index = history.indices().get(0);
    assertThat(history.indices()).hasSize(1);
    assertThat(index.numbers()).containsExactly(4, 5, 6, 7, 8);
    assertThat(index.timing().get(2032)).isEqualTo(0.25);
  }

  @Test
  void effortThatTimesTheCatchRateKeepsItsTimeInNewRowsAndInAKeptExample() {
    Product.write(root, "stocks/cod.csv", "year,catch,effort\n2028,100,10\n2029,120,20\n");
    serve("name: Cod\ndata: {file: cod.csv, timing: 1}\n");
    start(Map.of("catch.2030", "90", "effort.2030", "30"));
    Series typed = advice().stock().history().indices().get(0);
    assertThat(advice().warnings()).noneMatch(warning -> warning.code().equals("partial-sum"));

    Document policy = new Document("p.yaml", "extends: five-tier\n");
    Node example =
        YamlReader.read(new KeptExample(advice()).addTo(policy)).itemsOf("examples").get(0);
    String rows =
        YamlBlocks.replace(
                new Document("kept.yaml", "name: Kept\n"),
                "data",
                YamlTree.of(example.require("stock").require("data")))
            .text();
    Series kept =
        Product.advise(Product.write(root, "kept.yaml", rows)).stock().history().indices().get(0);

    for (Series rate : List.of(typed, kept)) {
      assertThat(rate.points()).isEqualTo(Map.of(2028, 10.0, 2029, 6.0, 2030, 3.0));
      assertThat(rate.timing().values()).hasSize(3).allMatch(share -> share > 0.999);
    }
    String twice =
        "name: Twice\ndata: [{year: 2028, catch: 1, effort: 2}, {year: 2028.5, effort: 3}]";
    assertThat(Product.refusal(() -> Product.advise(Product.write(root, "twice.yaml", twice))))
        .contains("occurs twice");
  }

  @Test
  void aFigureForAYearThatHasARowGoesIntoThatRow() {
    serve(
        "name: Cod\ndata:\n  - {year: 2029, catch: 100, cpue: 5}\n  - {year: 2030, catch: null, cpue: 6}\n");
    start(Map.of("catch.2030", "110", "cpue.2031", "7"));
    assertThat(advice().stock().history().catches().orElseThrow().numbers())
        .containsExactly(100, 110);
    assertThat(advice().stock().history().indices().get(0).numbers()).containsExactly(5, 6, 7);
  }

  private void serve(String stock) {
    Product.write(root, "stocks/cod.yaml", stock);
    ledger = new LedgerService(root.resolve("ledger.db").toString(), false);
    service = new AdviceService(root, Product.ADVISOR, ApprovedValues.in(ledger));
    editor = new StockEditor(service);
  }

  private void start(Map<String, String> typed) {
    Document text = editor.nextYear(advice()).with(field -> typed.getOrDefault(field, ""));
    editor.save(new FileDraft(text, editor.open("cod").base()));
  }

  private AdviceAndDecisions standing() {
    return new AdviceAndDecisions(
        Optional.of(advice()), Optional.of(ledger.ofStocks(List.of("cod")).get("cod")));
  }

  private Advice advice() {
    return service.state(service.version(), "cod").present();
  }

  private double tac() {
    return Product.number(advice(), "tac");
  }
}
