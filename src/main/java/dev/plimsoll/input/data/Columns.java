package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Grid;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which column of a table is the year, the catch, the effort and each index. */
public final class Columns {
  public static final String YEAR = "year";
  public static final String CATCH = "catch";
  public static final String EFFORT = "effort";
  public static final String CPUE = "cpue";

  /** In place of a heading, leaves out a column that would be recognised. */
  public static final String NONE = "none";

  static final List<String> NAMES = List.of(YEAR, CATCH, EFFORT, CPUE);

  /** The headings of each, of which the earlier wins. */
  private static final Map<String, List<String>> HEADINGS =
      Map.of(
          YEAR, List.of(YEAR, "yr", "years", "season", "سال", "السنة", "date"),
          CATCH,
              List.of(
                  CATCH,
                  "catches",
                  "landings",
                  "yield",
                  "ct",
                  "صید",
                  "میزان صید",
                  "المصید",
                  "total catch",
                  "total landings"),
          EFFORT,
              List.of(
                  EFFORT,
                  "fishing effort",
                  "تلاش",
                  "تلاش صیادی",
                  "الجهد",
                  "total effort",
                  "days at sea",
                  "fishing days"),
          CPUE,
              List.of(
                  CPUE,
                  "index",
                  "bt",
                  "صید در واحد تلاش",
                  "صید به ازای واحد تلاش",
                  "catch rate",
                  "survey index",
                  "abundance index"));

  private static final Map<String, String> BY_KEY = byKey();
  private static final Pattern UNCERTAINTY =
      Pattern.compile(
          "(.*_)?(se|sd|cv|var|sigma|stderr|error|lower|upper|low|high|lo|hi|lci|uci|units?|msy)");
  private static final Pattern LIKE_INDEX =
      Pattern.compile("[cl]pue|index|survey|abund|catchrate|catchper|شاخص");
  private static final Pattern LIKE_EFFORT = Pattern.compile("effort|تلاش");
  private static final Pattern LIKE_CATCH = Pattern.compile("catch|landing|yield|discard|صید");
  private static final int FEWEST_YEARS_ACROSS = 3;
  private static final int ROWS_TO_JUDGE_BY = 5;

  private Columns() {}

  /** The table in a grid, known by the usual headings or by those that the user names. */
  public static Headed table(Grid grid, List<String> named) {
    Set<String> keys = named.stream().map(Words::key).collect(Collectors.toSet());
    return Headed.in(
        grid,
        row ->
            yearsAcross(row).isEmpty()
                ? (int)
                    row.stream()
                        .filter(
                            each ->
                                nameOf(each).isPresent()
                                    || (!keys.isEmpty() && keys.contains(Words.key(each.text()))))
                        .count()
                : Headed.CONVINCING);
  }

  /** The headings that are years, if the table has a column for each year. */
  public static List<Heading> yearsAcross(List<Heading> headings) {
    List<Heading> years =
        headings.stream().filter(each -> Years.of(each.text()).orElse(0) >= 1000).toList();
    if (!years.isEmpty() && years.stream().allMatch(each -> each.text().startsWith("["))) {
      return years;
    }
    int steps = 0;
    for (int i = 1; i < years.size(); i++) {
      int step =
          Years.of(years.get(i).text()).orElse(0) - Years.of(years.get(i - 1).text()).orElse(0);
      steps += Math.abs(step) == 1 ? 1 : 0;
    }
    return steps + 1 >= FEWEST_YEARS_ACROSS && 2 * steps >= years.size() ? years : List.of();
  }

  /**
   * The columns that are known by their headings, under the names that {@code columns} has for
   * them.
   */
  public static Map<String, Heading> recognised(Headed table) {
    return chosen(table, List.of());
  }

  /** The columns that the user names, and for the rest those that are known by their headings. */
  static Map<String, Heading> chosen(Headed table, List<Node> named) {
    Map<String, Heading> columns = new LinkedHashMap<>();
    Set<String> settled = new HashSet<>();
    for (Node entry : named) {
      String name = require(entry);
      settled.add(isIndex(name) ? CPUE : name);
      if (!entry.word().equals(NONE)) {
        Heading heading = table.require(entry.text(), entry);
        if (columns.containsValue(heading)) {
          throw entry.refuse(
              "The column " + BadInputException.quote(entry.text()) + " is named twice.",
              "Give " + name + " a column of its own.");
        }
        columns.put(name, heading);
      }
    }
    for (String name : NAMES) {
      if (!settled.contains(name)) {
        table
            .findAny(HEADINGS.getOrDefault(name, List.of()))
            .or(() -> name.equals(YEAR) ? unheadedYears(table) : Optional.empty())
            .filter(each -> !columns.containsValue(each) && !countsRows(table, each))
            .ifPresent(heading -> columns.put(name, heading));
      }
    }
    for (Heading heading : settled.contains(CPUE) ? List.<Heading>of() : table.headings()) {
      Optional<String> name = nameOf(heading).filter(each -> each.startsWith(CPUE + "_"));
      if (name.isPresent()
          && !columns.containsValue(heading)
          && columns.put(name.get(), heading) != null) {
        throw new BadInputException(
            table.where(), "Two columns are both " + name.get() + ".", "Rename one.");
      }
    }
    return columns;
  }

  /** What a heading stands for: year, catch, effort, cpue or cpue_NAME. */
  static Optional<String> nameOf(Heading heading) {
    List<String> words = heading.words();
    String name = String.join("_", words);
    if (words.size() > 1 && words.get(0).equals(CPUE) && !UNCERTAINTY.matcher(name).matches()) {
      return Optional.of(name);
    }
    return Optional.ofNullable(BY_KEY.get(heading.key()));
  }

  /** What a key of the stock file stands for. */
  static String require(Node entry) {
    return nameOf(Heading.of(0, entry.key()))
        .orElseThrow(
            () ->
                entry.refuse(
                    "Unknown column " + BadInputException.quote(entry.key()) + ".",
                    Spelling.nearest(
                            entry.key(), List.of(YEAR, CATCH, EFFORT, CPUE, "index", "landings"))
                        .map(near -> "Did you mean \"" + near + "\"?")
                        .orElse(
                            "Use year, catch, effort, cpue, or cpue_NAME for each of several indices.")));
  }

  /** What a heading that is not used might have been meant as. */
  static Optional<String> resembled(Heading heading) {
    String key = heading.key();
    return Stream.of(
            Map.entry(CPUE, LIKE_INDEX),
            Map.entry(EFFORT, LIKE_EFFORT),
            Map.entry(CATCH, LIKE_CATCH))
        .filter(like -> like.getValue().matcher(key).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> nameOf(heading).filter(name -> !name.equals(YEAR)))
        .or(() -> Spelling.nearest(key, List.of(CATCH, EFFORT, CPUE)));
  }

  public static boolean isIndex(String name) {
    return name.startsWith(CPUE);
  }

  /** A column with no heading, whose first rows are all years. */
  private static Optional<Heading> unheadedYears(Headed table) {
    List<Row> rows = table.rows().stream().limit(ROWS_TO_JUDGE_BY).toList();
    return table.headings().stream()
        .filter(each -> each.text().isEmpty() && rows.size() > 1)
        .filter(
            each ->
                rows.stream()
                    .mapToInt(row -> Years.of(row.text(each.column())).orElse(0))
                    .allMatch(year -> year >= 1300 && year <= 2200))
        .findFirst();
  }

  /** A data frame's row numbers are often saved under the heading "index". */
  static boolean countsRows(Headed table, Heading heading) {
    if (!heading.key().equals("index") || heading.column() > 0) {
      return false;
    }
    String start =
        table.rows().stream()
            .limit(ROWS_TO_JUDGE_BY)
            .map(row -> row.text(0))
            .collect(Collectors.joining(" "));
    return start.equals("0 1 2 3 4") || start.equals("1 2 3 4 5");
  }

  private static Map<String, String> byKey() {
    Map<String, String> names = new HashMap<>();
    HEADINGS.forEach(
        (name, headings) -> headings.forEach(each -> names.put(Words.key(each), name)));
    return Map.copyOf(names);
  }
}
