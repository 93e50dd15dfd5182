package dev.plimsoll.problem;

/** A refusal that the user can act on. It is shown without a stack trace, and exits with 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  private final transient Location where;

  /**
   * Makes a refusal from two sentences.
   *
   * @param cause what is wrong
   * @param cure what to do about it
   */
  public BadInputException(Location where, String cause, String cure) {
    super((cause + " " + cure).strip());
    this.where = where;
  }

  public Location where() {
    return where;
  }

  /** The cause and the cure. */
  public String message() {
    return String.valueOf(getMessage());
  }

  /** The place, the cause and the cure. */
  public String describe() {
    return where + ": " + message();
  }

  /** A user's text in quotation marks, cut to a length that fits a message. */
  public static String quote(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "\"";
  }
}
