/** The command line. It parses, calls a use case and picks a report. */
@NullMarked
package dev.plimsoll.cli;

import org.jspecify.annotations.NullMarked;
