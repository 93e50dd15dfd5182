package dev.plimsoll.ledger;

import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;

/** Checks the names and reasons that people give for entries. */
final class EntryTexts {
  static final String NOTHING = "Nothing was recorded.";
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_TEXT = 4000;

  private EntryTexts() {}

  static Author author(Author by) {
    if (by.name().isBlank() || by.name().length() > LONGEST_NAME) {
      throw refusal(
          "--by", "The name is empty or too long.", "Give 1 to " + LONGEST_NAME + " characters.");
    }
    return new Author(by.name().strip(), by.subject());
  }

  /** A reason, which may be empty. */
  static String reason(String reason) {
    return text("--reason", "The reason", reason);
  }

  /** A reason that must be given for that act. */
  static String reasonFor(String act, String reason) {
    if (reason.isBlank()) {
      throw refusal("--reason", act + " needs a reason.", "Say why it is made.");
    }
    return reason(reason);
  }

  static String text(String place, String what, String text) {
    if (text.length() > LONGEST_TEXT) {
      throw refusal(
          place,
          what + " is too long.",
          "Keep it to " + Numbers.rounded(LONGEST_TEXT) + " characters.");
    }
    return text.strip();
  }

  static BadInputException refusal(String flag, String cause, String cure) {
    return new BadInputException(Location.of(flag), cause + " " + NOTHING, cure);
  }
}
