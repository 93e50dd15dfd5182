/** Writes advice for people and for programs. Nothing here decides anything. */
@NullMarked
package dev.plimsoll.report;

import org.jspecify.annotations.NullMarked;
