package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table in a grid: its headings, any titles above them, and the rows below. */
public final class HeadedTable {
  /** A row with this many of the headings that are sought is surely the row of headings. */
  public static final int CONVINCING = 2;

  private static final int MOST_TITLES = 100;
  private static final Pattern LETTER = Pattern.compile("[A-Z]{1,3}|[a-z]");
  private static final int MOST_VALUES_OFFERED = 2000;

  private final Grid grid;
  private final int headingRow;
  private final int firstRow;
  private final int end;
  private final int score;
  private final List<Heading> headings;

  private HeadedTable(
      Grid grid, int headingRow, int firstRow, int end, int score, List<Heading> headings) {
    this.grid = grid;
    this.headingRow = headingRow;
    this.firstRow = firstRow;
    this.end = end;
    this.score = score;
    this.headings = headings;
  }

  private static HeadedTable under(Grid grid, int headingRow, int score) {
    int units = UnitRows.count(grid, headingRow + 1);
    Row row = grid.row(headingRow);
    // A sheet's row ends with its last filled cell, but the columns beyond may hold figures.
    int width =
        grid.layout() == Grid.Layout.CELLS ? widthFrom(grid, headingRow) : row.cells().size();
    Stream<Heading> headings = IntStream.range(0, width).mapToObj(i -> Heading.of(i, row.text(i)));
    if (units > 0) {
      Row last = grid.row(headingRow + units);
      List<Heading> plain = headings.map(each -> UnitRows.withUnit(each, last)).toList();
      headings = GroupedHeadings.named(plain, row, grid.row(headingRow + 1), units).stream();
    }
    return new HeadedTable(
        grid, headingRow, headingRow + 1 + units, grid.size(), score, headings.toList());
  }

  /** A table that starts with its figures. Its columns are known only by their letters. */
  private static HeadedTable unheaded(Grid grid) {
    int width =
        grid.layout() == Grid.Layout.CELLS ? widthFrom(grid, 0) : grid.row(0).cells().size();
    return new HeadedTable(
        grid,
        0,
        0,
        grid.size(),
        0,
        IntStream.range(0, width).mapToObj(i -> Heading.of(i, "")).toList());
  }

  private static int widthFrom(Grid grid, int start) {
    return IntStream.range(start, Math.min(grid.size(), start + MOST_TITLES))
        .map(i -> grid.row(i).cells().size())
        .max()
        .orElse(0);
  }

  /**
   * Finds the headings in a grid that is not empty.
   *
   * @param known how many of a row's headings are among those sought
   */
  public static HeadedTable in(Grid grid, ToIntFunction<List<Heading>> known) {
    int best = -1;
    int bestScore = 0;
    for (int i = 0; i < Math.min(grid.size(), MOST_TITLES); i++) {
      Row row = grid.row(i);
      int score = known.applyAsInt(headingsIn(row));
      if (score >= CONVINCING) {
        // Headings may be given twice, in two languages.
        boolean again =
            i + 1 < grid.size()
                && UnitRows.isWords(grid.row(i + 1))
                && known.applyAsInt(headingsIn(grid.row(i + 1))) >= score;
        return under(grid, again ? i + 1 : i, score);
      }
      boolean wordy = row.filled().size() > 1 && !hasFigures(row);
      boolean overFigures = i + 1 < grid.size() && hasFigures(grid.row(i + 1));
      if (wordy && (score > bestScore || (best < 0 && overFigures))) {
        best = i;
        bestScore = score;
      }
    }
    Row top = grid.row(0);
    boolean startsWithFigures =
        known.applyAsInt(headingsIn(top)) == 0
            && top.filled().size() > 1
            && (best < 0
                ? hasFigures(top)
                : bestScore == 0
                    && top.filled().stream().allMatch(text -> Row.Cell.of(text).isNumber()));
    return startsWithFigures ? unheaded(grid) : under(grid, Math.max(0, best), bestScore);
  }

  /** The table of a grid whose first row is known to be the headings. */
  public static HeadedTable fromTop(Grid grid) {
    return under(grid, 0, CONVINCING);
  }

  private static boolean hasFigures(Row row) {
    return row.cells().stream().anyMatch(Row.Cell::isNumber);
  }

  public Grid grid() {
    return grid;
  }

  /** How many of the headings are among those that were sought. */
  public int score() {
    return score;
  }

  public List<Heading> headings() {
    return headings;
  }

  /** The line of the headings. */
  public Location where() {
    return grid.where(grid.row(headingRow));
  }

  public List<Row> titles() {
    return IntStream.range(0, headingRow).mapToObj(grid::row).toList();
  }

  /** What is written of a column above its figures: its heading, and any description or unit. */
  public List<String> captions(Heading heading) {
    return IntStream.range(headingRow, firstRow)
        .mapToObj(i -> grid.row(i).text(heading.column()))
        .toList();
  }

  /** The same table, ended after so many rows. */
  public HeadedTable firstRows(int count) {
    return new HeadedTable(grid, headingRow, firstRow, firstRow + count, score, headings);
  }

  /** All the rows below the headings. Each is unpacked when it is asked for. */
  public List<Row> rows() {
    return LazyRows.of(position -> grid.row(firstRow + position), end - firstRow);
  }

  /** The rows that hold, under each entry's key, the entry's text or one of its list of texts. */
  public List<Row> rowsWhere(List<Node> filters) {
    if (filters.isEmpty()) {
      return rows();
    }
    int[] kept = IntStream.range(firstRow, end).toArray();
    for (Node filter : filters) {
      Heading heading = require(filter.key(), filter);
      List<Node> values = filter.is(Node.Shape.EMPTY) ? List.of() : filter.items();
      List<String> texts =
          values.isEmpty() ? List.of("") : values.stream().map(Node::text).toList();
      IntStream.Builder found = IntStream.builder();
      for (String text : texts) {
        matching(kept, heading, text, filter).forEach(found);
      }
      kept = found.build().sorted().distinct().toArray();
    }
    return rowsAt(kept);
  }

  /** The column that a user's text names. An exact heading wins. */
  public Optional<Heading> find(String typed) {
    List<Heading> fitting = fitting(typed);
    if (fitting.size() > 1) {
      throw new BadInputException(
          where(),
          "Columns "
              + fitting.get(0).letter()
              + " and "
              + fitting.get(1).letter()
              + " could both be "
              + BadInputException.quote(typed)
              + ": they are headed "
              + fitting.get(0).shown()
              + " and "
              + fitting.get(1).shown()
              + ".",
          "Say which is meant."
              + SettingHint.of(
                  "its letter under columns, like {catch: " + fitting.get(0).letter() + "},"));
    }
    return fitting.stream().findFirst();
  }

  /** The columns that a text names equally well. */
  public List<Heading> fitting(String typed) {
    int best = headings.stream().mapToInt(heading -> heading.fit(typed)).max().orElse(0);
    return headings.stream().filter(each -> best > 0 && each.fit(typed) == best).toList();
  }

  /** The text that names this column and no other: its heading, or else its letter. */
  public String name(Heading heading) {
    return !heading.text().isEmpty() && fitting(heading.text()).size() == 1
        ? heading.text()
        : heading.letter();
  }

  /** A column for a message, with its letter if another has the same heading. */
  public String shown(Heading heading) {
    return heading.text().isEmpty() || name(heading).equals(heading.text())
        ? heading.shown()
        : heading.shown() + " in column " + heading.letter();
  }

  /** The column of the first of these names that the table has. */
  public Optional<Heading> findAny(List<String> names) {
    return names.stream().flatMap(name -> find(name).stream()).findFirst();
  }

  /** The column that a node of the stock file names, by its heading or failing that its letter. */
  public Heading require(String typed, Node node) {
    return find(typed)
        .or(
            () ->
                headings.stream()
                    .filter(
                        each ->
                            LETTER.matcher(typed).matches()
                                && each.letter().equalsIgnoreCase(typed))
                    .findFirst())
        .orElseThrow(
            () ->
                node.refuse(
                    grid.where() + " has no column " + BadInputException.quote(typed) + ".",
                    Spelling.nearest(typed, headingTexts())
                        .map(near -> "Did you mean " + BadInputException.quote(near) + "?")
                        .orElseGet(this::describeHeadings)));
  }

  /** A sentence that lists the headings, for a refusal. */
  public String describeHeadings() {
    if (headingTexts().isEmpty()) {
      return "It has no headings, so its columns are known by their letters: A, B and so on.";
    }
    return "Its headings are "
        + Words.listed(headingTexts())
        + (grid.notes().isEmpty()
            ? "."
            : "; if they are garbled, give the encoding or save as UTF-8.");
  }

  /** A refusal of one cell, which in a workbook names the cell. */
  public BadInputException refuse(Row row, Heading heading, String cause, String cure) {
    String cell =
        grid.sheet().isEmpty()
            ? ""
            : "Sheet "
                + BadInputException.quote(grid.sheet())
                + ", cell "
                + heading.letter()
                + row.line()
                + ": ";
    return new BadInputException(grid.where(row), cell + cause, cure);
  }

  /** Refuses a row whose cells may have slipped under other headings. */
  public void checkWidth(Row row) {
    int width = row.cells().size();
    int named = headings.size();
    while (named > 0 && headings.get(named - 1).text().isEmpty()) {
      named--;
    }
    boolean slipped =
        switch (grid.layout()) {
          case CELLS -> false;
          case SPACES -> width != headings.size();
          case COMMAS, OTHER_SEPARATOR ->
              width > headings.size()
                  && IntStream.range(named, width).anyMatch(i -> !row.text(i).isEmpty());
        };
    if (slipped) {
      throw new BadInputException(
          grid.where(row),
          "The row has " + width + " cells under " + Words.counted(named, "heading") + ".",
          "Give each column a heading and each heading a cell, and put a number that has a comma in quotation marks.");
    }
  }

  private IntStream matching(int[] among, Heading heading, String text, Node filter) {
    int[] alike = Arrays.stream(among).filter(grid.holding(heading.column(), text)).toArray();
    if (alike.length == 0) {
      List<String> present =
          rowsAt(among).stream()
              .map(row -> row.text(heading.column()))
              .distinct()
              .limit(MOST_VALUES_OFFERED)
              .toList();
      throw filter.refuse(
          "No row of "
              + grid.where()
              + " has "
              + BadInputException.quote(text)
              + " under "
              + heading.shown()
              + ".",
          Spelling.nearest(text, present)
              .map(near -> "Did you mean " + BadInputException.quote(near) + "?")
              .orElseGet(
                  () ->
                      present.isEmpty()
                          ? "It has no rows."
                          : "It has " + Words.listed(present) + "."));
    }
    return Arrays.stream(alike);
  }

  private List<String> headingTexts() {
    return headings.stream().map(Heading::text).filter(text -> !text.isEmpty()).distinct().toList();
  }

  private List<Row> rowsAt(int[] indices) {
    return LazyRows.at(grid::row, indices);
  }

  public static List<Heading> headingsIn(Row row) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(i -> Heading.of(i, row.text(i)))
        .toList();
  }
}
