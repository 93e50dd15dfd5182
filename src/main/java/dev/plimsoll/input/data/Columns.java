package dev.plimsoll.input.data;

import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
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
                  "total catch",
                  "total catches",
                  "صید",
                  "میزان صید",
                  "المصید",
                  "total landings",
                  "landings",
                  "yield",
                  "ct"),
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
  private static final Pattern LIKE_INDEX =
      Pattern.compile("[cl]pue|index|survey|abund|catchrate|catchper|شاخص");
  private static final Pattern LIKE_EFFORT = Pattern.compile("effort|trips|تلاش");
  private static final Pattern LIKE_CATCH = Pattern.compile("catch|landing|yield|discard|صید");
  private static final Pattern BEYOND_LANDINGS =
      Pattern.compile("(total)?(discards?|dead(catch|discards?)?|removals?)|.*catch(es)?");
  private static final Pattern BEYOND_CATCH = Pattern.compile("(total)?(dead)?removals?");
  private static final Pattern FISHING_PRESSURE =
      Pattern.compile("(exploitation|harvest)(rate|ratio)|fishing(mortality|pressure)");
  private static final int FEWEST_YEARS_ACROSS = 3;
  private static final int ROWS_TO_JUDGE_BY = 5;

  private Columns() {}

  /** The table in a grid, known by the usual headings or by those that the user names. */
  public static HeadedTable table(Grid grid, List<String> named) {
    Set<String> keys = named.stream().map(Words::key).collect(Collectors.toSet());
    return HeadedTable.in(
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
                : HeadedTable.CONVINCING);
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
  public static Map<String, List<Heading>> recognised(HeadedTable table) {
    Map<String, List<Heading>> columns = chosen(table, List.of(), DeclaredSeries.NONE);
    columns.keySet().removeIf(name -> name.endsWith(Series.SD_FACTOR));
    return columns;
  }

  /**
   * The columns that the user names, and for the rest those that are known by their headings. A
   * series with several is their sum.
   */
  static Map<String, List<Heading>> chosen(
      HeadedTable table, List<Node> named, DeclaredSeries declared) {
    Map<String, List<Heading>> columns = new LinkedHashMap<>();
    Set<Heading> taken = new HashSet<>();
    Set<String> settled = new HashSet<>();
    for (Node entry : named) {
      String name = require(entry, declared);
      settled.add(declared.isIndex(name) ? CPUE : name);
      if (entry.is(Node.Shape.LIST) || !entry.word().equals(NONE)) {
        if (columns.put(name, named(table, entry, declared.adds(name), taken)) != null) {
          throw entry.refuse(name + " is given in two ways.", "Use one key for it.");
        }
      }
    }
    BiConsumer<String, Heading> take =
        (name, heading) -> {
          if ((!isIndex(name) || mayBeAbundance(table, heading)) && taken.add(heading)) {
            columns.put(name, List.of(heading));
          }
        };
    for (String name :
        Stream.concat(declared.names().stream(), Stream.of(CATCH, EFFORT, CPUE)).toList()) {
      if (!settled.contains(name)) {
        HEADINGS.getOrDefault(name, List.of(name)).stream()
            .flatMap(each -> table.find(each).stream())
            .filter(each -> !taken.contains(each))
            .findFirst()
            .ifPresent(heading -> take.accept(name, heading));
      }
    }
    if (!settled.contains(CPUE)) {
      namedIndices(table, taken, columns.containsKey(CPUE)).forEach(take);
    }
    sdFactors(table, columns, declared)
        .forEach(
            (name, heading) -> {
              if (!settled.contains(name)) {
                take.accept(name, heading);
              }
            });
    if (!settled.contains(YEAR)) {
      yearOf(table, taken).ifPresent(heading -> take.accept(YEAR, heading));
    }
    return columns;
  }

  /**
   * The columns of SD factors. One that is named after a heading goes with that column, whatever it
   * is read as, and is left out with it.
   */
  private static Map<String, Heading> sdFactors(
      HeadedTable table, Map<String, List<Heading>> columns, DeclaredSeries declared) {
    Map<String, Heading> found = new TreeMap<>();
    for (Heading heading : table.headings()) {
      String name = String.join("_", heading.words());
      if (!name.endsWith(Series.SD_FACTOR)) {
        continue;
      }
      String of = name.substring(0, name.length() - Series.SD_FACTOR.length());
      List<Heading> named = table.fitting(of);
      Stream<String> series =
          named.isEmpty()
              ? Stream.of(of)
              : columns.keySet().stream().filter(each -> named.equals(columns.get(each)));
      series
          .map(each -> each + Series.SD_FACTOR)
          .filter(each -> declared.withSdFactor(each).isPresent())
          .forEach(each -> found.put(each, heading));
    }
    return found;
  }

  /** Whether a column that is not read could have served in place of one that is. */
  public static boolean rivals(Heading unused, String name, Heading taken) {
    return nameOf(unused)
            .filter(each -> each.equals(name) || (isIndex(name) && isIndex(each)))
            .isPresent()
        || (name.equals(CATCH)
            && (taken.key().endsWith("landings") ? BEYOND_LANDINGS : BEYOND_CATCH)
                .matcher(unused.key())
                .matches());
  }

  /** Of some labels, the one that is most surely that of the catch. */
  static Optional<Heading> bestForCatch(List<Heading> labels) {
    return HEADINGS.getOrDefault(CATCH, List.of()).stream()
        .flatMap(each -> labels.stream().filter(label -> label.key().equals(Words.key(each))))
        .findFirst();
  }

  private static List<Heading> named(
      HeadedTable table, Node entry, boolean adds, Set<Heading> taken) {
    if (entry.items().isEmpty() || (entry.items().size() > 1 && !adds)) {
      throw entry.refuse(
          entry.key() + " has " + entry.items().size() + " columns.",
          adds
              ? "Name at least one."
              : "Only catch and effort can be added up. Give each index a name of its own, such as cpue_spring.");
    }
    List<Heading> headings = new ArrayList<>();
    for (Node item : entry.items()) {
      Heading heading = table.require(item.text(), item);
      if (!taken.add(heading)) {
        throw item.refuse(
            "The column " + BadInputException.quote(item.text()) + " is named twice.",
            "Give " + entry.key() + " a column of its own.");
      }
      headings.add(heading);
    }
    return headings;
  }

  /** The columns headed cpue and a name, without those that only describe an index. */
  private static Map<String, Heading> namedIndices(
      HeadedTable table, Set<Heading> taken, boolean besidePlain) {
    Map<String, Heading> found = new LinkedHashMap<>();
    for (Heading heading : table.headings()) {
      Optional<String> name = nameOf(heading).filter(each -> each.startsWith(CPUE + "_"));
      if (name.isPresent() && !taken.contains(heading) && found.put(name.get(), heading) != null) {
        throw new BadInputException(
            table.where(),
            "Two columns are both " + name.get() + ".",
            "Say which is meant."
                + SettingHint.of("columns: {" + name.get() + ": " + heading.letter() + "}"));
      }
    }
    List<String> names = new ArrayList<>(found.keySet());
    if (besidePlain) {
      names.add(CPUE);
    }
    found.keySet().retainAll(IndexStatistics.indices(names));
    return found;
  }

  /** Tables that stand side by side each have their years, to the left of their figures. */
  private static Optional<Heading> yearOf(HeadedTable table, Set<Heading> series) {
    List<Heading> alike =
        HEADINGS.getOrDefault(YEAR, List.of()).stream()
            .map(table::fitting)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (alike.size() < 2) {
      return alike.stream().findFirst().or(() -> unheadedYears(table));
    }
    int first = series.stream().mapToInt(Heading::column).min().orElse(0);
    return alike.stream()
        .filter(each -> each.column() < first)
        .reduce((left, right) -> right)
        .or(() -> alike.stream().findFirst());
  }

  /** What a heading stands for: year, catch, effort, cpue or cpue_NAME. */
  public static Optional<String> nameOf(Heading heading) {
    List<String> words = heading.words();
    String name = String.join("_", words);
    if (words.size() > 1 && words.get(0).equals(CPUE) && !IndexStatistics.isUncertainty(name)) {
      return Optional.of(name);
    }
    return Optional.ofNullable(BY_KEY.get(heading.key()));
  }

  /** What a key of the stock file stands for. */
  static String require(Node entry, DeclaredSeries declared) {
    Heading key = Heading.of(0, entry.key());
    return declared
        .nameOf(key)
        .or(() -> nameOf(key))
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
  public static Optional<String> resembled(Heading heading) {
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
  private static Optional<Heading> unheadedYears(HeadedTable table) {
    List<Row> rows = table.rows().stream().limit(ROWS_TO_JUDGE_BY).toList();
    return table.headings().stream()
        .filter(each -> each.text().isEmpty() && rows.size() > 1)
        .filter(
            each ->
                rows.stream()
                    .mapToInt(
                        row ->
                            Years.dated(row.text(each.column())).map(Years.Dated::year).orElse(0))
                    .allMatch(year -> year >= 1300 && year <= 2200))
        .findFirst();
  }

  /** A data frame's row numbers are often saved under the heading "index". */
  public static boolean countsRows(HeadedTable table, Heading heading) {
    if (!heading.key().equals("index")) {
      return false;
    }
    String start =
        table.rows().stream()
            .limit(ROWS_TO_JUDGE_BY)
            .map(row -> row.text(heading.column()))
            .collect(Collectors.joining(" "));
    return start.equals("0 1 2 3 4") || start.equals("1 2 3 4 5");
  }

  /** Whether a column may be taken for an index of abundance without the user's word. */
  public static boolean mayBeAbundance(HeadedTable table, Heading heading) {
    return !countsRows(table, heading)
        && table.captions(heading).stream().noneMatch(Columns::measuresFishing);
  }

  /** An index of fishing pressure rises as the stock falls, so it must not pass for abundance. */
  static boolean measuresFishing(String caption) {
    return FISHING_PRESSURE.matcher(Words.key(caption)).find();
  }

  private static Map<String, String> byKey() {
    Map<String, String> names = new HashMap<>();
    HEADINGS.forEach(
        (name, headings) -> headings.forEach(each -> names.put(Words.key(each), name)));
    return Map.copyOf(names);
  }
}
