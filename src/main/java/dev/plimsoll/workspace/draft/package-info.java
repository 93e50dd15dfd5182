/** Lays out a new workspace, and drafts a stock file from data. */
@NullMarked
package dev.plimsoll.workspace.draft;

import org.jspecify.annotations.NullMarked;
