package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A heading that spans several columns, each with a name in the row below. A file keeps it only
 * over the first of them, which would otherwise pass for the whole.
 */
final class GroupedHeadings {
  /** The names of the one column that the spanning heading alone can mean. */
  private static final Pattern WHOLE =
      Pattern.compile("(grand)?total|sum|all|mean|median|estimate|جمع(کل)?|کل|مجموع|المجموع");

  private static final Pattern UNIT = Pattern.compile("(?is)[(\\[].*[)\\]]|days|hours");

  private GroupedHeadings() {}

  /**
   * The headings, with each column of a group named as "Landings (t): Trawl".
   *
   * @param units how many rows of words stand between the top row and the figures
   */
  static List<Heading> named(List<Heading> headings, Row top, Row below, int units) {
    List<Heading> named = new ArrayList<>(headings);
    for (int first = 0; first < headings.size(); first++) {
      int end = first + 1;
      while (end < headings.size() && top.text(end).isEmpty() && !below.text(end).isEmpty()) {
        end++;
      }
      if (end - first > 1 && !top.text(first).isEmpty() && namesPart(below.text(first))) {
        List<Integer> wholes =
            IntStream.range(first, end)
                .filter(i -> WHOLE.matcher(Heading.of(i, below.text(i)).key()).matches())
                .boxed()
                .toList();
        for (int i = first; i < end; i++) {
          named.set(
              i, part(headings.get(i), top.text(first), below, units, wholes.equals(List.of(i))));
        }
      }
    }
    return named;
  }

  private static boolean namesPart(String text) {
    return !text.isEmpty() && !UnitRows.isWeight(text) && !UNIT.matcher(text).matches();
  }

  private static Heading part(Heading plain, String spanning, Row below, int units, boolean whole) {
    int column = plain.column();
    Heading group = Heading.of(column, spanning);
    Heading own = Heading.of(column, below.text(column));
    // Unless a row of units follows, the plain heading took this column's name for its unit.
    String beneath = units > 1 ? plain.unit() : "";
    String unit =
        Stream.of(own.unit(), group.unit(), beneath)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    String text = spanning + ": " + own.text();
    return whole
        ? new Heading(column, spanning, group.words(), unit)
        : new Heading(column, text, Words.of(text), unit);
  }
}
