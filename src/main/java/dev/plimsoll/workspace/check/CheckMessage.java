package dev.plimsoll.workspace.check;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;

/**
 * Something that {@code check} found.
 *
 * @param error whether it stops advice, or makes it wrong; otherwise it is a doubt
 * @param code stable, for scripts
 */
public record CheckMessage(boolean error, String code, Location where, String message) {
  static CheckMessage of(BadInputException refusal) {
    return new CheckMessage(true, "bad-input", refusal.where(), refusal.message());
  }
}
