/** The TAC table, for a spreadsheet. */
@NullMarked
package dev.plimsoll.report.table;

import org.jspecify.annotations.NullMarked;
