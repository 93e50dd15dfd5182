/** Writes JSON. */
@NullMarked
package dev.plimsoll.io.json;

import org.jspecify.annotations.NullMarked;
