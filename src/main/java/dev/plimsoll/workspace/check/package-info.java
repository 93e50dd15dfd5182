/** Validates a workspace, and runs its policies' worked examples. */
@NullMarked
package dev.plimsoll.workspace.check;

import org.jspecify.annotations.NullMarked;
