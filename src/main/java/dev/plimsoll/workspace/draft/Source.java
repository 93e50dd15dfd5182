package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table, and how a stock is to read it.
 *
 * @param reference the file's path from the folder of the stock file
 */
public record Source(String reference, Preview preview, Selection chosen) {
  /** The place of the nodes that are made here, which no file holds yet. */
  static final Location DRAFT = Location.of("the draft");

  /** The one of some sources that holds an assessment's results, with any reference points. */
  static Optional<Node> assessment(List<Source> sources) {
    List<Source> results = used(sources, Selection.Use.ASSESSMENT);
    List<Source> points = used(sources, Selection.Use.REFERENCE_POINTS);
    if (results.size() > 1 || points.size() > results.size()) {
      throw new BadInputException(
          Location.of((results.size() > 1 ? results : points).get(0).preview().file()),
          "A stock has the results of one assessment, and with them at most one table of reference points.",
          "Use one file for each.");
    }
    return results.stream()
        .findFirst()
        .map(
            each ->
                each.node(
                    "assessment",
                    points.stream()
                        .map(other -> scalar("reference_points", other.reference()))
                        .toList()));
  }

  /** The yearly data of some sources, after those that a stock keeps. */
  static Optional<Node> data(List<Node> kept, List<Source> sources) {
    List<Node> all =
        Stream.concat(
                kept.stream(),
                used(sources, Selection.Use.DATA).stream()
                    .map(each -> each.node("data", List.of())))
            .toList();
    if (all.size() == 1 && kept.isEmpty()) {
      return Optional.of(all.get(0));
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(node("data", Node.Shape.LIST, all));
  }

  static List<Source> used(List<Source> sources, Selection.Use use) {
    return sources.stream().filter(each -> each.chosen().use() == use).toList();
  }

  /** The columns that could have served as well as one that was chosen, or as an index left out. */
  public List<Preview.Column> passedOver() {
    boolean indexLeftOut = List.of(Columns.NONE).equals(columns().get(Columns.CPUE));
    return preview.columns().stream()
        .filter(
            other ->
                chosen.columns().values().stream().noneMatch(names -> names.contains(other.name())))
        .filter(
            other ->
                (indexLeftOut
                        && Columns.resembled(other.heading()).filter(Columns::isIndex).isPresent())
                    || chosen.series().stream().anyMatch(name -> couldServe(other, name)))
        .toList();
  }

  private boolean couldServe(Preview.Column other, String series) {
    return chosen.columns().getOrDefault(series, List.of()).stream()
        .flatMap(name -> preview.column(name).stream())
        .anyMatch(taken -> Columns.rivals(other.heading(), series, taken.heading()));
  }

  private Node node(String key, List<Node> further) {
    List<Node> entries = new ArrayList<>(List.of(scalar("file", reference)));
    if (!preview.sheet().isEmpty()) {
      entries.add(scalar("sheet", preview.sheet()));
    }
    chosen.options().forEach((option, value) -> entries.add(scalar(option, value)));
    entries.add(lists("columns", columns()));
    entries.add(lists("where", chosen.where()));
    entries.add(missing());
    entries.add(
        node(
            "timing",
            Node.Shape.MAPPING,
            chosen.timing().entrySet().stream()
                .map(each -> scalar(each.getKey(), each.getValue()))
                .toList()));
    entries.addAll(further);
    entries.removeIf(entry -> entry.is(Node.Shape.MAPPING) && entry.children().isEmpty());
    return node(key, Node.Shape.MAPPING, entries);
  }

  /** What would be read by its heading, and was not chosen, must be left out by name. */
  private Map<String, List<String>> columns() {
    Map<String, List<String>> columns = new LinkedHashMap<>(chosen.columns());
    boolean indexed = columns.keySet().stream().anyMatch(Columns::isIndex);
    if (chosen.use() == Selection.Use.DATA && !chosen.series().isEmpty()) {
      preview.columns().stream()
          .flatMap(each -> Columns.nameOf(each.heading()).stream())
          .filter(name -> !name.equals(Columns.YEAR) && !(indexed && Columns.isIndex(name)))
          .forEach(
              name ->
                  columns.putIfAbsent(
                      Columns.isIndex(name) ? Columns.CPUE : name, List.of(Columns.NONE)));
    }
    return columns;
  }

  /** A stock file has codes for every column or by column, but not both. */
  private Node missing() {
    List<String> general = chosen.missing().getOrDefault(Selection.EVERY_COLUMN, List.of());
    if (!general.isEmpty() && chosen.missing().size() == 1) {
      return list("missing", general);
    }
    List<String> read =
        new ArrayList<>(chosen.columns().isEmpty() ? List.of(Columns.CATCH) : chosen.series());
    read.add(Columns.YEAR);
    Map<String, List<String>> codes = new LinkedHashMap<>();
    for (String name : read) {
      List<String> own =
          chosen
              .missing()
              .getOrDefault(
                  name,
                  Columns.isIndex(name)
                      ? chosen.missing().getOrDefault(Columns.CPUE, List.of())
                      : List.of());
      codes.put(name, Stream.concat(general.stream(), own.stream()).distinct().toList());
    }
    codes.values().removeIf(List::isEmpty);
    return lists("missing", codes);
  }

  private static Node lists(String key, Map<String, List<String>> entries) {
    return node(
        key,
        Node.Shape.MAPPING,
        entries.entrySet().stream().map(each -> list(each.getKey(), each.getValue())).toList());
  }

  private static Node list(String key, List<String> texts) {
    return texts.size() == 1
        ? scalar(key, texts.get(0))
        : node(key, Node.Shape.LIST, texts.stream().map(text -> scalar(key, text)).toList());
  }

  static Node scalar(String key, String text) {
    return Node.typed(key, text, DRAFT);
  }

  static Node node(String key, Node.Shape shape, List<Node> children) {
    return new Node(key, shape, "", children, DRAFT, new Node.Span(0, 0));
  }
}
