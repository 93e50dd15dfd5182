package dev.plimsoll.engine;

import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.problem.Location;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rule here is in a real loop, which no interrupt ends. Only the test's end lets it go. */
class LoopingRulesTest {
  private static final String SPINNING = "plimsoll.test.spinning";
  private static final Duration PATIENCE = Duration.ofMillis(400);
  private static final Goal WHOLE = new Goal(Set.of(), List.of());
  private static final Document RULES =
      new Document(
          "rules/local.drl",
          """
      rule "Halving" when Quantity( name == "msy", $msy : value ) then
        while ($msy < 10 && Boolean.getBoolean("%s")) { }
      end
      rule "The ABC" when Quantity( name == "catch", $catch : value ) then advice.conclude("abc", $catch); end
      """
              .formatted(SPINNING));

  private final Engine engine = new Engine();
  private final RuleBook book = engine.book(List.of(RULES));
  private final Notation notation = new Notation(Product.SHIPPED.vocabulary(), Units.DEFAULT);

  @BeforeEach
  void spin() {
    fire(500, Duration.ofSeconds(30));
    System.setProperty(SPINNING, "true");
  }

  @AfterEach
  void letGo() {
    System.clearProperty(SPINNING);
  }

  @Test
  void aLoopOnOneWhatIfIsLoggedAndOtherStocksKeepWorking() {
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger(StuckRuns.class.getName());
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            logged.add(entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    log.addHandler(handler);
    String refusal = refusal(() -> fire(1, PATIENCE));
    log.removeHandler(handler);

    assertThat(refusal).startsWith("rules/local.drl:1: The rule \"Halving\" loops");
    assertThat(logged).singleElement().asString().startsWith(refusal);
    assertThat(fire(500, Duration.ofSeconds(30)).number("abc")).hasValue(70);
    // The same what-if again takes no second thread.
    assertThat(refusal(() -> fire(1, PATIENCE))).isEqualTo(refusal);
    assertThat(engine.stuckRuns().descriptions()).containsExactly(refusal);
    assertThat(engine.stuckRuns().anyRuleBarred()).isFalse();
  }

  @Test
  void aRuleThatKeepsLoopingIsBarredAndStocksThatDoNotFireItStillWork() {
    IntStream.rangeClosed(1, StuckRuns.MOST_FOR_A_RULE)
        .forEach(msy -> refusal(() -> fire(msy, PATIENCE)));

    assertThat(engine.stuckRuns().anyRuleBarred()).isTrue();
    assertThat(refusal(() -> fire(9, Duration.ofSeconds(30)))).contains("no longer fired");
    assertThat(engine.stuckRuns().descriptions()).hasSize(StuckRuns.MOST_FOR_A_RULE);
    assertThat(book.fire(List.of(given("catch", 70)), WHOLE, notation).number("abc")).hasValue(70);
  }

  private Outcome fire(double msy, Duration patience) {
    return book.fire(List.of(given("msy", msy), given("catch", 70)), WHOLE, notation, patience);
  }

  private static Fact given(String name, double value) {
    return new Quantity(name, value, Origin.read(Origin.Kind.STOCK, Location.of("stock.yaml"), ""));
  }
}
