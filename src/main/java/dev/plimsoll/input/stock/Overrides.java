package dev.plimsoll.input.stock;

import dev.plimsoll.input.policy.ParameterReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Settles a policy's parameters for one stock: by year, then the stock's own, then {@code --set}.
 */
final class Overrides {
  private final Policy policy;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final List<Departure> departures = new ArrayList<>();

  /**
   * Starts from the policy's values for a year.
   *
   * @param example whether the stock is a worked example, which with no year takes the earliest
   *     values, so that dating a parameter does not stop a policy's older examples
   */
  Overrides(Policy policy, Optional<Integer> year, boolean example) {
    this.policy = policy;
    for (Parameter parameter : policy.parameters().values()) {
      Parameter.Setting setting =
          example && year.isEmpty()
              ? parameter.settings().firstEntry().getValue()
              : parameter.in(year);
      setting.value().ifPresent(value -> values.put(value.name(), value));
    }
  }

  void apply(Node entry) {
    Parameter parameter = policy.parameters().get(entry.name());
    if (parameter == null) {
      throw entry.refuse(
          "The policy "
              + policy.name()
              + " has no parameter "
              + BadInputException.quote(entry.key())
              + ".",
          Spelling.cure(
              entry.key(),
              policy.parameters().keySet(),
              "See its parameters with \"plimsoll policies " + policy.name() + "\"."));
    }
    if (parameter.locked()) {
      throw locked(parameter, entry.where());
    }
    Optional<Value> value =
        ParameterReader.value(
            parameter.term(),
            parameter.optional(),
            entry,
            Origin.read(Origin.Kind.OVERRIDE, entry.where(), ""));
    Optional<Value> replaced = Optional.ofNullable(values.remove(entry.name()));
    value.ifPresent(set -> values.put(set.name(), set));
    departures.add(new Departure(entry.name(), value, replaced, entry.where()));
  }

  /** A model's option that has a parameter's name is an override too. */
  void refuseLocked(ModelRequest request) {
    for (String option : new TreeSet<>(request.settings().keySet())) {
      Parameter parameter = policy.parameters().get(option);
      if (parameter != null && parameter.locked()) {
        throw locked(parameter, request.whereIs(option));
      }
    }
  }

  Values values() {
    return Values.of(values.values());
  }

  List<Departure> departures() {
    return List.copyOf(departures);
  }

  private BadInputException locked(Parameter parameter, Location where) {
    return new BadInputException(
        where,
        parameter.name() + " is locked by the policy " + policy.name() + ".",
        "Remove the override; only a policy can change it.");
  }
}
