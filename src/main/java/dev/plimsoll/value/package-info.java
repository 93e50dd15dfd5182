/** Named values, their units and origins, and the vocabulary that declares them. */
@NullMarked
package dev.plimsoll.value;

import org.jspecify.annotations.NullMarked;
