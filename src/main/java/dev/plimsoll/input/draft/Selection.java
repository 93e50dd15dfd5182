package dev.plimsoll.input.draft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a user has chosen to read from a data file.
 *
 * @param columns the heading for each of year, catch, effort, cpue and cpue_NAME
 * @param where the text that a row must have under a heading
 * @param options the other keys of {@code data}, such as sheet, sum, calendar and decimal
 */
public record Selection(
    Map<String, String> columns, Map<String, String> where, Map<String, String> options) {
  public Selection {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    where = Collections.unmodifiableMap(new TreeMap<>(where));
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }
}
