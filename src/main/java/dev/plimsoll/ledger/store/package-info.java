/** The chain and its contents in SQLite or PostgreSQL. */
@NullMarked
package dev.plimsoll.ledger.store;

import org.jspecify.annotations.NullMarked;
