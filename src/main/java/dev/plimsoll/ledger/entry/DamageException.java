package dev.plimsoll.ledger.entry;

/** What the ledger holds is not what Plimsoll wrote. Its transaction turns it into a refusal. */
public final class DamageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DamageException(String sentence) {
    super(sentence);
  }
}
