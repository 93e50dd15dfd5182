/** A first look at a user's data file, the stock file drafted from it, and a new workspace. */
@NullMarked
package dev.plimsoll.input.draft;

import org.jspecify.annotations.NullMarked;
