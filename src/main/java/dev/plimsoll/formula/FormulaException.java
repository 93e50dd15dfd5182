package dev.plimsoll.formula;

/** A formula that is wrongly written, whatever the stock. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  FormulaException(int offset, String cause, String cure) {
    super((cause + " " + cure).strip(), null, false, false);
    this.offset = offset;
  }

  /** Where the fault is in the formula's text, counted from 0. */
  public int offset() {
    return offset;
  }

  /** The cause and the cure. */
  public String message() {
    return String.valueOf(getMessage());
  }
}
