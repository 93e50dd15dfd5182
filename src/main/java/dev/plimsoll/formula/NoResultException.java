package dev.plimsoll.formula;

/** A formula has no result for this stock. */
public final class NoResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason as what the formula does: "needs m", "divides by zero". */
  public NoResultException(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
