/** Reads a stock file, and joins it to its policy. */
@NullMarked
package dev.plimsoll.input.stock;

import org.jspecify.annotations.NullMarked;
