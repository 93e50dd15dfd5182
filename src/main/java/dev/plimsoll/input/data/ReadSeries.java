package dev.plimsoll.input.data;

import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;

/**
 * One series as one table gives it.
 *
 * @param name that of its column, such as {@code catch}
 * @param unit one that its figures were not converted from, by which they may differ from the same
 *     series in another table; may be empty
 * @param where the line of the headings
 */
record ReadSeries(String name, Series series, String unit, Location where, ReadingNotes notes) {}
