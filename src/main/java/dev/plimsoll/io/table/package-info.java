/** Reads CSV files and workbooks as grids of cells. It knows nothing of fisheries. */
@NullMarked
package dev.plimsoll.io.table;

import org.jspecify.annotations.NullMarked;
