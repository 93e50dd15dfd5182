package dev.plimsoll.input.table;

import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The table in a grid: its headings, any titles above them, and the rows below. */
public final class Headed {
  /** A row with this many of the headings that are sought is surely the row of headings. */
  public static final int CONVINCING = 2;

  private static final int MOST_TITLES = 100;
  private static final int MOST_VALUES_OFFERED = 2000;

  private final Grid grid;
  private final int headingRow;
  private final int firstRow;
  private final int score;
  private final List<Heading> headings;

  private Headed(Grid grid, int headingRow, int score) {
    this.grid = grid;
    this.headingRow = headingRow;
    this.score = score;
    boolean units = headingRow + 1 < grid.size() && holdsUnits(grid.row(headingRow + 1));
    this.firstRow = headingRow + (units ? 2 : 1);
    List<Heading> plain = headingsIn(grid.row(headingRow));
    this.headings = units ? withUnits(plain, grid.row(headingRow + 1)) : plain;
  }

  /**
   * Finds the headings in a grid that is not empty.
   *
   * @param known how many of a row's headings are among those sought
   */
  public static Headed in(Grid grid, ToIntFunction<List<Heading>> known) {
    int best = -1;
    int bestScore = 0;
    for (int i = 0; i < Math.min(grid.size(), MOST_TITLES); i++) {
      Row row = grid.row(i);
      int score = known.applyAsInt(headingsIn(row));
      if (score >= CONVINCING) {
        // Headings may be given twice, in two languages.
        boolean again =
            i + 1 < grid.size()
                && holdsUnits(grid.row(i + 1))
                && known.applyAsInt(headingsIn(grid.row(i + 1))) >= score;
        return new Headed(grid, again ? i + 1 : i, score);
      }
      boolean wordy = row.filled().size() > 1 && !hasFigures(row);
      boolean overFigures = i + 1 < grid.size() && hasFigures(grid.row(i + 1));
      if (wordy && (score > bestScore || (best < 0 && overFigures))) {
        best = i;
        bestScore = score;
      }
    }
    return new Headed(grid, Math.max(0, best), bestScore);
  }

  /** The table of a grid whose first row is known to be the headings. */
  public static Headed fromTop(Grid grid) {
    return new Headed(grid, 0, CONVINCING);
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

  /** All the rows below the headings. Each is unpacked when it is asked for. */
  public List<Row> rows() {
    return rowsAt(IntStream.range(firstRow, grid.size()).toArray());
  }

  /** The rows that hold, under each entry's key, the entry's text or one of its list of texts. */
  public List<Row> rowsWhere(List<Node> filters) {
    int[] kept = IntStream.range(firstRow, grid.size()).toArray();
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
    int best = headings.stream().mapToInt(heading -> heading.fit(typed)).max().orElse(0);
    List<Heading> fitting =
        headings.stream().filter(each -> best > 0 && each.fit(typed) == best).toList();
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
          "Give one its exact heading under columns, or rename the other.");
    }
    return fitting.stream().findFirst();
  }

  /** The column of the first of these names that the table has. */
  public Optional<Heading> findAny(List<String> names) {
    return names.stream().flatMap(name -> find(name).stream()).findFirst();
  }

  /** The column that a node of the stock file names. */
  public Heading require(String typed, Node node) {
    return find(typed)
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
    return new AbstractList<>() {
      @Override
      public Row get(int position) {
        return grid.row(indices[position]);
      }

      @Override
      public int size() {
        return indices.length;
      }
    };
  }

  private static List<Heading> headingsIn(Row row) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(i -> Heading.of(i, row.text(i)))
        .toList();
  }

  private static boolean holdsUnits(Row row) {
    return !row.text(0).startsWith("#")
        && row.cells().stream()
            .noneMatch(
                cell ->
                    cell.isNumber()
                        || Years.of(cell.text()).isPresent()
                        || cell.text().matches("\\d+(\\+| \\S)|\\.\\.\\."));
  }

  private static List<Heading> withUnits(List<Heading> headings, Row units) {
    return headings.stream()
        .map(
            each -> {
              String unit = units.text(each.column()).replaceAll("^[(\\[]|[)\\]]$", "");
              return each.unit().isEmpty() && !Figures.meansMissing(unit)
                  ? new Heading(each.column(), each.text(), each.words(), unit)
                  : each;
            })
        .toList();
  }
}
