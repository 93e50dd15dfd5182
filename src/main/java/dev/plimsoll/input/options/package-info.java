/** Reads the catch options that a command line or a request asks for. */
@NullMarked
package dev.plimsoll.input.options;

import org.jspecify.annotations.NullMarked;
