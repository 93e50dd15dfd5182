/** The species of a mixed fishery, taken as one stock. */
@NullMarked
package dev.plimsoll.model.pool;

import org.jspecify.annotations.NullMarked;
