package dev.plimsoll.ledger;

import dev.plimsoll.advice.CarriedAbc;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes {@code previous_tac} and {@code previous_abc} from the decision approved for the year
 * before. The values are for {@link Choices#carrying}, and are in the stock's present unit.
 */
public final class PreviousTac {
  private static final String CURE = "or give previous_tac under estimates instead.";

  private PreviousTac() {}

  /** The values, or a refusal if no approval is in force for the year before. */
  public static List<Value> of(Ledger ledger, Stock stock) {
    int year =
        stock
            .year()
            .orElseThrow(
                () ->
                    new BadInputException(
                        stock.where(),
                        "The stock has no year, so it has no previous one in the ledger.",
                        "Add a year, " + CURE));
    List<Value> values = ifApproved(ledger, stock);
    if (values.isEmpty()) {
      throw new BadInputException(
          stock.where(),
          "The ledger has no approved TAC for " + stock.id() + " in " + (year - 1) + ".",
          "Approve one with \"plimsoll ledger approve\", " + CURE);
    }
    return values;
  }

  /**
   * The values, or none if the stock has no year or no approval is in force for the year before. A
   * unit that cannot be converted is still refused.
   */
  public static List<Value> ifApproved(Ledger ledger, Stock stock) {
    return stock
        .year()
        .flatMap(year -> ledger.approvedAdvice(stock.id(), year - 1))
        .map(found -> values(found.getKey(), found.getValue(), stock))
        .orElse(List.of());
  }

  private static List<Value> values(Approval approval, StoredAdvice advice, Stock stock) {
    String source =
        "decision %s, approved for %s by %s in entry %s"
            .formatted(
                approval.decision(),
                approval.year().orElseThrow(),
                approval.stamp().by(),
                approval.id());
    List<Value> values = new ArrayList<>();
    values.add(
        carried(
            "previous_tac",
            approval.tac(),
            approval.unit(),
            stock,
            source + (approval.aboveAbc() ? ", ABOVE THE ABC" : "")));
    CarriedAbc.of(
            name ->
                advice
                    .value(name)
                    .map(StoredAdvice.Figure::content)
                    .filter(Double.class::isInstance)
                    .map(Double.class::cast))
        .ifPresent(
            abc ->
                values.add(
                    carried(
                        "previous_abc",
                        abc.amount(),
                        approval.unit(),
                        stock,
                        abc.name() + " of " + source)));
    return List.copyOf(values);
  }

  private static Value carried(
      String name, double amount, String unit, Stock stock, String source) {
    boolean same = unit.equals(stock.units().catches());
    String detail = same ? source : source + ", as " + Numbers.plain(amount) + " " + unit;
    return new Quantity(
        name,
        same ? amount : convert(amount, unit, stock),
        new Origin(Origin.Kind.LEDGER, detail, Optional.empty(), "", List.of()));
  }

  private static double convert(double amount, String approvedIn, Stock stock) {
    String unit = stock.units().catches();
    return Mass.kilogramsIn(approvedIn)
        .flatMap(from -> Mass.kilogramsIn(unit).map(to -> amount * from / to))
        .orElseThrow(
            () ->
                new BadInputException(
                    stock.where(),
                    "The TAC was approved in %s, which cannot be converted to %s."
                        .formatted(
                            BadInputException.quote(approvedIn), BadInputException.quote(unit)),
                    "Use the same unit, " + CURE));
  }
}
