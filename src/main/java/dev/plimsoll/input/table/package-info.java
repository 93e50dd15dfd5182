/** CSV files and workbooks as rows of text, and the table with headings that lies in them. */
@NullMarked
package dev.plimsoll.input.table;

import org.jspecify.annotations.NullMarked;
