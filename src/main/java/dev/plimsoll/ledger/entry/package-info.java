/** What the ledger holds, and the JSON in which it holds it. */
@NullMarked
package dev.plimsoll.ledger.entry;

import org.jspecify.annotations.NullMarked;
