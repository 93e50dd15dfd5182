/** Schaefer's and Fox's yield curves, fitted as if the stock were always in equilibrium. */
@NullMarked
package dev.plimsoll.model.equilibrium;

import org.jspecify.annotations.NullMarked;
