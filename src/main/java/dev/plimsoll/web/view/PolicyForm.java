package dev.plimsoll.web.view;

import dev.plimsoll.input.policy.PolicyEdit;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A policy's parameters as a form, with an input for each year from which one has a value. */
public final class PolicyForm {
  private record Input(Parameter parameter, int from, Field field) {}

  private final Policy policy;
  private final List<Input> inputs = new ArrayList<>();

  /** Takes what was sent for each input's key, if anything was. */
  public PolicyForm(Policy policy, Function<String, Optional<String>> sent) {
    this.policy = policy;
    for (Parameter parameter : policy.parameters().values()) {
      parameter
          .settings()
          .forEach(
              (from, setting) -> {
                boolean undated = from == Parameter.ALWAYS;
                String key = "set." + parameter.name() + (undated ? "" : "." + from);
                String note =
                    !undated
                        ? "from " + from
                        : parameter.dated() ? "before " + parameter.settings().higherKey(from) : "";
                String now = Field.typed(setting.value());
                String typed = sent.apply(key).map(String::strip).orElse(now);
                inputs.add(
                    new Input(
                        parameter,
                        from,
                        new Field(key, parameter.name(), parameter.term(), note, now, typed)));
              });
    }
  }

  /** The inputs by the policy that sets them, this one first. */
  public List<Field.Group> groups() {
    List<Field.Group> groups = new ArrayList<>();
    for (Document file : policy.lineage()) {
      List<Field> fields =
          inputs.stream()
              .filter(
                  input ->
                      input
                          .parameter()
                          .settings()
                          .lastEntry()
                          .getValue()
                          .policy()
                          .equals(file.stem()))
              .map(Input::field)
              .toList();
      if (!fields.isEmpty()) {
        groups.add(
            new Field.Group(
                file.equals(policy.file()) ? "Set by this policy" : "Inherited from " + file.stem(),
                fields,
                true));
      }
    }
    return groups;
  }

  /**
   * The policy's file with what was typed.
   *
   * @param from the year from which the changes hold; if none, each takes its input's place
   */
  public Document edited(Optional<Integer> from) {
    Document file =
        PolicyEdit.apply(
            policy,
            inputs.stream()
                .filter(input -> input.field().changed())
                .map(
                    input ->
                        new PolicyEdit.Change(
                            input.parameter().name(),
                            from.orElse(input.from()),
                            input.field().typed()))
                .toList());
    if (file.equals(policy.file())) {
      throw new BadInputException(file.where(), "Nothing has changed.", "Change a value first.");
    }
    return file;
  }
}
