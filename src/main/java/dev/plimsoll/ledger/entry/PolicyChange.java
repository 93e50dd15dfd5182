package dev.plimsoll.ledger.entry;

import java.util.Optional;

/**
 * An edit of a policy's file. {@link Ledger#text} gives the texts.
 *
 * @param before the hash of the text before; empty for a new policy
 * @param after the hash of the text after
 * @param tested what a test of the new policy found, such as a simulation
 */
public record PolicyChange(
    Stamp stamp,
    String policy,
    Optional<String> before,
    String after,
    String reason,
    Optional<String> tested)
    implements Entry {}
