package dev.plimsoll.workspace.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LiveWorkspaceTest {
  /** Tier 4a gives the MSY as the ABC. */
  private static final String STOCK =
      "name: A\npolicy: own\nestimates: {msy: 1000, cpue_msy: 2, cpue: 3}\n";

  @TempDir Path root;
  private LiveWorkspace live;

  @BeforeEach
  void open() {
    Product.write(root, "stocks/a.yaml", STOCK);
    Product.write(root, "policies/own.yaml", "extends: parent\n");
    buffer("0.1");
    live = new LiveWorkspace(root, Product.ADVISOR);
  }

  @Test
  void anEditionIsUntouchedByLaterEdits() {
    WorkspaceVersion first = live.refresh();
    buffer("0.25");
    assertThat(tac(live.refresh(), "a")).isEqualTo(750);
    assertThat(tac(first, "a")).isEqualTo(900);
  }

  @Test
  void aBrokenPolicyHoldsBackEveryEditOfPoliciesButNoStock() {
    buffer("0.25");
    Product.write(root, "policies/own.yaml", "extends: parent\nparameters: {alpha: lots}\n");
    Product.write(root, "stocks/a.yaml", STOCK.replace("1000", "2000"));
    WorkspaceVersion held = live.refresh();
    assertThat(held.heldBack().orElseThrow().describe()).startsWith("policies/own.yaml:2");
    assertThat(tac(held, "a")).isEqualTo(1800);

    Product.write(root, "policies/own.yaml", "extends: parent\n");
    assertThat(live.refresh().heldBack()).isEmpty();
    assertThat(tac(live.refresh(), "a")).isEqualTo(1500);
  }

  @Test
  void brokenRulesAndABrokenVocabularyAreHeldBack() throws IOException {
    for (String name : List.of("rules/tac.drl", "vocabulary.yaml")) {
      Path file = Product.write(root, name, "rule \"unfinished\" when [");
      assertThat(live.refresh().heldBack().orElseThrow().where().file()).isEqualTo(name);
      assertThat(tac(live.refresh(), "a")).isEqualTo(900);
      Files.delete(file);
    }
    assertThat(live.refresh().heldBack()).isEmpty();
  }

  @Test
  void aNewPolicyThatIsBrokenHoldsNothingBack() {
    Product.write(root, "policies/new.yaml", "extends: nothing\n");
    buffer("0.25");
    assertThat(tac(live.refresh(), "a")).isEqualTo(750);
    assertThat(live.refresh().policies().failures()).extracting(Failure::id).containsExactly("new");
  }

  @Test
  void aBrokenStockKeepsItsLastGoodAdviceBesideItsError() {
    for (String broken : List.of("name: [", "name: A\nyeer: 1")) {
      Product.write(root, "stocks/a.yaml", broken);
      ServedStock.State state = live.refresh().stock("a").orElseThrow().state();
      assertThat(Product.number(state.served(), "tac")).isEqualTo(900);
      assertThat(Product.refusal(state::present)).startsWith("stocks/a.yaml:");
    }
  }

  @Test
  void aDataFileIsWatchedWhereverItIsEvenBeforeItExists() {
    Product.write(root, "stocks/b.yaml", "name: B\ndata: ../tables/b.csv\n");
    assertThat(live.refresh().stock("b").orElseThrow().state().advice()).isEmpty();
    for (int caught : List.of(40, 400)) {
      Product.write(root, "tables/b.csv", "year,catch\n2020," + caught + "\n");
      assertThat(Product.number(live.refresh().stock("b").orElseThrow().state().present(), "catch"))
          .isEqualTo(caught);
    }
  }

  @Test
  void adviceIsNotWorkedOutAgainForAnEditThatCannotTouchIt() {
    Advice before = live.refresh().stock("a").orElseThrow().state().present();
    Product.write(root, "stocks/b.yaml", STOCK);
    assertThat(live.refresh().stock("a").orElseThrow().state().present()).isSameAs(before);
  }

  @Test
  void onlyTheStocksWhoseFilesOrPoliciesWereTouchedAreReadAgain() {
    Product.write(root, "stocks/b.csv", "year,catch\n2020,40\n");
    Product.write(root, "stocks/b.yaml", "name: B\ndata: b.csv\n");
    WorkspaceVersion first = live.refresh();
    Product.write(root, "stocks/a.yaml", STOCK.replace("1000", "2000"));
    WorkspaceVersion second = live.refresh();
    assertThat(second.stocks().get("b")).isSameAs(first.stocks().get("b"));
    assertThat(tac(second, "a")).isEqualTo(1800);

    Product.write(root, "stocks/b.csv", "year,catch\n2020,400\n");
    WorkspaceVersion third = live.refresh();
    assertThat(third.stocks().get("a")).isSameAs(second.stocks().get("a"));
    assertThat(Product.number(third.stock("b").orElseThrow().state().present(), "catch"))
        .isEqualTo(400);
  }

  @Test
  void aPolicyOutsideThePoliciesFolderIsWatchedWithItsParent() {
    Product.write(root, "plans/child.yaml", "extends: parent.yaml\n");
    Product.write(root, "stocks/a.yaml", STOCK.replace("own", "../plans/child.yaml"));
    for (double share : List.of(0.5, 0.25)) {
      Product.write(
          root,
          "plans/parent.yaml",
          "extends: five-tier\nparameters: {management_buffer: " + share + "}\n");
      assertThat(tac(live.refresh(), "a")).isEqualTo(1000 * (1 - share));
    }
  }

  private void buffer(String share) {
    Product.write(
        root,
        "policies/parent.yaml",
        "extends: five-tier\nparameters: {management_buffer: " + share + "}\n");
  }

  private static double tac(WorkspaceVersion version, String id) {
    return Product.number(version.stock(id).orElseThrow().state().present(), "tac");
  }
}
