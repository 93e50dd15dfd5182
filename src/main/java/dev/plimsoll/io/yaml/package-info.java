/** Reads and edits YAML, and knows the line of each value. */
@NullMarked
package dev.plimsoll.io.yaml;

import org.jspecify.annotations.NullMarked;
