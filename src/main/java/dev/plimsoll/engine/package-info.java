/** Compiles, caches, fires and traces rules. The only package that imports Drools. */
@NullMarked
package dev.plimsoll.engine;

import org.jspecify.annotations.NullMarked;
