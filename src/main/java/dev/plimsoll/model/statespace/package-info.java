/**
 * Pedersen and Berg's production model in continuous time, with error in the stock and the data.
 */
@NullMarked
package dev.plimsoll.model.statespace;

import org.jspecify.annotations.NullMarked;
