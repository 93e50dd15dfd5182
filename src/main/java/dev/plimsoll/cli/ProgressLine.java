package dev.plimsoll.cli;

import dev.plimsoll.model.Progress;
import dev.plimsoll.report.text.Page;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * Shows long work on one line of a terminal, and leaves nothing behind. Quick work shows nothing.
 */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = Duration.ofMillis(700).toNanos();
  private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
  private static final int BAR = 30;
  private static final String ERASE = "\r\u001B[K";

  private final Terminal terminal;
  private long due = System.nanoTime() + QUIET_NANOS;
  private boolean drawn;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String work, int done, int total) {
    if (terminal.watched() && total > 0 && System.nanoTime() - due >= 0) {
      int filled = (int) ((long) BAR * Math.min(done, total) / total);
      write(
          ERASE
              + Page.inert(work)
              + " ["
              + "#".repeat(filled)
              + " ".repeat(BAR - filled)
              + "] "
              + done
              + "/"
              + total);
      due = System.nanoTime() + REDRAW_NANOS;
      drawn = true;
    }
  }

  /** Clears the line, so that something else can be said. */
  synchronized void clear() {
    if (drawn) {
      write(ERASE);
      drawn = false;
    }
  }

  @Override
  public void close() {
    clear();
  }

  private void write(String text) {
    PrintStream err = new PrintStream(terminal.err(), false, StandardCharsets.UTF_8);
    err.print(text);
    err.flush();
  }
}
