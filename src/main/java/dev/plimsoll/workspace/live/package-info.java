/** Keeps a workspace in service while its files change. */
@NullMarked
package dev.plimsoll.workspace.live;

import org.jspecify.annotations.NullMarked;
