package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives a stock that has a file further sources, or new ones in place of some that it has. */
public final class StockUpdate {
  private static final String MARK = "plimsoll-sources-go-here";

  private final Document stock;
  private final Node root;

  /**
   * One of the tables that the stock reads now.
   *
   * @param file empty for the rows that are written in the stock file
   */
  public record Earlier(String file, String sheet, Node node) {
    public Selection selection() {
      return Selection.in(Selection.Use.DATA, node);
    }
  }

  public StockUpdate(Document stock) {
    this.stock = stock;
    this.root = YamlReader.read(stock);
  }

  public List<Earlier> earlier() {
    return root.get("data").map(DataReader::sources).orElse(List.of()).stream()
        .map(
            node ->
                node.is(Node.Shape.MAPPING)
                    ? new Earlier(node.textOf("file"), node.textOf("sheet"), node)
                    : new Earlier(node.scalar(), "", node))
        .toList();
  }

  public boolean hasAssessment() {
    return root.get("assessment").isPresent();
  }

  /** How the stock reads a file that has this table's columns, if it has such a file. */
  public Optional<Selection> readingFor(Preview table) {
    if (table.kind() == Preview.Kind.ASSESSMENT) {
      return root.get("assessment").map(node -> Selection.in(Selection.Use.ASSESSMENT, node));
    }
    return earlier().stream()
        .filter(
            each ->
                !each.file().isEmpty()
                    && (table.sheet().isEmpty()
                        || each.sheet().isEmpty()
                        || each.sheet().equalsIgnoreCase(table.sheet())))
        .map(Earlier::selection)
        .filter(
            before ->
                Stream.concat(
                        before.columns().values().stream().flatMap(List::stream),
                        before.where().keySet().stream())
                    .allMatch(
                        name ->
                            name.equalsIgnoreCase(Columns.NONE) || table.column(name).isPresent()))
        .map(before -> before.withColumns(columnsOf(before, table)))
        .filter(reading -> table.kind() == Preview.Kind.YEARS_ACROSS || !reading.series().isEmpty())
        .findFirst();
  }

  /**
   * The stock with these sources, and with the models that only they make possible.
   *
   * @param replaced those of its earlier tables that it is to read no more
   * @param before its data until now
   */
  public StockDraft with(
      List<Source> sources, List<Earlier> replaced, History before, Folder folder) {
    List<Node> kept =
        earlier().stream()
            .filter(each -> !replaced.contains(each))
            .flatMap(
                each ->
                    each.node().is(Node.Shape.LIST)
                        ? each.node().items().stream()
                        : Stream.of(each.node()))
            .toList();
    Document text = stock;
    Optional<Node> assessment = Source.assessment(sources);
    if (assessment.isPresent()) {
      text = put(text, assessment.get());
    }
    if (replaced.isEmpty() && Source.used(sources, Selection.Use.DATA).isEmpty()) {
      return new StockDraft(text.text(), List.of(), Optional.empty());
    }
    Node data = Source.data(kept, sources).orElse(Source.node("data", Node.Shape.LIST, List.of()));
    text = put(text, data);
    List<SuggestedModel> added = new ArrayList<>();
    if (assessment.isEmpty() && !hasAssessment()) {
      String unit =
          YamlEdit.at(root, List.of("units", "catch"))
              .map(Node::scalar)
              .orElse(Units.DEFAULT.catches());
      DataReader reader = new DataReader(folder, new Units(unit, "", "", ""), new FileCache());
      SuggestedModel.offered(historyIfReadable(reader, data)).stream()
          .filter(model -> model.supported() && mayGain(model.name(), before))
          .forEach(added::add);
    }
    for (SuggestedModel model : added) {
      text =
          YamlEdit.set(
              modelsByName(text), List.of("models", model.name(), model.option()), model.choice());
    }
    return new StockDraft(text.text(), SuggestedModel.supportedAmong(added), Optional.empty());
  }

  /** The stock with further rows, each under its year. A row that has that year takes them in. */
  Document withRows(Map<String, List<Node>> byYear) {
    Map<String, List<Node>> left = new LinkedHashMap<>(byYear);
    List<Node> items = new ArrayList<>();
    for (Earlier each : earlier()) {
      if (!each.node().is(Node.Shape.LIST)) {
        items.add(each.node());
        continue;
      }
      for (Node row : each.node().items()) {
        List<Node> added = Objects.requireNonNullElse(left.remove(row.textOf("year")), List.of());
        Stream<Node> kept =
            row.entries().stream()
                .filter(old -> added.stream().noneMatch(cell -> cell.name().equals(old.name())));
        items.add(
            Source.node("data", Node.Shape.MAPPING, Stream.concat(kept, added.stream()).toList()));
      }
    }
    left.forEach(
        (year, cells) ->
            items.add(
                Source.node(
                    "data",
                    Node.Shape.MAPPING,
                    Stream.concat(Stream.of(Source.scalar("year", year)), cells.stream())
                        .toList())));
    return put(stock, Source.node("data", Node.Shape.LIST, items));
  }

  /**
   * A model that the stock's earlier data allowed, and that it does not ask for, was left out on
   * purpose.
   */
  public boolean mayGain(String model, History before) {
    return !hasAssessment()
        && !asksFor(model)
        && !SuggestedModel.supportedAmong(SuggestedModel.offered(before)).contains(model);
  }

  private static History historyIfReadable(DataReader reader, Node data) {
    try {
      return reader.history(data);
    } catch (BadInputException refusedAgainWhenTheStockIsTried) {
      return History.NONE;
    }
  }

  private boolean asksFor(String model) {
    return root.get("models").stream()
        .flatMap(models -> Stream.concat(Stream.of(models), models.children().stream()))
        .anyMatch(each -> each.name().equals(model) || each.scalar().equalsIgnoreCase(model));
  }

  /** A list of models has no place for their options. */
  private static Document modelsByName(Document text) {
    return YamlReader.read(text)
        .get("models")
        .filter(models -> !models.is(Node.Shape.MAPPING))
        .map(
            models ->
                models.items().stream()
                    .map(each -> Source.node(each.text(), Node.Shape.MAPPING, List.of()))
                    .toList())
        .map(
            models ->
                YamlEdit.copy(
                    text, List.of("models"), Source.node("models", Node.Shape.MAPPING, models)))
        .orElse(text);
  }

  private static Map<String, List<String>> columnsOf(Selection before, Preview table) {
    Map<String, List<String>> columns = new LinkedHashMap<>(table.recognised().columns());
    if (before.columns().keySet().stream().anyMatch(Columns::isIndex)) {
      columns.keySet().removeIf(Columns::isIndex);
    }
    before
        .columns()
        .forEach(
            (name, headings) ->
                columns.put(
                    name,
                    headings.stream()
                        .flatMap(each -> table.column(each).stream())
                        .map(Preview.Column::name)
                        .toList()));
    columns.values().removeIf(List::isEmpty);
    return columns;
  }

  /** Writes a top key's value a line for each entry, unless the whole file is in braces. */
  private static Document put(Document text, Node node) {
    Document marked = YamlEdit.set(text, List.of(node.key()), MARK);
    Matcher place =
        Pattern.compile("(?im)^(" + node.key() + ":)\\s*" + MARK + "(.*)\\n?")
            .matcher(marked.text());
    int start = marked.text().offsetByCodePoints(0, YamlReader.read(marked).span().start());
    if (node.children().isEmpty() || marked.text().startsWith("{", start) || !place.find()) {
      return YamlEdit.copy(text, List.of(node.key()), node);
    }
    YamlText lines = new YamlText();
    lines.block(node);
    return new Document(
        text.name(), place.replaceFirst("$1$2\n" + Matcher.quoteReplacement(lines.toString())));
  }
}
