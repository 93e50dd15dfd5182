/** Bytes to text, and text to numbers, as people's files have them. */
@NullMarked
package dev.plimsoll.input.text;

import org.jspecify.annotations.NullMarked;
