package dev.plimsoll.web.view;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.workspace.draft.PolicyFit;
import dev.plimsoll.workspace.draft.StockSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The inputs for the values that a stock's policy lacks. */
public final class AskedValues {
  private static final String PREFIX = "set.";

  private final Policy policy;
  private final Map<Term, String> typed = new LinkedHashMap<>();

  /** Takes what was sent for each input's key, if anything was. */
  public AskedValues(
      Policy policy, Vocabulary vocabulary, Function<String, Optional<String>> sent) {
    this.policy = policy;
    for (Term term : StockSettings.givable(policy, vocabulary)) {
      sent.apply(PREFIX + term.name())
          .filter(text -> !text.isBlank())
          .ifPresent(text -> typed.put(term, StockSettings.plain(term, text)));
    }
  }

  /** The inputs that are filled, and those for what the advice still lacks. */
  public List<Field> fields(Optional<Advice> advice) {
    return Stream.concat(
            typed.keySet().stream(),
            advice.stream().flatMap(each -> PolicyFit.of(each).asked().stream()))
        .distinct()
        .map(
            term ->
                new Field(
                    PREFIX + term.name(),
                    term.name(),
                    policy.asWritten(term),
                    advice
                        .map(each -> each.stock().units().resolve(policy.asWritten(term).unit()))
                        .orElse(""),
                    "",
                    typed.getOrDefault(term, "")))
        .toList();
  }

  /** A stock's text with the values that were typed. */
  public Document into(Document stock) {
    Map<String, String> values = new LinkedHashMap<>();
    typed.forEach((term, text) -> values.put(term.name(), text));
    return StockSettings.withValues(stock, policy, values);
  }
}
