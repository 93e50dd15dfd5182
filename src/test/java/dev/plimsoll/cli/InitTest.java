package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.draft.Preview;
import dev.plimsoll.input.draft.Selection;
import dev.plimsoll.input.draft.StockDraft;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.Location;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
  @TempDir Path folder;

  private Product.Ran init(String... more) {
    return Product.run(
        folder,
        Stream.concat(Stream.of("init", folder.resolve("new").toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  private Product.Ran draft(String name, String text) {
    return init("--from", Product.write(folder, name, text).toString(), "--format", "json");
  }

  private static String kilka() throws IOException {
    return Files.readString(Product.HOME.resolve("stocks/kilka.csv"));
  }

  @Test
  void makesAWorkspaceWhoseExamplesAndGuideWork() throws IOException {
    assertThat(init().out()).contains("stocks/kilka.yaml", "plimsoll advise stocks");
    Path made = folder.resolve("new");
    assertThat(made.resolve("policies")).isEmptyDirectory();
    assertThat(made.resolve("rules")).isEmptyDirectory();
    String guide = Files.readString(made.resolve("README.md"));
    Product.write(made, "policies/council.yaml", guide.substring(guide.indexOf("    title:")));
    Product.Ran advised =
        Product.run(made, "advise", "kilka", "--policy", "council", "--format", "json");
    assertThat(advised.json().at("/advice/0/values/tac/value").asDouble())
        .isCloseTo(0.9 * 22_883.26, within(0.1));
  }

  @Test
  void overwritesNothingAndPairsNoExampleWithAUsersData() throws IOException {
    Path own = Product.write(folder, "new/stocks/kilka.csv", "mine");
    assertThat(init().words()).contains("left alone - stocks/kilka.csv");
    assertThat(own.resolveSibling("kilka.yaml")).doesNotExist();
    assertThat(draft("kilka.csv", kilka()).exit()).isEqualTo(2);
    assertThat(own).hasContent("mine");
    assertThat(draft("other.csv", kilka()).exit()).isZero();
    assertThat(draft("other.csv", kilka()).err()).contains("other.yaml", "nothing is overwritten");
  }

  @Test
  void draftsAStockThatCanBeAdvisedOn() throws IOException {
    Product.Ran ran =
        draft("kilka #1.csv", kilka().replace(',', ';').replace("catch", "Landings (t)"));
    assertThat(ran.json().at("/draft/models").toString())
        .isEqualTo("[\"equilibrium\",\"surplus_production\"]");
    Advice advice = Product.advise(folder.resolve("new/stocks/kilka #1.yaml"));
    assertThat(Product.number(advice, "msy")).isCloseTo(22_883.26, within(0.1));
    assertThat(advice.stock().name()).isEqualTo("kilka #1");
  }

  @Test
  void offersOnlyWhatTheDataSupport() throws IOException {
    String catches = kilka().replace("effort", "price");
    assertThat(draft("a.csv", catches).json().at("/draft/models").toString())
        .isEqualTo("[\"catch_msy\"]");
    assertThat(draft("b.csv", catches.replace("2009,25483", "2009,")).json().at("/draft/models"))
        .isEmpty();
  }

  @Test
  void draftsTheCalendarAndAnAssessment() {
    draft("a.csv", "سال,صید\n۱۳۸۲,۵\n");
    assertThat(Product.advise(folder.resolve("new/stocks/a.yaml")).stock().year()).contains(2004);
    draft("b.csv", "BtoBmsy,FtoFmsy\n" + "0.5,2\n".repeat(20));
    assertThat(Product.label(Product.advise(folder.resolve("new/stocks/b.yaml")), "kobe"))
        .isEqualTo("red");
  }

  @Test
  void letsTheUserChooseColumnsWhenNoneIsRecognised() {
    assertThat(
            draft("a.csv", "Fangstatistik\nJahr;Fang\n2003;1,5\n")
                .json()
                .at("/draft/problem")
                .asText())
        .contains("\"Jahr\", \"Fang\"");
    Path stock = folder.resolve("new/stocks/a.yaml");
    Preview preview =
        Preview.of(
            Folder.holding(stock, "a.yaml", Optional.empty())
                .dataFile(Node.typed("file", "a.csv", Location.of("form"))),
            Optional.empty());
    assertThat(preview.headings()).containsExactly("Jahr", "Fang");
    assertThat(preview.rows()).containsExactly(List.of("2003", "1,5"));
    String name = "Cod\"\npolicy: other # \\";
    StockDraft chosen =
        StockDraft.of(
            name,
            "a.csv",
            preview,
            new Selection(Map.of("year", "Jahr", "catch", "Fang"), Map.of(), Map.of("unit", "kt")));
    Advice advice = Product.advise(Product.write(folder, "new/stocks/a.yaml", chosen.text()));
    assertThat(advice.stock().name()).isEqualTo(name);
    assertThat(Product.number(advice, "catch")).isEqualTo(1500);
  }
}
