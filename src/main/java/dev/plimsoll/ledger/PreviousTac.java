package dev.plimsoll.ledger;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;

/** Takes the TAC approved for one year as the next year's {@code previous_tac}. */
public final class PreviousTac {
  private static final String CURE = "or give previous_tac under estimates instead.";

  private PreviousTac() {}

  /** The value for {@link Choices#carrying}, in the stock's present unit. */
  public static Value of(Ledger ledger, Stock stock) {
    int year =
        stock
                .year()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            stock.where(),
                            "The stock has no year, so it has no previous one in the ledger.",
                            "Add a year, " + CURE))
            - 1;
    Approval approval =
        ledger
            .approved(stock.id(), year)
            .orElseThrow(
                () ->
                    new BadInputException(
                        stock.where(),
                        "The ledger has no approved TAC for " + stock.id() + " in " + year + ".",
                        "Approve one with \"plimsoll ledger approve\", " + CURE));
    String unit = stock.units().catches();
    boolean converted = !unit.equals(approval.unit());
    String detail =
        "decision %s, approved for %s by %s in entry %s%s%s"
            .formatted(
                approval.decision(),
                year,
                approval.stamp().by(),
                approval.id(),
                converted ? ", as " + Numbers.plain(approval.tac()) + " " + approval.unit() : "",
                approval.aboveAbc() ? ", ABOVE THE ABC" : "");
    return new Quantity(
        "previous_tac",
        converted ? convert(approval, stock) : approval.tac(),
        new Origin(Origin.Kind.LEDGER, detail, Optional.empty(), "", List.of()));
  }

  private static double convert(Approval approval, Stock stock) {
    String unit = stock.units().catches();
    return Mass.kilogramsIn(approval.unit())
        .flatMap(from -> Mass.kilogramsIn(unit).map(to -> approval.tac() * from / to))
        .orElseThrow(
            () ->
                new BadInputException(
                    stock.where(),
                    "The TAC was approved in %s, which cannot be converted to %s."
                        .formatted(
                            BadInputException.quote(approval.unit()),
                            BadInputException.quote(unit)),
                    "Use the same unit, " + CURE));
  }
}
