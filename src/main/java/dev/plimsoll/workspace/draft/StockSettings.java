package dev.plimsoll.workspace.draft;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.text.TypedNumber;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a stock's policy, and the values that it is asked for, into its file. */
public final class StockSettings {
  private static final String YEAR = "year";

  private StockSettings() {}

  /** The values that a user may give a stock under a policy. */
  public static List<Term> givable(Policy policy, Vocabulary vocabulary) {
    return vocabulary.terms().stream()
        .filter(term -> term.kind() != Term.Kind.BY_AGE)
        .filter(
            term ->
                Optional.ofNullable(policy.parameters().get(term.name()))
                    .map(parameter -> !parameter.locked())
                    .orElse(term.estimate() || term.name().equals(YEAR)))
        .toList();
  }

  /** What a stock file gives for a value; or the empty text. */
  public static String given(Node stock, Policy policy, String name) {
    return YamlEdit.at(stock, path(stock, policy, name)).map(Node::scalar).orElse("");
  }

  /** The stock under this policy. The default one is not written where none is named. */
  public static Document withPolicy(Document stock, String policy) {
    String present =
        YamlEdit.at(YamlReader.read(stock), List.of("policy"))
            .map(Node::scalar)
            .orElse(Workspace.DEFAULT_POLICY);
    return present.equals(policy) ? stock : YamlEdit.set(stock, List.of("policy"), policy);
  }

  /** The stock with these values by name, each under the key that holds its kind. */
  public static Document withValues(Document stock, Policy policy, Map<String, String> values) {
    Document text = stock;
    for (Map.Entry<String, String> value : values.entrySet()) {
      text =
          YamlEdit.set(text, path(YamlReader.read(text), policy, value.getKey()), value.getValue());
    }
    return text;
  }

  /** The stock with a policy and values that it does not have yet. None that it has is changed. */
  static Document adding(Document stock, Choices settings, Workspace workspace) {
    Node root = YamlReader.read(stock);
    String own = root.textOf("policy");
    Policy policy =
        workspace.policy(settings.policy().orElse(own.isEmpty() ? Workspace.DEFAULT_POLICY : own));
    if (!workspace.policyNames().contains(settings.policy().orElse(Workspace.DEFAULT_POLICY))) {
      throw new BadInputException(
          Location.of("--policy"),
          "The workspace has no policy of that name.",
          "Put its file in policies/, and give its name.");
    }
    requireUnchanged(stock, "policy", own, settings.policy().orElse(own));
    Map<String, String> values = new LinkedHashMap<>();
    settings
        .set()
        .forEach(
            (name, typed) -> {
              values.put(
                  name,
                  workspace
                      .vocabulary(policy)
                      .find(name)
                      .map(term -> plain(term, typed))
                      .orElse(typed));
              requireUnchanged(
                  stock, name, given(root, policy, name), values.getOrDefault(name, typed));
            });
    // A stock with nothing else refuses any name or value that is wrong.
    Map<String, String> checked = new LinkedHashMap<>(values);
    checked.remove(YEAR);
    workspace.loadInline(
        new Document(stock.name(), "name: any"),
        Choices.NONE.withPolicy(policy.name()).withSet(checked));
    return withValues(
        settings.policy().map(name -> withPolicy(stock, name)).orElse(stock), policy, values);
  }

  private static void requireUnchanged(Document stock, String name, String present, String wanted) {
    if (!present.isEmpty() && !present.equals(wanted)) {
      throw new BadInputException(
          stock.where(),
          name
              + " is already "
              + BadInputException.quote(present)
              + ", and nothing is overwritten.",
          "Change it in the file.");
    }
  }

  /** A value as a stock file has it, from one that is typed as the app prints it. */
  public static String plain(Term term, String typed) {
    return term.kind() == Term.Kind.NUMBER
        ? TypedNumber.plain(typed, term.unit().equals(Term.FRACTION))
        : typed.strip();
  }

  private static List<String> path(Node stock, Policy policy, String name) {
    if (name.equals(YEAR)) {
      return List.of(YEAR);
    }
    boolean biology = YamlEdit.at(stock, List.of("biology", name)).isPresent();
    return List.of(
        policy.parameters().containsKey(name) ? "parameters" : biology ? "biology" : "estimates",
        name);
  }
}
