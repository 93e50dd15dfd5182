package dev.plimsoll.ledger;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of recomputing one decision from its stored files.
 *
 * @param values those that came out otherwise: as recorded before, as recomputed after
 * @param differences whatever else of substance came out otherwise, in sentences
 * @param notes what a reader should know that is no difference in the advice
 * @param refusal why it could not be recomputed, if it could not
 */
public record Replay(
    Decision decision,
    List<Difference.ValueChange> values,
    List<String> differences,
    List<String> notes,
    Optional<BadInputException> refusal) {

  public boolean differs() {
    return !values.isEmpty() || !differences.isEmpty();
  }

  /** {@code reproduced}, {@code differs} or {@code refused}. */
  public String result() {
    return refusal.isPresent() ? "refused" : differs() ? "differs" : "reproduced";
  }

  /** Compares every digit and every word. Only another version may word things otherwise. */
  static Replay compare(
      Decision decision, StoredAdvice then, Advice advice, StoredAdvice now, List<String> notes) {
    List<Difference.ValueChange> values = Difference.values(then, now);
    List<String> differences = new ArrayList<>();
    Decision.Summary listed = decision.summary();
    if (values.isEmpty() && !listed.equals(Filing.summary(advice))) {
      differences.add(
          "What the entry says of its stock, year, tier, status, ABC or TAC is not what its files give.");
    }
    if (decision.seed() != advice.stock().seed()) {
      differences.add(
          "The seed was " + decision.seed() + ", and is now " + advice.stock().seed() + ".");
    }
    List<String> firedThen = then.trace().stream().map(StoredAdvice.Firing::rule).toList();
    List<String> firedNow = now.trace().stream().map(StoredAdvice.Firing::rule).toList();
    Difference.firedOnlyIn(then, now).forEach(rule -> differences.add("No longer fires: " + rule));
    Difference.firedOnlyIn(now, then).forEach(rule -> differences.add("Now fires: " + rule));
    if (differences.isEmpty() && !firedThen.equals(firedNow)) {
      differences.add("The same rules fire, but in another order or number.");
    }
    List<String> remarks = new ArrayList<>(notes);
    List<String> parts =
        Stream.concat(then.fields().keySet().stream(), now.fields().keySet().stream())
            .distinct()
            .filter(part -> !Objects.equals(then.fields().get(part), now.fields().get(part)))
            .toList();
    if (values.isEmpty() && !parts.isEmpty()) {
      boolean sameVersion = decision.stamp().version().equals(Release.version());
      (sameVersion ? differences : remarks)
          .add(
              "Every value is the same, but these parts of the advice read otherwise: "
                  + String.join(", ", parts)
                  + ".");
    }
    return new Replay(decision, values, differences, remarks, Optional.empty());
  }
}
