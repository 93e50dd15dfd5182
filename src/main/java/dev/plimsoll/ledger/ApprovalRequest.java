package dev.plimsoll.ledger;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import java.util.Optional;

/**
 * What someone asks to approve.
 *
 * @param tac as it was typed, in the stock's unit; blank for the advised one
 * @param reason may be blank if the TAC is the advised one
 * @param confirmed whether the TAC is meant even if it looks like a slip of units
 */
public record ApprovalRequest(String tac, String reason, boolean confirmed) {
  public static final ApprovalRequest AS_ADVISED = new ApprovalRequest("", "", false);

  /** The place of a refusal that confirming would lift. */
  public static final Location UNCONFIRMED = Location.of("--confirm");

  private static final double MOST_TIMES_THE_ADVICE = 100;

  /** The TAC to approve for a decision, or a refusal. */
  double tacFor(Decision decision) {
    Decision.Summary advised = decision.summary();
    if (tac.isBlank()) {
      return advised
          .tac()
          .orElseThrow(
              () ->
                  EntryTexts.refusal(
                      "--tac",
                      "Decision " + decision.id() + " advised no TAC.",
                      "Give one, and a reason."));
    }
    // Adding zero turns a negative zero into zero.
    double asked =
        Node.typed("The TAC", tac, Location.of("--tac")).number(Range.NOT_NEGATIVE) + 0.0;
    if (advised.tac().equals(Optional.of(asked))) {
      return asked;
    }
    if (reason.isBlank()) {
      throw EntryTexts.refusal(
          "--reason",
          "A TAC other than the advised one ("
              + advised.tac().map(t -> Numbers.plain(t) + " " + advised.unit()).orElse("none")
              + ") needs a reason.",
          "Say why, or leave the TAC out to approve the advised one.");
    }
    Optional<String> slip = confirmed ? Optional.empty() : slip(asked, advised);
    if (slip.isPresent()) {
      throw EntryTexts.refusal(
          UNCONFIRMED.file(),
          "The TAC is %s %s, %s.".formatted(Numbers.plain(asked), advised.unit(), slip.get()),
          "Write it in "
              + advised.unit()
              + " with no thousands separator. If you do mean it, confirm that.");
    }
    return asked;
  }

  /** How the TAC looks like one in another unit, or one whose thousands were parted by a point. */
  private Optional<String> slip(double asked, Decision.Summary advised) {
    double scale = Math.max(advised.tac().orElse(0.0), advised.abc().orElse(0.0));
    if (scale > 0 && asked > MOST_TIMES_THE_ADVICE * scale) {
      return Optional.of(
          "about "
              + Numbers.rounded(Math.rint(asked / scale))
              + " times the "
              + advised.shown(scale)
              + " of the advice");
    }
    // A small whole number is a common quota for research or bycatch, so it must come closer.
    double within = tac.strip().matches("\\p{Nd}+") ? 0.1 : 0.5;
    return advised
        .tac()
        .filter(t -> t > 0 && Math.abs(1000 * asked / t - 1) < within)
        .map(t -> "about a thousandth of the advised one");
  }
}
