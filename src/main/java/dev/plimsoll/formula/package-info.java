/**
 * The one formula language of clauses and rules. It is parsed and interpreted, and never compiled.
 */
@NullMarked
package dev.plimsoll.formula;

import org.jspecify.annotations.NullMarked;
