package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlBlocks;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.io.yaml.YamlTree;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stock's present advice, as a worked example of its policy. The stock's figures are written into
 * the example, so that it still holds when the stock's files have moved on.
 */
public record KeptExample(Advice advice) {
  private static final List<String> COPIED =
      List.of("units", "parameters", "biology", "economics", "species", "allocation", "seed");
  private static final List<String> EXPECTED = List.of("tier", "kobe", "abc", "tac");
  private static final MathContext DIGITS = new MathContext(6);

  public String name() {
    return advice.stock().name() + advice.stock().year().map(year -> ", " + year).orElse("");
  }

  /** The policy's file with the example, in the place of any of its name. */
  public Document addTo(Document policy) {
    List<Object> examples =
        YamlReader.read(policy).itemsOf("examples").stream()
            .filter(each -> !each.textOf("name").equals(name()))
            .map(YamlTree::of)
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, Object> example = new LinkedHashMap<>();
    example.put("name", name());
    example.put(
        "source", "The advice as Plimsoll gave it, kept so that any change to it is noticed");
    example.put("stock", stock());
    example.put("expect", expected());
    examples.add(example);
    return YamlBlocks.replace(policy, "examples", examples);
  }

  private Map<String, Object> stock() {
    Node file = YamlReader.read(advice.dossier().sources().stock());
    Map<String, Object> stock = new LinkedHashMap<>();
    advice.stock().year().ifPresent(year -> stock.put("year", year.toString()));
    COPIED.forEach(key -> file.get(key).ifPresent(node -> stock.put(key, YamlTree.of(node))));

    Map<String, Object> estimates = new LinkedHashMap<>();
    advice.values().all().stream()
        .filter(Fact::imported)
        .forEach(value -> estimates.put(value.name(), value.typed()));
    file.entriesOf("estimates").stream()
        .filter(entry -> advice.fact(entry.name()).isPresent())
        .forEach(entry -> estimates.put(entry.name(), YamlTree.of(entry)));
    advice
        .dossier()
        .sources()
        .choices()
        .carried()
        .forEach(value -> estimates.put(value.name(), value.typed()));
    stock.put("estimates", estimates);

    Map<String, Object> models = new LinkedHashMap<>();
    for (ModelRequest request : advice.stock().models()) {
      Map<String, Object> options =
          file.get("models")
              .filter(node -> node.is(Node.Shape.MAPPING))
              .flatMap(node -> node.get(request.model()))
              .map(YamlTree::mapOf)
              .orElseGet(LinkedHashMap::new);
      request
          .settings()
          .forEach(
              (option, setting) -> {
                if (setting.content() instanceof NumberTable table) {
                  options.put(option, rows(table));
                }
              });
      models.put(request.model(), options);
    }
    stock.put("models", models);
    stock.put("data", rows(advice.stock().history()));
    stock.values().removeIf(part -> part.equals(Map.of()) || part.equals(List.of()));
    return stock;
  }

  private static List<Object> rows(History history) {
    return new ArrayList<>(
        History.rows(
            history.all().stream()
                .filter(
                    series -> !(history.indexFromEffort() && series.name().equals(History.CPUE)))
                .toList()));
  }

  private static List<Object> rows(NumberTable table) {
    List<Object> rows = new ArrayList<>();
    for (int i = 0; i < table.rows().size(); i++) {
      Map<String, Object> row = new TreeMap<>();
      for (Map.Entry<String, double[]> column : table.columns().entrySet()) {
        if (!Double.isNaN(column.getValue()[i])) {
          row.put(column.getKey(), Numbers.plain(column.getValue()[i]));
        }
      }
      table.sexes().stream().skip(i).findFirst().ifPresent(sex -> row.put(NumberTable.SEX, sex));
      rows.add(row);
    }
    return rows;
  }

  private Map<String, Object> expected() {
    Map<String, Object> expected = new LinkedHashMap<>();
    for (String name :
        Stream.concat(advice.policy().logic().shown().stream(), EXPECTED.stream()).toList()) {
      advice
          .values()
          .get(name)
          .ifPresent(
              value ->
                  expected.put(
                      name,
                      value instanceof Quantity number ? near(number.value()) : value.typed()));
    }
    expected.putIfAbsent("tac", "absent");
    return expected;
  }

  /** Six digits, give or take one in the last. */
  private static Object near(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
    return rounded.doubleValue() == value
        ? Numbers.plain(value)
        : new TreeMap<>(
            Map.of("value", rounded.toPlainString(), "within", rounded.ulp().toPlainString()));
  }
}
