package dev.plimsoll.web.view;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlBlocks;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.io.yaml.YamlTree;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A policy file's clauses, parameters, inputs and allocation as a form. The file is its state. */
public final class ClauseForm {
  /** Each row has up to eight fields, and the server takes a thousand. */
  private static final int MOST_ROWS = 100;

  private static final List<String> CLAUSE =
      List.of("name", "set", "warn", "when", "to", "says", "means", "unit");
  private static final List<String> PARAMETER = List.of("value", "unit", "means");
  private static final List<String> INPUT = List.of("default", "unit", "means");
  private static final List<String> PART = List.of("id", "name", "share", "amount", "weight");

  /** The field that holds the name of a parameter or an input. */
  private static final String KEY = "key";

  private final Document file;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> clauses;
  private final List<Row> parameters;
  private final List<Row> inputs;
  private final Map<String, List<Row>> wholes = new LinkedHashMap<>();

  /** One clause, parameter, input or part. What the form does not show of it is kept. */
  public final class Row {
    private final int number = rows.size();
    private final List<String> keys;
    private final Map<String, Object> content;
    private final List<Row> siblings;
    private final List<Row> parts = new ArrayList<>();

    private Row(List<String> keys, Map<String, Object> content, List<Row> siblings) {
      this.keys = keys;
      this.content = content;
      this.siblings = siblings;
      rows.add(this);
      siblings.add(this);
    }

    public int number() {
      return number;
    }

    public String text(String key) {
      return content.get(key) instanceof String text ? text : "";
    }

    public boolean first() {
      return siblings.indexOf(this) == 0;
    }

    public List<Row> parts() {
      return parts;
    }

    private void fill(Function<String, Optional<String>> sent) {
      for (String key : Stream.concat(Stream.of(KEY), keys.stream()).toList()) {
        sent.apply(number + "." + key)
            .map(typed -> typed.strip().replace("\r\n", "\n"))
            .filter(typed -> !typed.equals(text(key)))
            .ifPresent(
                typed -> {
                  if (!typed.isEmpty()) {
                    content.put(key, typed);
                  } else if (!key.equals(KEY) && !key.equals("warn")) {
                    content.remove(key);
                  }
                });
      }
    }

    private Map<String, Object> written() {
      Map<String, Object> written = new LinkedHashMap<>(content);
      written.remove(KEY);
      written.compute("parts", (key, old) -> parts.isEmpty() ? null : listed(parts));
      return written;
    }
  }

  public ClauseForm(Document file) {
    this.file = file;
    Node root = YamlReader.read(file);
    clauses = new ArrayList<>();
    root.itemsOf("clauses").forEach(item -> row(CLAUSE, item, clauses));
    parameters = named(root.entriesOf("parameters"), PARAMETER);
    inputs = named(root.entriesOf("inputs"), INPUT);
    root.entriesOf("allocation")
        .forEach(
            whole ->
                parts(
                    whole.items(), wholes.computeIfAbsent(whole.key(), key -> new ArrayList<>())));
    if (rows.size() > MOST_ROWS) {
      throw root.refuse(
          "The file has more than " + MOST_ROWS + " clauses, parameters, inputs and parts.",
          "Edit it as text.");
    }
  }

  public List<Row> clauses() {
    return clauses;
  }

  public List<Row> parameters() {
    return parameters;
  }

  public List<Row> inputs() {
    return inputs;
  }

  public Map<String, List<Row>> wholes() {
    return wholes;
  }

  /**
   * The file with what was typed, and then what a button asked for.
   *
   * @param action such as {@code add clause}, {@code up 3} or {@code remove 3}; others do nothing
   */
  public Document edited(Function<String, Optional<String>> sent, String action) {
    rows.forEach(row -> row.fill(sent));
    switch (action) {
      case "add clause" ->
          add(CLAUSE, clauses, "name", "A new clause", "set", "abc", "to", "previous_tac");
      case "add warning" ->
          add(
              CLAUSE,
              clauses,
              "warn",
              "low-stock",
              "when",
              "b_ratio_at_advice < 0.5",
              "says",
              "The stock is under half of its reference size.");
      case "add parameter" ->
          add(
              PARAMETER,
              parameters,
              KEY,
              "parameter_" + rows.size(),
              "value",
              "1",
              "means",
              "What it is for");
      case "add input" ->
          add(INPUT, inputs, KEY, "input_" + rows.size(), "means", "What a stock gives");
      default -> List.copyOf(rows).forEach(row -> act(row, action));
    }
    Map<String, Object> allocation = new LinkedHashMap<>();
    wholes.forEach((whole, parts) -> allocation.put(whole, listed(parts)));
    allocation.values().removeIf(List.of()::equals);
    Document edited = YamlBlocks.replace(file, "inputs", mapped(inputs));
    edited = YamlBlocks.replace(edited, "parameters", mapped(parameters));
    edited = YamlBlocks.replace(edited, "clauses", listed(clauses));
    return YamlBlocks.replace(edited, "allocation", allocation);
  }

  private void act(Row row, String action) {
    int place = row.siblings.indexOf(row);
    if (action.equals("remove " + row.number)) {
      row.siblings.remove(place);
    } else if (action.equals("up " + row.number) && place > 0) {
      Collections.swap(row.siblings, place, place - 1);
    } else if (row.keys.equals(PART) && action.matches("(beside|within) " + row.number)) {
      add(
          PART,
          action.startsWith("beside") ? row.siblings : row.parts,
          "id",
          "part_" + rows.size());
    }
  }

  private void add(List<String> keys, List<Row> siblings, String... pairs) {
    Row row = new Row(keys, new LinkedHashMap<>(), siblings);
    for (int i = 0; i < pairs.length; i += 2) {
      row.content.put(pairs[i], pairs[i + 1]);
    }
  }

  private Row row(List<String> keys, Node node, List<Row> siblings) {
    return new Row(keys, YamlTree.mapOf(node), siblings);
  }

  private void parts(List<Node> items, List<Row> siblings) {
    items.forEach(item -> parts(item.itemsOf("parts"), row(PART, item, siblings).parts));
  }

  private List<Row> named(List<Node> entries, List<String> keys) {
    List<Row> named = new ArrayList<>();
    for (Node entry : entries) {
      Row row =
          entry.is(Node.Shape.MAPPING)
              ? row(keys, entry, named)
              : new Row(keys, new LinkedHashMap<>(Map.of("value", entry.scalar())), named);
      row.content.put(KEY, entry.key());
    }
    return named;
  }

  private static List<Object> listed(List<Row> siblings) {
    return siblings.stream().<Object>map(Row::written).toList();
  }

  private Map<String, Object> mapped(List<Row> siblings) {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (Row row : siblings) {
      Map<String, Object> written = row.written();
      if (entries.put(
              row.text(KEY), written.keySet().equals(Set.of("value")) ? row.text("value") : written)
          != null) {
        throw new BadInputException(
            file.where(),
            BadInputException.quote(row.text(KEY)) + " is there twice.",
            "Rename one.");
      }
    }
    return entries;
  }
}
