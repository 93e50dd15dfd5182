package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.data.IndexStatistics;
import dev.plimsoll.input.data.WrittenUnits;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Mass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Proposes which tables and columns to read. Of several columns that could be meant, none. */
public final class Suggestions {
  private static final int FEWEST_OF_AN_INDEX = 5;
  private static final Pattern RATE = Pattern.compile("catch(rate|per)");
  private static final Map<String, Pattern> TITLES =
      Map.of(
          Columns.CATCH, Pattern.compile("catch|landing|captur|صید"),
          Columns.EFFORT, Pattern.compile("effort|esfuerzo|تلاش"),
          Columns.CPUE, Pattern.compile("[cl]pue|index|indices|survey|abundance|شاخص"));

  private Suggestions() {}

  /** What a table would give, by its headings or else by the name of its sheet or file. */
  public static Selection forTable(Preview table) {
    Selection known = table.recognised();
    if (table.kind() != Preview.Kind.YEARS_DOWN || !known.series().isEmpty()) {
      return known;
    }
    List<Preview.Column> figures = figures(table);
    List<Preview.Column> weights = figures.stream().filter(Suggestions::isWeightLanded).toList();
    Optional<String> role = roleByTitle(table);
    if (role.equals(Optional.of(Columns.CPUE))) {
      // As JABBA has them: nothing but an index in each column.
      boolean onlyIndices =
          figures.stream()
              .noneMatch(
                  each ->
                      IndexStatistics.mayBeOne(String.join("_", each.heading().words()))
                          || Columns.resembled(each.heading())
                              .filter(name -> !Columns.isIndex(name))
                              .isPresent());
      return with(
          known,
          Columns.CPUE,
          figures.stream()
              .filter(Preview.Column::mayBeAbundance)
              .filter(each -> onlyIndices && each.figures() >= FEWEST_OF_AN_INDEX)
              .toList());
    }
    // Several columns may be fleets to add up, but as well species, or weights and values.
    if (role.isPresent() && figures.size() == 1) {
      return with(known, role.get(), figures);
    }
    return weights.size() == 1 ? with(known, Columns.CATCH, weights) : known;
  }

  /** The tables of one file that are worth reading, unless the user says otherwise. */
  public static List<Preview> tablesIn(List<Preview> file) {
    if (file.size() == 1) {
      return file;
    }
    List<Preview> useful = file.stream().filter(Suggestions::isUseful).toList();
    List<Preview> chosen = new ArrayList<>();
    useful.stream()
        .filter(
            each -> each.kind() != Preview.Kind.YEARS_DOWN || !each.recognised().series().isEmpty())
        .reduce((best, next) -> score(next) > score(best) ? next : best)
        .ifPresent(chosen::add);
    for (Preview table : useful) {
      Optional<String> role = roleByTitle(table);
      if (role.isPresent()
          && !chosen.contains(table)
          && file.stream().filter(other -> roleByTitle(other).equals(role)).count() == 1
          && chosen.stream()
              .allMatch(
                  other ->
                      other.kind() == Preview.Kind.YEARS_DOWN
                          && Collections.disjoint(
                              forTable(other).series(), forTable(table).series()))) {
        chosen.add(table);
      }
    }
    return file.stream().filter(chosen::contains).toList();
  }

  /** Whether a table could be read with no help from the user. */
  static boolean isUseful(Preview table) {
    return table.kind() != Preview.Kind.YEARS_DOWN || !forTable(table).series().isEmpty();
  }

  /**
   * The same sources, once they are fit to stand together: no two indices have one name, and of two
   * files of an assessment the one with no years holds its reference points.
   */
  public static List<Source> together(List<Source> sources) {
    List<Source> fitted = new ArrayList<>();
    boolean twoAssessed = Source.used(sources, Selection.Use.ASSESSMENT).size() == 2;
    for (Source source : sources) {
      Preview table = source.preview();
      Map<String, List<String>> columns = new LinkedHashMap<>();
      source
          .chosen()
          .columns()
          .forEach(
              (name, headings) -> {
                boolean shared =
                    Columns.isIndex(name)
                        && sources.stream()
                                .filter(other -> other.chosen().series().contains(name))
                                .count()
                            > 1;
                columns.put(
                    shared ? Selection.indexNamed(name + " " + stem(table)) : name, headings);
              });
      boolean points =
          twoAssessed
              && source.chosen().use() == Selection.Use.ASSESSMENT
              && !table.columns().isEmpty()
              && table.column(Columns.YEAR).isEmpty();
      fitted.add(
          new Source(
              source.reference(),
              table,
              points
                  ? Selection.of(Selection.Use.REFERENCE_POINTS)
                  : source.chosen().withColumns(columns)));
    }
    return fitted;
  }

  /** What the name of a table's sheet or file says that it holds: catch, effort or cpue. */
  static Optional<String> roleByTitle(Preview table) {
    return Stream.of(table.sheet(), Document.stemOf(table.file()))
        .map(title -> RATE.matcher(Words.key(title)).replaceAll(Columns.CPUE))
        .map(
            title ->
                TITLES.entrySet().stream()
                    .filter(each -> each.getValue().matcher(title).find())
                    .map(Map.Entry::getKey)
                    .toList())
        .filter(roles -> !roles.isEmpty())
        .findFirst()
        .filter(
            roles ->
                roles.size() == 1
                    && !IndexStatistics.mayBeOne(String.join("_", Words.of(stem(table)))))
        .map(roles -> roles.get(0));
  }

  /** A selection with these columns as fleets of catch or effort, or as an index each. */
  static Selection with(Selection selection, String role, List<Preview.Column> chosen) {
    Map<String, List<String>> columns = new LinkedHashMap<>(selection.columns());
    for (Preview.Column column : chosen) {
      columns.merge(
          role.equals(Columns.CPUE) ? indexName(column) : role,
          List.of(column.name()),
          (earlier, next) -> Stream.concat(earlier.stream(), next.stream()).toList());
    }
    return selection.withColumns(columns);
  }

  /** The name that a column has in a stock file, if it is an index. */
  public static String indexName(Preview.Column column) {
    Heading heading = column.heading();
    boolean unique = column.name().equals(heading.text());
    return Columns.nameOf(heading)
        .filter(name -> unique && Columns.isIndex(name))
        .orElseGet(
            () ->
                Selection.indexNamed(
                    String.join(" ", heading.words()) + (unique ? "" : " " + heading.letter())));
  }

  /** The columns of numbers, other than the year. */
  static List<Preview.Column> figures(Preview table) {
    List<String> year = table.recognised().columns().getOrDefault(Columns.YEAR, List.of());
    return table.columns().stream()
        .filter(each -> each.figures() > 0 && !year.contains(each.name()))
        .filter(each -> each.heading().column() > 0 || !each.heading().text().isEmpty())
        .toList();
  }

  private static boolean isWeightLanded(Preview.Column column) {
    String unit = WrittenUnits.ofWeight(column.heading());
    return Mass.kilogramsIn(unit).isPresent()
        && (unit.equalsIgnoreCase(column.heading().text())
            || column.heading().key().matches("(total)?(catch|land|captur)[^/]*"))
        && !column.heading().text().matches("(?i).*(/|\\bper\\b|rate).*");
  }

  private static int score(Preview table) {
    return table.kind() == Preview.Kind.YEARS_DOWN
        ? table.recognised().columns().size()
        : HeadedTable.CONVINCING;
  }

  private static String stem(Preview table) {
    return table.sheet().isEmpty() ? Document.stemOf(table.file()) : table.sheet();
  }
}
