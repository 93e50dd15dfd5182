package dev.plimsoll.cli;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int DIFFERENCE = 1;
  static final int BAD_INPUT = 2;

  /** A fault in Plimsoll itself, as in BSD's sysexits. */
  static final int INTERNAL = 70;

  private Exit() {}
}
