package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user has chosen to read from one table.
 *
 * @param columns the headings of year, catch, effort, cpue and each cpue_NAME; several are added up
 * @param where the texts of which a row must have one, under each heading
 * @param missing the codes for no data, by column or under {@link #EVERY_COLUMN}
 * @param timing how far through the year each index is taken
 * @param options the other keys, such as sum, calendar and decimal
 */
public record Selection(
    Use use,
    Map<String, List<String>> columns,
    Map<String, List<String>> where,
    Map<String, List<String>> missing,
    Map<String, String> timing,
    Map<String, String> options) {

  public static final String EVERY_COLUMN = "all";

  /** What a table is to its stock. */
  public enum Use {
    DATA,
    ASSESSMENT,
    REFERENCE_POINTS
  }

  public Selection {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
    missing = Collections.unmodifiableMap(new TreeMap<>(missing));
    timing = Collections.unmodifiableMap(new TreeMap<>(timing));
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  public static Selection of(Use use) {
    return new Selection(use, Map.of(), Map.of(), Map.of(), Map.of(), Map.of());
  }

  /** How a stock file reads one of its files. */
  public static Selection in(Use use, Node source) {
    if (!source.is(Node.Shape.MAPPING)) {
      return of(use);
    }
    Map<String, List<String>> columns = new LinkedHashMap<>();
    source.entriesOf("columns").forEach(entry -> columns.put(entry.name(), texts(entry)));
    Map<String, List<String>> where = new LinkedHashMap<>();
    source
        .entriesOf("where")
        .forEach(
            entry -> where.put(entry.key(), texts(entry).isEmpty() ? List.of("") : texts(entry)));
    Map<String, List<String>> missing = new HashMap<>();
    byName(source, "missing", EVERY_COLUMN)
        .forEach((name, codes) -> missing.put(name, texts(codes)));
    Map<String, String> timing = new HashMap<>();
    byName(source, "timing", Columns.CPUE)
        .forEach((name, share) -> timing.put(name, share.scalar()));
    Map<String, String> options = new HashMap<>();
    source.entries().stream()
        .filter(entry -> entry.is(Node.Shape.SCALAR))
        .filter(
            entry ->
                !List.of("file", "sheet", "missing", "timing", "reference_points")
                    .contains(entry.name()))
        .forEach(entry -> options.put(entry.name(), entry.text()));
    return new Selection(use, columns, where, missing, timing, options);
  }

  public Selection withColumns(Map<String, List<String>> others) {
    return new Selection(use, others, where, missing, timing, options);
  }

  /** The names of the series that it reads. */
  public List<String> series() {
    return columns.entrySet().stream()
        .filter(
            each ->
                !each.getKey().equals(Columns.YEAR)
                    && !each.getValue().equals(List.of(Columns.NONE)))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The name under {@code columns} of an index that a user calls this. */
  public static String indexNamed(String text) {
    List<String> words = Words.of(text).stream().dropWhile(Columns.CPUE::equals).toList();
    String name = String.join("_", Stream.concat(Stream.of(Columns.CPUE), words.stream()).toList());
    // A last word such as "se" or "kg" would be read as a statistic or a unit.
    return Columns.nameOf(Heading.of(0, name)).equals(Optional.of(name)) ? name : name + "_index";
  }

  private static Map<String, Node> byName(Node source, String key, String otherwise) {
    return source
        .get(key)
        .map(
            node ->
                node.is(Node.Shape.MAPPING)
                    ? node.entries().stream()
                        .collect(Collectors.toMap(Node::name, entry -> entry, (one, other) -> one))
                    : Map.of(otherwise, node))
        .orElse(Map.of());
  }

  private static List<String> texts(Node node) {
    return node.items().stream().map(Node::scalar).toList();
  }
}
