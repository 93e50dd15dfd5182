package dev.plimsoll.cli;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code advise} does with the ledger. Unless it is asked to, it loads nothing of it. */
final class LedgerOptions {
  @Option(
      names = "--record",
      description = "Keeps the advice in the ledger, with all that made it.")
  boolean record;

  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Who records it. Default: your user name on this computer.")
  Optional<String> by = Optional.empty();

  @Mixin final PreviousOption previous = new PreviousOption();

  /** The ledger at work, if either option asks for it. */
  Optional<Recorder> open(Session session) {
    if (by.isPresent() && !record) {
      throw new BadInputException(
          Location.of("--by"), "--by names who records, but nothing is recorded.", "Add --record.");
    }
    return record || previous.asked ? Optional.of(new Recorder(session, this)) : Optional.empty();
  }
}
