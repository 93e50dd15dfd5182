package dev.plimsoll.ledger.audit;

import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.StoredAdvice;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one decision differs from another, and so why its TAC does.
 *
 * @param values those that differ, in the order in which they came about
 * @param firedBefore the rules that fired only in the first
 * @param firedAfter the rules that fired only in the second
 */
public record Difference(
    DecisionStatus before,
    DecisionStatus after,
    List<FileChange> files,
    List<ValueChange> values,
    List<String> firedBefore,
    List<String> firedAfter) {

  /**
   * A value that differs, or that only one of two pieces of advice has.
   *
   * @param behindTac whether the rules drew on it for either TAC
   */
  public record ValueChange(
      String name,
      Optional<StoredAdvice.Figure> before,
      Optional<StoredAdvice.Figure> after,
      boolean behindTac) {

    /** Both values around a word, with every digit only if rounding would hide the change. */
    public String described(String between, String absent) {
      return described(between, absent, StoredAdvice.Figure::shown);
    }

    public String described(
        String between, String absent, Function<StoredAdvice.Figure, String> rounded) {
      Function<StoredAdvice.Figure, String> show =
          before.map(rounded).equals(after.map(rounded)) ? StoredAdvice.Figure::exact : rounded;
      return before.map(show).orElse(absent) + between + after.map(show).orElse(absent);
    }

    /** {@code input}, {@code parameter}, {@code override}, {@code model} or {@code rule}. */
    public String group() {
      List<String> kinds =
          Stream.concat(before.stream(), after.stream()).map(StoredAdvice.Figure::kind).toList();
      if (kinds.contains("policy")) {
        return "parameter";
      }
      if (kinds.stream().allMatch(kind -> kind.equals("rule") || kind.equals("model"))) {
        return kinds.get(kinds.size() - 1);
      }
      return kinds.stream().allMatch("override"::equals) ? "override" : "input";
    }
  }

  /** How the decisions of two ids differ. */
  public static Difference between(Ledger ledger, long firstId, long secondId) {
    DecisionStatus before = ledger.require(firstId);
    DecisionStatus after = ledger.require(secondId);
    StoredAdvice first = ledger.advice(before.decision());
    StoredAdvice second = ledger.advice(after.decision());
    return new Difference(
        before,
        after,
        FileChange.between(ledger, before.decision(), after.decision()),
        values(first, second, 0),
        firedOnlyIn(first, second),
        firedOnlyIn(second, first));
  }

  static List<ValueChange> values(StoredAdvice first, StoredAdvice second, double tolerance) {
    Set<String> behind = new HashSet<>(first.behind("tac"));
    behind.addAll(second.behind("tac"));
    return Stream.concat(second.values().keySet().stream(), first.values().keySet().stream())
        .distinct()
        .map(n -> new ValueChange(n, first.value(n), second.value(n), behind.contains(n)))
        .filter(
            change ->
                change
                    .before()
                    .flatMap(old -> change.after().filter(now -> old.agreesWith(now, tolerance)))
                    .isEmpty())
        .toList();
  }

  static List<String> firedOnlyIn(StoredAdvice one, StoredAdvice other) {
    Set<String> others =
        other.trace().stream().map(StoredAdvice.Firing::rule).collect(Collectors.toSet());
    return one.trace().stream()
        .map(StoredAdvice.Firing::rule)
        .filter(rule -> !others.contains(rule))
        .distinct()
        .toList();
  }
}
