package dev.plimsoll.web.view;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A parameter that differs between two versions of a policy.
 *
 * @param means may be empty
 */
public record ParameterChange(String name, String means, String before, String after) {
  /** The changes in what holds, whether a policy sets it or inherits it. */
  public static List<ParameterChange> between(Policy before, Policy after) {
    Function<Policy, Map<String, String>> settings =
        policy ->
            policy.parameters().values().stream()
                .collect(Collectors.toMap(Parameter::name, PolicyWords::settings));
    return differing(
        settings.apply(before),
        settings.apply(after),
        "absent",
        name ->
            Optional.ofNullable(after.parameters().get(name))
                .map(each -> each.term().means())
                .orElse(""));
  }

  /** The changes in what two texts of one file say, for when their parents are not at hand. */
  public static List<ParameterChange> written(String before, String after) {
    try {
      return differing(entries(before), entries(after), "not in this file", name -> "");
    } catch (BadInputException wasBroken) {
      return List.of();
    }
  }

  private static Map<String, String> entries(String text) {
    Map<String, String> entries = new HashMap<>();
    YamlReader.read(new Document("policy", text))
        .entriesOf("parameters")
        .forEach(entry -> gather(entry.name(), entry, entries));
    return entries;
  }

  private static void gather(String name, Node node, Map<String, String> entries) {
    if (node.is(Node.Shape.MAPPING)) {
      node.entries()
          .forEach(
              entry ->
                  gather(
                      entry.name().equals("value") ? name : name + " " + entry.name(),
                      entry,
                      entries));
    } else if (node.is(Node.Shape.SCALAR)) {
      entries.put(name, node.text());
    }
  }

  private static List<ParameterChange> differing(
      Map<String, String> before,
      Map<String, String> after,
      String absent,
      UnaryOperator<String> means) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .map(
            name ->
                new ParameterChange(
                    name,
                    means.apply(name),
                    before.getOrDefault(name, absent),
                    after.getOrDefault(name, absent)))
        .filter(change -> !change.before().equals(change.after()))
        .toList();
  }
}
