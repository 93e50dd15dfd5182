/** Martell and Froese's catch-MSY: the stocks that could have given the catches. */
@NullMarked
package dev.plimsoll.model.catchmsy;

import org.jspecify.annotations.NullMarked;
