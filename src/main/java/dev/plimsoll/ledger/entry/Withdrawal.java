package dev.plimsoll.ledger.entry;

import java.util.Optional;

/**
 * The taking back of the approval in force. No earlier approval returns to force.
 *
 * @param approval the id of the approval that is withdrawn
 */
public record Withdrawal(
    Stamp stamp, long decision, long approval, String stock, Optional<Integer> year, String reason)
    implements Entry {}
