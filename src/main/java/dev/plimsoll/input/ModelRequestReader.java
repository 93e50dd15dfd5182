package dev.plimsoll.input;

import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Range;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a stock's {@code models}, and checks each option against the model's declaration. */
final class ModelRequestReader {
  private final DataReader data;

  ModelRequestReader(DataReader data) {
    this.data = data;
  }

  List<ModelRequest> read(Node models) {
    List<Node> entries =
        models.is(Node.Shape.MAPPING)
            ? models.entries()
            : models.items().stream().map(n -> Node.typed(n.text(), "", n.where())).toList();
    Map<String, ModelRequest> requests = new LinkedHashMap<>();
    for (Node entry : entries) {
      Model model =
          Catalog.named(entry.name())
              .orElseThrow(
                  () ->
                      entry.refuse(
                          "There is no model " + BadInputException.quote(entry.key()) + ".",
                          Spelling.cure(entry.key(), Catalog.names(), "")));
      requests.put(model.name(), request(model, entry));
    }
    return List.copyOf(requests.values());
  }

  private ModelRequest request(Model model, Node entry) {
    entry.allowing(model.options().stream().map(Option::name).toList());
    Map<String, ModelRequest.Setting> settings = new HashMap<>();
    for (Option option : model.options()) {
      entry
          .get(option.name())
          .ifPresent(
              node ->
                  settings.put(
                      option.name(),
                      new ModelRequest.Setting(content(option, node), node.where())));
    }
    return new ModelRequest(model.name(), entry.where(), settings);
  }

  private Object content(Option option, Node node) {
    return switch (option.kind()) {
      case NUMBER -> node.number(option.range());
      case FLAG -> node.flag();
      case CHOICE -> node.choice(option.choices());
      case INTERVAL -> interval(node, option.range());
      case BY_YEAR -> Terms.series(option.name(), node, "year", Range.YEAR, option.range());
      case TABLE -> data.table(node, option.choices());
    };
  }

  private static ModelRequest.Interval interval(Node node, Range range) {
    List<Double> ends = node.items().stream().map(end -> end.number(range)).toList();
    if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
      throw node.refuse(node.key() + " is not a range.", "Write it as [low, high].");
    }
    return new ModelRequest.Interval(ends.get(0), ends.get(1));
  }
}
