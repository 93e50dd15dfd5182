package dev.plimsoll.ledger.entry;

import java.util.Optional;

/**
 * The signing of a TAC. It stands until a later one for the same decision, or stock and year.
 *
 * @param reason empty only where the TAC is the advised one
 */
public record Approval(
    Stamp stamp,
    long decision,
    String stock,
    Optional<Integer> year,
    double tac,
    String unit,
    String reason,
    boolean aboveAbc)
    implements Entry {}
