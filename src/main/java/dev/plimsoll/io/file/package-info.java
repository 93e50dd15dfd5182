/** Reaches files, safely and with clear refusals. */
@NullMarked
package dev.plimsoll.io.file;

import org.jspecify.annotations.NullMarked;
