/** What is wrong with an input, where, and how to mend it. */
@NullMarked
package dev.plimsoll.problem;

import org.jspecify.annotations.NullMarked;
