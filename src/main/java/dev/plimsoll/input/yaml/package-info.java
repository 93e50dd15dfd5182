/** YAML as a tree whose every node knows its line. Scalars stay text until a reader asks. */
@NullMarked
package dev.plimsoll.input.yaml;

import org.jspecify.annotations.NullMarked;
