package dev.plimsoll.model.age;

import java.util.stream.IntStream;

/**
 * One part of the fishery, by the cells of an {@link AgeTable}.
 *
 * @param id empty for the whole fishery of a table without fleets
 * @param pattern its F or selectivity as the table gives it
 * @param weight that of a fish in its catch, in kg
 * @param held whether it keeps the table's F while the others scale
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Fleet(String id, double[] pattern, double[] weight, boolean held) {
  boolean catchesNothing() {
    return IntStream.range(0, pattern.length).allMatch(cell -> pattern[cell] * weight[cell] == 0);
  }
}
