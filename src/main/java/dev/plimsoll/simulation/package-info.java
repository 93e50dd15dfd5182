/**
 * Runs a policy year after year against a simulated stock, which it sees only through noisy data.
 */
@NullMarked
package dev.plimsoll.simulation;

import org.jspecify.annotations.NullMarked;
