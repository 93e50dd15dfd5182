/**
 * Keeps decisions, approvals and changes of policy in one hash chain. The only package with SQL.
 */
@NullMarked
package dev.plimsoll.ledger;

import org.jspecify.annotations.NullMarked;
