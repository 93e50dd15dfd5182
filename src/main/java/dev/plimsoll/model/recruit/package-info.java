/** Yield and spawning biomass per recruit, from life history. */
@NullMarked
package dev.plimsoll.model.recruit;

import org.jspecify.annotations.NullMarked;
