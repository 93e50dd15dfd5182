/** A stock as the models and rules see it. Nothing here knows of files. */
@NullMarked
package dev.plimsoll.stock;

import org.jspecify.annotations.NullMarked;
