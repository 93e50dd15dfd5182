/** The results of other programs, read as estimates. */
@NullMarked
package dev.plimsoll.input.assessment;

import org.jspecify.annotations.NullMarked;
