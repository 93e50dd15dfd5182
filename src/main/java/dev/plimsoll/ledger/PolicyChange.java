package dev.plimsoll.ledger;

import java.util.Optional;

/**
 * An edit of a policy's file. {@link Ledger#text} gives the texts.
 *
 * @param before the hash of the text before; empty for a new policy
 * @param after the hash of the text after
 */
public record PolicyChange(
    Stamp stamp, String policy, Optional<String> before, String after, String reason)
    implements Entry {}
