/** Reads and edits policy files. */
@NullMarked
package dev.plimsoll.input.policy;

import org.jspecify.annotations.NullMarked;
