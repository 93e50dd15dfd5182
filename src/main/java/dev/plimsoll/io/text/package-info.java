/** Decodes text, and reads numbers and years as people type them. */
@NullMarked
package dev.plimsoll.io.text;

import org.jspecify.annotations.NullMarked;
