package dev.plimsoll.input.data;

import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.problem.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * One way in which a year's figures are told apart: by gear, by month, or by their column.
 *
 * @param numeric whether its labels are numbers
 * @param code a number for the label of each part, the same for the same label
 */
record Breakdown(String name, boolean numeric, IntUnaryOperator code, IntFunction<String> label) {
  static final String BY_PLACE = "place";

  private static final int MOST = 16;
  private static final int ROWS_TO_JUDGE_BY = 500;
  private static final int MOST_NUMBERED = 60;
  private static final int MOST_REMEMBERED = 2000;
  private static final int WORDING_BITS = 3;
  private static final List<Wording> WORDINGS = List.of(Wording.values());

  /** The breakdowns in the cells of some rows, each of which has so many parts. */
  static List<Breakdown> inRows(List<Row> rows, List<Heading> others, Optional<Heading> year) {
    List<Row> sample = rows.stream().limit(ROWS_TO_JUDGE_BY).toList();
    List<Coder> coders = new ArrayList<>();
    if (year.isPresent()) {
      for (int place : List.of(0, 1)) {
        coders.add(
            new Coder(
                "part of the year",
                true,
                row -> Years.withinYear(row.text(year.get().column()), place)));
      }
    }
    for (Heading heading : others) {
      List<Row.Cell> cells =
          sample.stream()
              .map(row -> row.cell(heading.column()))
              .filter(cell -> !NumberColumns.meansMissing(cell.text()))
              .toList();
      boolean numeric = 2 * cells.stream().filter(Row.Cell::isNumber).count() > cells.size();
      if (coders.size() < MOST && (!numeric || numbersFleetsOrMonths(cells))) {
        coders.add(new Coder(heading.text(), numeric, row -> row.text(heading.column())));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (Coder coder : coders) {
        coder.add(row, i, rows.size());
      }
    }
    return coders.stream()
        .filter(coder -> coder.codes.length > 0)
        .map(
            coder -> {
              int[] codes = coder.codes;
              return new Breakdown(
                  coder.name, coder.numeric, i -> codes[i], i -> coder.label.apply(rows.get(i)));
            })
        .toList();
  }

  /** The breakdown by column. The user chose the columns, so their words say nothing. */
  static Breakdown inColumns(String name, List<String> labels) {
    return new Breakdown(name, false, i -> code(labels.get(i), Wording.PLAIN), labels::get);
  }

  /**
   * The breakdown into the last row of each year and the others, since a total may have no label.
   */
  static Breakdown byPlace(int rows, IntUnaryOperator yearOf) {
    BitSet last = new BitSet();
    Set<Integer> seen = new HashSet<>();
    for (int row = rows - 1; row >= 0; row--) {
      last.set(row, seen.add(yearOf.applyAsInt(row)));
    }
    return new Breakdown(
        BY_PLACE,
        false,
        row -> last.get(row) ? 1 << WORDING_BITS : 0,
        row -> last.get(row) ? "the last row" : "another row");
  }

  /** The same breakdown, for parts that find their row or column in this way. */
  Breakdown through(IntUnaryOperator place) {
    return new Breakdown(
        name, numeric, code.compose(place), part -> label.apply(place.applyAsInt(part)));
  }

  int codeOf(int part) {
    return code.applyAsInt(part);
  }

  Wording wording(int part) {
    return WORDINGS.get(codeOf(part) & ((1 << WORDING_BITS) - 1));
  }

  /** A part's label for a message. */
  String shown(int part) {
    String text = label.apply(part);
    return numeric || text.isEmpty()
        ? (name + " " + BadInputException.quote(text)).strip()
        : BadInputException.quote(text);
  }

  /** Such numbers recur, as prices and serial numbers do not. */
  private static boolean numbersFleetsOrMonths(List<Row.Cell> cells) {
    long distinct = cells.stream().distinct().count();
    return cells.stream().anyMatch(cell -> Wording.of(cell.text()).isTotal())
        || (distinct <= MOST_NUMBERED && 3 * distinct <= 2L * cells.size());
  }

  private static int code(String label, Wording wording) {
    return Words.folded(label).hashCode() << WORDING_BITS | WORDINGS.indexOf(wording);
  }

  /** Codes the labels of one column. It has no codes while they are all the same. */
  private static final class Coder {
    private final String name;
    private final boolean numeric;
    private final Function<Row, String> label;
    private final Map<String, Integer> known = new HashMap<>();
    private int[] codes = new int[0];
    private int first;

    Coder(String name, boolean numeric, Function<Row, String> label) {
      this.name = name;
      this.numeric = numeric;
      this.label = label;
    }

    void add(Row row, int index, int count) {
      if (known.size() > MOST_REMEMBERED) {
        known.clear();
      }
      int code = known.computeIfAbsent(label.apply(row), text -> code(text, Wording.of(text)));
      first = index == 0 ? code : first;
      if (code != first && codes.length == 0) {
        codes = new int[count];
        Arrays.fill(codes, first);
      }
      if (codes.length > 0) {
        codes[index] = code;
      }
    }
  }
}
