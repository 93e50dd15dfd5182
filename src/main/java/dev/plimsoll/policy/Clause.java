package dev.plimsoll.policy;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.problem.Location;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rule that a policy writes in YAML. It sets a name to a formula's result, or gives a warning.
 *
 * @param target the name that it sets, or the code of its warning
 * @param to empty for a warning
 * @param says its sentence, with values to fill in
 * @param text as it stands in the file
 */
public record Clause(
    String name,
    Location where,
    String target,
    Optional<Formula> when,
    Optional<Formula> to,
    String says,
    String source,
    String text) {

  public boolean warns() {
    return to.isEmpty();
  }

  /** Whether its condition holds. Throws {@code NoResultException} if that cannot be told. */
  public boolean holdsIn(Scope scope) {
    return when.map(condition -> condition.evaluate(scope).content().equals(true)).orElse(true);
  }

  public List<Formula> formulas() {
    return Stream.concat(when.stream(), to.stream()).toList();
  }

  /** The names that its formulas spell out. */
  public List<String> reads() {
    return formulas().stream().flatMap(formula -> formula.names().stream()).distinct().toList();
  }
}
