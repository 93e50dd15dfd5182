package dev.plimsoll.ledger;

/** What the ledger holds is not what Plimsoll wrote. It never leaves this package. */
final class DamageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DamageException(String sentence) {
    super(sentence);
  }
}
