/** Compares, replays and exports recorded decisions. */
@NullMarked
package dev.plimsoll.ledger.audit;

import org.jspecify.annotations.NullMarked;
