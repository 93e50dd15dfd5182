package dev.plimsoll.ledger.audit;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.store.PendingDecision;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets recomputed advice beside the recorded one. Within a release, every digit and every word must
 * agree. Across releases the recorded values must, to a part in a million, and the rest are notes.
 */
record ReplayComparison(Decision decision, StoredAdvice then, Advice advice, StoredAdvice now) {
  private static final double ACROSS_RELEASES = 1e-6;

  Replay result(List<String> earlierNotes) {
    boolean exact = decision.stamp().ofThisRelease();
    double tolerance = exact ? 0 : ACROSS_RELEASES;
    Map<Boolean, List<Difference.ValueChange>> counted =
        Difference.values(then, now, tolerance).stream()
            .collect(Collectors.partitioningBy(change -> exact || change.before().isPresent()));
    List<Difference.ValueChange> values = counted.getOrDefault(true, List.of());
    List<String> added =
        counted.getOrDefault(false, List.of()).stream().map(Difference.ValueChange::name).toList();

    List<String> differences = new ArrayList<>();
    List<String> notes = new ArrayList<>(earlierNotes);
    if (values.isEmpty() && !summariesAgree(tolerance)) {
      differences.add(
          "What the entry says of its stock, year, tier, status, ABC or TAC is not what its files give.");
    }
    if (decision.seed() != advice.stock().seed()) {
      differences.add(
          "The seed was " + decision.seed() + ", and is now " + advice.stock().seed() + ".");
    }
    if (!added.isEmpty()) {
      notes.add("This release also gives " + String.join(", ", added) + ".");
    }
    (exact ? differences : notes).addAll(firings());
    now.warnings().stream()
        .filter(warning -> !exact && !then.warnings().contains(warning))
        .forEach(warning -> notes.add("This release warns: " + warning));
    if (values.isEmpty()) {
      wording().ifPresent((exact ? differences : notes)::add);
    }
    List<String> corrections =
        values.isEmpty() && differences.isEmpty()
            ? List.of()
            : Corrections.SHIPPED.explaining(
                decision.stamp().version(),
                values,
                newWarningCodes(),
                advice.outcome().facts().keySet());
    return new Replay(decision, values, differences, corrections, notes, Optional.empty());
  }

  private boolean summariesAgree(double tolerance) {
    Decision.Summary listed = decision.summary();
    Decision.Summary found = PendingDecision.summary(advice);
    BiPredicate<Optional<Double>, Optional<Double>> agree =
        (one, other) ->
            (one.isPresent() && other.isPresent())
                ? Numbers.agree(one.get(), other.get(), tolerance)
                : one.equals(other);
    return words(listed).equals(words(found))
        && agree.test(listed.abc(), found.abc())
        && agree.test(listed.tac(), found.tac());
  }

  private static List<Object> words(Decision.Summary of) {
    return List.of(of.stock(), of.name(), of.year(), of.policy(), of.tier(), of.kobe(), of.unit());
  }

  private List<String> firings() {
    List<String> changes = new ArrayList<>();
    Difference.firedOnlyIn(then, now).forEach(rule -> changes.add("No longer fires: " + rule));
    Difference.firedOnlyIn(now, then).forEach(rule -> changes.add("Now fires: " + rule));
    if (changes.isEmpty() && !fired(then).equals(fired(now))) {
      changes.add("The same rules fire, but in another order or number.");
    }
    return changes;
  }

  private static List<String> fired(StoredAdvice advice) {
    return advice.trace().stream().map(StoredAdvice.Firing::rule).toList();
  }

  private Optional<String> wording() {
    List<String> parts =
        Stream.concat(then.fields().keySet().stream(), now.fields().keySet().stream())
            .distinct()
            .filter(part -> !Objects.equals(then.fields().get(part), now.fields().get(part)))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Every recorded value is the same, but these parts of the advice read otherwise: "
                + String.join(", ", parts)
                + ".");
  }

  private List<String> newWarningCodes() {
    return now.warningCodes().stream().filter(code -> !then.warningCodes().contains(code)).toList();
  }
}
