package dev.plimsoll.value;

import dev.plimsoll.problem.Location;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a fact came from: one node of the audit trail.
 *
 * @param detail the policy, model, rule or label that gave it; may be empty
 * @param where its place in a file, if it has one
 * @param formula its calculation in the names of its inputs; may be empty
 * @param inputs the names of the facts that it was calculated from
 * @param working the formula with a number for each summary of a series; empty if it has none
 * @param year the year that the fact describes, for one of the stock's state
 * @param own whether a policy's own logic concluded it: a clause, or a rule that no release ships
 */
public record Origin(
    Kind kind,
    String detail,
    Optional<Location> where,
    String formula,
    List<String> inputs,
    String working,
    Optional<Integer> year,
    boolean own) {

  /** The sorts of origin. */
  public enum Kind {
    STOCK,
    DATA,
    ASSESSMENT,
    LEDGER,
    POLICY,
    OVERRIDE,
    MODEL,
    RULE;

    /** Whether a user supplied the value, so that a rule yields to it. */
    public boolean given() {
      return this == STOCK || this == ASSESSMENT || this == LEDGER || this == OVERRIDE;
    }
  }

  public Origin {
    inputs = List.copyOf(inputs);
  }

  public Origin(
      Kind kind, String detail, Optional<Location> where, String formula, List<String> inputs) {
    this(kind, detail, where, formula, inputs, "", Optional.empty(), false);
  }

  /** The same, for a fact that describes that year. */
  public Origin of(Optional<Integer> described) {
    return new Origin(kind, detail, where, formula, inputs, working, described, own);
  }

  /** The origin of something read from a file or a flag. */
  public static Origin read(Kind kind, Location where, String detail) {
    return new Origin(kind, detail, Optional.of(where), "", List.of());
  }

  public static Origin model(String model, String formula, List<String> inputs) {
    return new Origin(Kind.MODEL, model, Optional.empty(), formula, inputs);
  }

  /** The origin in a line, such as {@code stock: stocks/kilka.yaml:7} or {@code rule: Tier 4a}. */
  public String describe() {
    String prefix = kind.name().toLowerCase(Locale.ROOT) + ": ";
    if (where.isEmpty() || kind == Kind.RULE) {
      return prefix + detail;
    }
    return prefix + where.get() + (detail.isEmpty() ? "" : " (" + detail + ")");
  }
}
