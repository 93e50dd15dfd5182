/** The advice sheet and the portfolio page, in HTML. */
@NullMarked
package dev.plimsoll.report.sheet;

import org.jspecify.annotations.NullMarked;
