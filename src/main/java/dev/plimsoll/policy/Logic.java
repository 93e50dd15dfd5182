package dev.plimsoll.policy;

import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;

/**
 * What a policy and its ancestors say in YAML beyond their parameters.
 *
 * @param clauses each name's after those of the names that it reads, and a child's before its
 *     parent's
 * @param inputs what a stock may give
 * @param results the names that clauses declare
 * @param shown the results that stand beside the answer
 * @param doubts what {@code check} reports of the formulas
 */
public record Logic(
    List<Clause> clauses,
    List<Input> inputs,
    List<Term> results,
    List<String> shown,
    List<Allocation> allocations,
    List<Doubt> doubts) {
  public static final Logic NONE =
      new Logic(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  /** A value or a series that a stock may give, and what it is if the stock does not. */
  public record Input(Term term, Optional<Value> otherwise, Location where) {}

  /** Something in a formula that may be a slip. */
  public record Doubt(String code, Location where, String message) {}

  /** Whether a clause sets that name. */
  public boolean sets(String name) {
    return clauses.stream().anyMatch(clause -> !clause.warns() && clause.target().equals(name));
  }
}
