/** Reads the declarations of names. */
@NullMarked
package dev.plimsoll.input.vocabulary;

import org.jspecify.annotations.NullMarked;
