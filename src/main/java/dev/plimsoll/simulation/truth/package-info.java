/** The simulated stock, and where it comes from. No policy sees it. */
@NullMarked
package dev.plimsoll.simulation.truth;

import org.jspecify.annotations.NullMarked;
