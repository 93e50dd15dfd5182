/** The hash-chained ledger of decisions, approvals and changes of policy. */
@NullMarked
package dev.plimsoll.ledger;

import org.jspecify.annotations.NullMarked;
