/** Nadarajah and Eide's three scenarios of a stock, from its catches and its growth. */
@NullMarked
package dev.plimsoll.model.richards;

import org.jspecify.annotations.NullMarked;
