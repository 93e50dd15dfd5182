package dev.plimsoll.input.stock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          estimats: {}                                      | Did you mean "estimates"?
          estimates: {biomas: 1}                            | Did you mean "biomass"?
          estimates: {Bmsy: 1}                              | Did you mean "b_msy"?
          estimates: {tac: 1}                               | cannot be given
          estimates: {alpha: 0.1}                           | Move it under parameters
          policy: five-teir                                 | Did you mean "five-tier"?
          models: {equilibrum: {}}                          | Did you mean "equilibrium"?
          models: {equilibrium: {from: fox}}                | Did you mean "form"?
          name: Again                                       | is given twice: here and on line 1
          estimates: {m: 0.1, M: 0.2}                       | is given twice
          data: [{year: 2020, catch: 1}, {year: 2020, catch: 2}] | 2020
          estimates: {biomass: -5}                          | It must be a number of 0 or more
          estimates: {biomass: .nan}                        | not a number
          estimates: {biomass: .inf}                        | not a number
          estimates: {biomass: 1e999}                       | beyond
          estimates: {biomass: '1,200'}                     | thousands separator
          estimates: {biomass: 4,500}                       | thousands separator
          estimates: {biomass: }                            | biomass is empty
          estimates: {b_msy: 0}                             | It must be a number above 0
          estimates: {biomass: *other}                      | alias
          estimates: [1, 2]                                 | It must be keys with values
          economics: {price: 5}                             | cost_per_effort is missing
          data: missing.csv                                 | There is no file missing.csv
          year: 20.5                                        | whole number
          notes: a: b                                       | not valid YAML
          notes: [[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]] | nest more than 20 deep
          biology: {age_capture: 9, age_max: 8}             | less than age_max
          biology: {maturity: {1: 1.5}}                     | It must be a number from 0 to 1
          species: [{id: a, catch_share: 1}, {id: A, catch_share: 1}] | listed twice
          species: [{id: a, catch_share: 0}]                | Every catch_share is 0
          species: [{id: economics, catch_share: 1}]        | cannot be a species' id
          models: [per_recruit]                             | needs a life history
          """)
  void aMistakeIsRefusedWithItsFileLineCauseAndCure(String line, String message) {
    Path stock = Product.write(folder, "hake.yaml", "name: Hake\n" + line + "\n");

    Product.Ran ran = Product.run(folder, "advise", stock.toString());

    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.err()).startsWith("error: " + stock + ":2: ").contains(message).hasLineCount(1);
  }

  @Test
  void aFileOverTheLimitIsRefused() {
    Path stock = Product.write(folder, "hake.yaml", "name: Hake\n" + "# filler\n".repeat(150_000));

    assertThat(Product.refusal(() -> Product.advise(stock)))
        .startsWith("hake.yaml: The file is larger than the limit of 1 MB");
  }

  @Test
  void textThatLooksLikeSomethingElseStaysText() {
    Stock stock =
        Product.advise(Product.write(folder, "s.yaml", "name: NO\nsource: 27.10\nnotes: ${HOME}"))
            .stock();

    assertThat(List.of(stock.name(), stock.source(), stock.notes()))
        .containsExactly("NO", "27.10", "${HOME}");
  }

  @Test
  void aNameAloneIsAStock() {
    assertThat(Product.label(Product.advise(""), "tier")).isEqualTo("none");
  }

  @Test
  void aFencedWorkspaceReachesNothingOutsideByPathOrByLink(@TempDir Path outside)
      throws IOException {
    Path secret = Product.write(outside, "secret.csv", "year,catch\n2020,1\n");
    Files.createSymbolicLink(folder.resolve("link.csv"), secret);
    Workspace fenced = Workspace.fenced(folder, List.of());

    for (String path :
        List.of(
            secret.toString(), folder.relativize(secret).toString(), "link.csv", "../absent.csv")) {
      StockFile stock =
          new StockFile(Product.write(folder, "s.yaml", "name: S\ndata: " + path), "s.yaml");
      assertThat(Product.refusal(() -> fenced.load(stock, Choices.NONE)))
          .contains("is outside the workspace");
    }
  }
}
