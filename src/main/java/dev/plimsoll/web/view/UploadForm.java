package dev.plimsoll.web.view;

import dev.plimsoll.input.Workspace;
import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.draft.Preview;
import dev.plimsoll.input.draft.Selection;
import dev.plimsoll.input.draft.StockDraft;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlEdit;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Units;
import dev.plimsoll.web.desk.Upload;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How an uploaded file is to be read. It starts from what was recognised, and for a stock that is
 * updated, from how its last file was read.
 */
public final class UploadForm {
  private static final List<String> OPTIONS =
      List.of("sum", "calendar", "unit", "decimal", "missing");
  private static final Map<String, String> LABELS =
      Map.of(
          Columns.YEAR,
          "Year",
          Columns.CATCH,
          "Catch",
          Columns.EFFORT,
          "Effort",
          Columns.CPUE,
          "Catch rate or index");

  private final Upload upload;
  private final Preview preview;
  private final Optional<Node> stock;
  private final Map<String, String> values = new HashMap<>();

  /** One series, and the heading that it is read from; empty if it is not read. */
  public record Column(String name, String label, String heading) {}

  /** One condition that a row must meet. */
  public record Condition(int number, String heading, String text) {}

  /** Takes what was sent for each input's key, if anything was. */
  public UploadForm(Upload upload, Preview preview, Function<String, Optional<String>> sent) {
    this.upload = upload;
    this.preview = preview;
    this.stock = upload.stock().map(draft -> YamlReader.read(draft.document()));
    suggest();
    // What was chosen for one sheet says nothing of another.
    boolean sameSheet = sent.apply("shown").filter(sheet()::equals).isPresent();
    values.replaceAll(
        (key, suggested) ->
            key.matches("(column|where|equals)\\..*") && !sameSheet
                ? suggested
                : sent.apply(key).map(String::strip).orElse(suggested));
  }

  public Upload upload() {
    return upload;
  }

  public Preview preview() {
    return preview;
  }

  public String sheet() {
    return preview.suggested().options().getOrDefault("sheet", "");
  }

  public boolean assessment() {
    return preview.kind() == Preview.Kind.ASSESSMENT;
  }

  /** What an input holds. */
  public String value(String key) {
    return values.getOrDefault(key, "");
  }

  public List<String> headings() {
    return preview.headings().stream().filter(heading -> !heading.isEmpty()).distinct().toList();
  }

  public List<String> resiliences() {
    return Catalog.named("catch_msy").orElseThrow().options().stream()
        .filter(option -> option.name().equals("resilience"))
        .flatMap(option -> option.choices().stream())
        .toList();
  }

  public List<Column> columns() {
    return columnNames().stream()
        .map(
            name ->
                new Column(
                    name, LABELS.getOrDefault(name, "Index " + name), value("column." + name)))
        .toList();
  }

  public List<Condition> conditions() {
    return IntStream.rangeClosed(0, earlier("where").size())
        .mapToObj(i -> new Condition(i, value("where." + i), value("equals." + i)))
        .toList();
  }

  /** The stock's text, once its data are in a file of this name. */
  public String text(String reference) {
    Document text =
        upload
            .stock()
            .map(draft -> updated(draft.document(), reference))
            .orElseGet(() -> drafted(reference));
    // An empty input leaves the file's own figure alone.
    boolean retyped =
        !value("previous_tac").isEmpty() && !value("previous_tac").equals(previousTac());
    return (retyped
            ? YamlEdit.set(text, List.of("estimates", "previous_tac"), value("previous_tac"))
            : text)
        .text();
  }

  private void suggest() {
    values.putAll(
        Map.of(
            "name", Document.stemOf(upload.name()),
            "id", upload.suggestedId(),
            "policy", Workspace.DEFAULT_POLICY,
            "advice_unit", Units.DEFAULT.catches(),
            "resilience", "medium",
            "previous_tac", previousTac()));
    for (String option : optionNames()) {
      String before = earlierNode(option).map(Node::scalar).orElse("");
      values.put(option, preview.suggested().options().getOrDefault(option, before));
    }
    values.computeIfPresent("sum", (key, sum) -> sum.matches("(?i)true|yes") ? "true" : "");
    columnNames()
        .forEach(
            name ->
                values.put("column." + name, preview.suggested().columns().getOrDefault(name, "")));
    for (Node column : earlier("columns")) {
      if (column.scalar().equalsIgnoreCase(Columns.NONE) || headings().contains(column.scalar())) {
        values.put(
            "column." + column.name(), headings().contains(column.scalar()) ? column.scalar() : "");
      }
    }
    List<Node> where = earlier("where");
    for (int i = 0; i <= where.size(); i++) {
      values.put("where." + i, i < where.size() ? where.get(i).key() : "");
      values.put("equals." + i, i < where.size() ? where.get(i).scalar() : "");
    }
  }

  private List<String> optionNames() {
    return assessment() ? List.of("stock", "decimal") : OPTIONS;
  }

  private List<String> columnNames() {
    if (preview.kind() != Preview.Kind.YEARS_DOWN) {
      return List.of();
    }
    return Stream.of(
            Stream.of(Columns.YEAR, Columns.CATCH, Columns.EFFORT, Columns.CPUE),
            preview.suggested().columns().keySet().stream(),
            earlier("columns").stream().map(Node::name).filter(Columns::isIndex))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  private Selection selection() {
    Map<String, String> columns = new LinkedHashMap<>();
    for (Column column : columns()) {
      if (!column.heading().isEmpty() || preview.suggested().columns().containsKey(column.name())) {
        columns.put(column.name(), column.heading().isEmpty() ? Columns.NONE : column.heading());
      }
    }
    Map<String, String> where = new HashMap<>();
    conditions().stream()
        .filter(each -> !each.heading().isEmpty())
        .forEach(each -> where.put(each.heading(), each.text()));
    Map<String, String> options = new HashMap<>(Map.of("sheet", sheet()));
    optionNames().forEach(option -> options.put(option, value(option)));
    options.values().removeIf(String::isEmpty);
    return new Selection(columns, where, options);
  }

  private Document drafted(String reference) {
    StockDraft draft = StockDraft.of(value("name"), reference, preview, selection());
    Document text = new Document("the draft", draft.text());
    text = YamlEdit.set(text, List.of("units", "catch"), value("advice_unit"));
    if (!value("policy").equals(Workspace.DEFAULT_POLICY)) {
      text = YamlEdit.set(text, List.of("policy"), value("policy"));
    }
    return draft.models().contains("catch_msy")
        ? YamlEdit.set(text, List.of("models", "catch_msy", "resilience"), value("resilience"))
        : text;
  }

  private Document updated(Document original, String reference) {
    Selection chosen = selection();
    Map<List<String>, String> entries = new LinkedHashMap<>();
    chosen.options().forEach((option, value) -> entries.put(List.of(key(), option), value));
    chosen
        .columns()
        .forEach((name, heading) -> entries.put(List.of(key(), "columns", name), heading));
    chosen.where().forEach((heading, text) -> entries.put(List.of(key(), "where", heading), text));
    Document text =
        YamlEdit.set(YamlEdit.empty(original, key()), List.of(key(), "file"), reference);
    for (Map.Entry<List<String>, String> entry : entries.entrySet()) {
      text = YamlEdit.set(text, entry.getKey(), entry.getValue());
    }
    // The form has no input for several codes of a missing value, so they stay as they were.
    Optional<Node> codes = earlierNode("missing").filter(node -> !node.children().isEmpty());
    return codes.isPresent() && value("missing").isEmpty()
        ? YamlEdit.copy(text, List.of(key(), "missing"), codes.get())
        : text;
  }

  private String key() {
    return assessment() ? "assessment" : "data";
  }

  private String previousTac() {
    return stock
        .flatMap(root -> YamlEdit.at(root, List.of("estimates", "previous_tac")))
        .map(Node::scalar)
        .orElse("");
  }

  private Optional<Node> earlierNode(String option) {
    return stock.flatMap(root -> YamlEdit.at(root, List.of(key(), option)));
  }

  private List<Node> earlier(String option) {
    return earlierNode(option).map(Node::children).orElse(List.of());
  }
}
