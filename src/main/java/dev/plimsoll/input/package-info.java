/** Reads a workspace: its stocks, policies, rules and vocabulary. */
@NullMarked
package dev.plimsoll.input;

import org.jspecify.annotations.NullMarked;
