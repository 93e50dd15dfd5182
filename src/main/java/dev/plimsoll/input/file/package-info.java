/** Finds files, and keeps a server inside its workspace. */
@NullMarked
package dev.plimsoll.input.file;

import org.jspecify.annotations.NullMarked;
