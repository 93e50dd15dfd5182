package dev.plimsoll.input.stock;

import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.input.vocabulary.VocabularyReader;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Prior;
import dev.plimsoll.value.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads a stock's {@code models}, and checks each option against the model's declaration. */
final class ModelRequestReader {
  private static final int MOST_IDS = 20;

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
                      new ModelRequest.Setting(content(option, node, model, entry), node.where())));
    }
    return new ModelRequest(model.name(), entry.where(), settings);
  }

  private Object content(Option option, Node node, Model model, Node entry) {
    return switch (option.kind()) {
      case NUMBER -> node.number(option.range());
      case FLAG -> node.flag();
      case CHOICE -> node.choice(option.choices());
      case INTERVAL -> interval(node, option.range());
      case BY_YEAR -> TermReader.series(option.name(), node, "year", Range.YEAR, option.range());
      case IDS -> ids(node);
      case PRIORS -> priors(node, option);
      case TABLE -> data.table(node, columns(option, model, entry));
    };
  }

  /** A table's own columns, and those that the model's lists of ids add. */
  private static List<String> columns(Option table, Model model, Node entry) {
    List<String> columns = new ArrayList<>(table.choices());
    for (Option option : model.options()) {
      if (option.kind() != Option.Kind.IDS) {
        continue;
      }
      for (Node id : entry.itemsOf(option.name())) {
        for (String ending : option.choices()) {
          String column = checkedId(id) + ending;
          if (columns.stream().anyMatch(other -> Words.key(other).equals(Words.key(column)))) {
            throw id.refuse(
                "The column " + column + " would have two meanings.",
                "List each of the " + option.name() + " once, under an id of its own.");
          }
          columns.add(column);
        }
      }
    }
    return columns;
  }

  private static ModelRequest.Ids ids(Node list) {
    if (list.items().size() > MOST_IDS) {
      throw list.refuse(list.key() + " has more than " + MOST_IDS + ".", "Merge the small ones.");
    }
    return new ModelRequest.Ids(
        list.items().stream().map(ModelRequestReader::checkedId).distinct().toList());
  }

  private static ModelRequest.Priors priors(Node priors, Option option) {
    Map<String, Prior> set = new TreeMap<>();
    Set<String> off = new TreeSet<>();
    for (Node entry : priors.allowing(option.choices()).entries()) {
      if (entry.is(Node.Shape.SCALAR) && entry.word().equals("none")) {
        off.add(entry.name());
        continue;
      }
      List<Double> pair =
          entry.is(Node.Shape.LIST)
              ? entry.items().stream().map(each -> each.number(Range.ANY)).toList()
              : List.of();
      if (pair.size() != 2 || !pair.stream().allMatch(option.range()::contains)) {
        throw entry.refuse(
            "The prior on " + entry.key() + " is not two positive numbers.",
            "Write [median, SD of the log], such as [0.22, 0.5], or none. The median is the value itself, and not its logarithm.");
      }
      set.put(entry.name(), new Prior(pair.get(0), pair.get(1)));
    }
    return new ModelRequest.Priors(set, off);
  }

  private static String checkedId(Node node) {
    return TermReader.owner(node, "an", VocabularyReader.read(Optional.empty()));
  }

  static ModelRequest.Interval interval(Node node, Range range) {
    List<Double> ends = node.items().stream().map(end -> end.number(range)).toList();
    if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
      throw node.refuse(node.key() + " is not a range.", "Write it as [low, high].");
    }
    return new ModelRequest.Interval(ends.get(0), ends.get(1));
  }
}
