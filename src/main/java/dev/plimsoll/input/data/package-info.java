/** Reads a stock's {@code data} and {@code assessment}, and the tables of its models. */
@NullMarked
package dev.plimsoll.input.data;

import org.jspecify.annotations.NullMarked;
