/** Rent on a yield curve. Rules call these, once they have adopted the curve. */
@NullMarked
package dev.plimsoll.model.economics;

import org.jspecify.annotations.NullMarked;
