/** Plain text for a terminal. */
@NullMarked
package dev.plimsoll.report.text;

import org.jspecify.annotations.NullMarked;
