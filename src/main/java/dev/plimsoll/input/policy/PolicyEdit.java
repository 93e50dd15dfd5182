package dev.plimsoll.input.policy;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.Scalars;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Writes new values of parameters into a policy's own file, and keeps its comments. */
public final class PolicyEdit {
  private static final String UNSET = "unset";

  /**
   * A value as someone typed it.
   *
   * @param from the first year in which it holds, or {@link Parameter#ALWAYS}
   * @param typed blank to unset the parameter
   */
  public record Change(String parameter, int from, String typed) {}

  private PolicyEdit() {}

  /** The text of a new policy that is so far the same as its parent. */
  public static Document extending(String name, String title, String parent) {
    return new Document(
        "policies/" + name + ".yaml",
        "title: " + Scalars.value(title) + "\nextends: " + Scalars.value(parent) + "\n");
  }

  /** The value as it would be written, or a refusal if the parameter cannot take it. */
  public static String checked(Parameter parameter, String typed) {
    Location where = Location.of(parameter.name());
    return written(
        ParameterReader.value(
            parameter.term(),
            parameter.optional(),
            Node.typed(parameter.name(), typed, where),
            Origin.read(Origin.Kind.POLICY, where, "")));
  }

  /** The policy's file with the changes made. */
  public static Document apply(Policy policy, List<Change> changes) {
    Document file = policy.file();
    for (Parameter parameter : policy.parameters().values()) {
      NavigableMap<Integer, String> before = new TreeMap<>();
      parameter.settings().forEach((year, setting) -> before.put(year, written(setting.value())));
      NavigableMap<Integer, String> after = new TreeMap<>(before);
      Set<Integer> years = new HashSet<>();
      for (Change change : changes) {
        if (change.parameter().equals(parameter.name())) {
          if (!years.add(change.from())) {
            throw new BadInputException(
                Location.of(parameter.name()),
                "It is given two values from the same year.",
                "Change one at a time.");
          }
          after.put(change.from(), checked(parameter, change.typed()));
        }
      }
      if (!after.equals(before)) {
        file = write(file, List.of("parameters", parameter.name()), after);
      }
    }
    return file;
  }

  /** Writes every year's value, since an entry takes the place of what the policy inherits. */
  private static Document write(
      Document original, List<String> entry, NavigableMap<Integer, String> settings) {
    boolean spelledOut =
        YamlEdit.at(YamlReader.read(original), entry)
            .filter(node -> node.is(Node.Shape.MAPPING))
            .isPresent();
    if (!spelledOut && settings.lastKey() == Parameter.ALWAYS) {
      return YamlEdit.set(original, entry, settings.firstEntry().getValue());
    }
    Document file = YamlEdit.nest(original, entry, "value");
    for (Map.Entry<Integer, String> setting : settings.entrySet()) {
      List<String> path = new ArrayList<>(entry);
      path.addAll(
          setting.getKey() == Parameter.ALWAYS
              ? List.of("value")
              : List.of("from", setting.getKey().toString()));
      file = YamlEdit.set(file, path, setting.getValue());
    }
    return file;
  }

  private static String written(Optional<Value> value) {
    return value.map(Value::typed).orElse(UNSET);
  }
}
