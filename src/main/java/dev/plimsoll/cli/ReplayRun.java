package dev.plimsoll.cli;

import dev.plimsoll.ledger.audit.Replay;
import dev.plimsoll.ledger.audit.Replayer;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.report.json.LedgerJson;
import dev.plimsoll.report.text.LedgerText;
import dev.plimsoll.value.Release;
import java.util.Optional;
import java.util.function.Consumer;

/** One run of {@code ledger replay}, which reports each decision as soon as it is done. */
final class ReplayRun {
  private final Terminal terminal;
  private final Replayer replayer;
  private final Optional<Decision> one;
  private int reproduced;
  private int differing;
  private int refused;

  ReplayRun(Terminal terminal, Replayer replayer, Optional<Decision> one) {
    this.terminal = terminal;
    this.replayer = replayer;
    this.one = one;
  }

  /** Replays and reports, and gives the exit code. */
  int write(FormatOption format) {
    format.write(
        terminal,
        page -> {
          run(
              replay -> {
                new LedgerText(page).replay(replay);
                page.flush();
              });
          if (one.isEmpty()) {
            page.heading(
                "Reproduced: %s. Different: %s. Not replayed: %s."
                    .formatted(reproduced, differing, refused));
          }
        },
        json -> {
          json.field("version", Release.version());
          json.startList("replays");
          run(new LedgerJson(json)::replay);
          json.endList();
        });
    return differing > 0 ? Exit.DIFFERENCE : refused > 0 ? Exit.BAD_INPUT : Exit.DONE;
  }

  private void run(Consumer<Replay> report) {
    Consumer<Replay> done = report.andThen(this::count);
    one.ifPresentOrElse(
        decision -> done.accept(replayer.replay(decision)), () -> replayer.replayAll(done));
  }

  private void count(Replay replay) {
    if (replay.refusal().isPresent()) {
      refused++;
      terminal.refuse(replay.refusal().get());
    } else if (replay.differs()) {
      differing++;
    } else {
      reproduced++;
    }
  }
}
