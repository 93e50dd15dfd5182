package dev.plimsoll.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.live.ServedStock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final List<ServedStock.State> STOCKS =
      List.of(
          stock("heavy", "units: {catch: t}\nestimates: {msy: 2, cpue_msy: 2, cpue: 3}"),
          stock("کیلکا", "units: {catch: kg}\nestimates: {msy: 900, cpue_msy: 2, cpue: 3}"),
          new ServedStock.State(
              "broken",
              Optional.empty(),
              Optional.of(new BadInputException(Location.of("broken.yaml"), "Bad.", ""))));

  @Test
  void tacsSortByWeightAndAStockWithoutOneComesLastEitherWay() {
    assertThat(ids("", "tac")).containsExactly("کیلکا", "heavy", "broken");
    assertThat(ids("", "-tac")).containsExactly("heavy", "کیلکا", "broken");
  }

  @Test
  void aPersianNameIsFoundFromAnArabicKeyboard() {
    assertThat(ids("كيلكا", "")).containsExactly("کیلکا");
    assertThat(ids("4A HEAVY", "")).containsExactly("heavy");
  }

  private static List<String> ids(String search, String sort) {
    return Portfolio.of(STOCKS, search, sort).lines().stream()
        .map(line -> line.state().id())
        .toList();
  }

  private static ServedStock.State stock(String id, String yaml) {
    return new ServedStock.State(id, Optional.of(Product.advise(yaml)), Optional.empty());
  }
}
