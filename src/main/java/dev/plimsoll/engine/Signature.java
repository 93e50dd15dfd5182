package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Names names} that a rule or a clause reads, tests for absence, sets and bounds. The
 * order of a run, what is withheld in it and what a simulation may leave out all follow from these.
 *
 * @param declared whether its author said what it sets. If not, that was told from its code.
 */
public record Signature(List<Use> uses, boolean declared) {
  /** What a function of the forecast falls back on where the stock has no forecast. */
  private static final List<String> FORECAST_INPUTS =
      List.of("biomass_model", "fishable_biomass", "biomass_is_fishable", "biomass", "m");

  /** How a rule uses a name. */
  enum Role {
    /** It cannot fire without one of the names. */
    NEEDS,
    READS,
    /** It tests that none has some value. */
    LACKS,
    /** It cannot fire once any of the names has a value. */
    BARRED_BY,
    /** It tests that the policy's own logic has not set them. */
    YIELDS_TO,
    SETS,
    /** It caps or withholds them. */
    BOUNDS,
    SETS_ASIDE,
    /** It inserts, changes or deletes facts behind the engine's back. */
    USES_SESSION
  }

  /**
   * One condition or conclusion.
   *
   * @param words those that a label must be one of; none if it may be any
   * @param concluded false where it matches only what is there before any rule fires
   */
  record Use(Role role, Class<?> type, List<String> names, List<String> words, boolean concluded) {
    Use(Role role, Collection<String> names) {
      this(role, Value.class, List.copyOf(names), List.of(), true);
    }

    boolean tests() {
      return role.compareTo(Role.YIELDS_TO) <= 0;
    }

    /** Whether any of the facts has its type, one of its names and, if concluded, its word. */
    boolean isMetBy(Map<String, Fact> facts) {
      for (String name : names) {
        if (Names.exact(name)
            ? admits(facts.get(name))
            : facts.values().stream()
                .anyMatch(fact -> admits(fact) && Names.overlap(name, fact.name()))) {
          return true;
        }
      }
      return false;
    }

    private boolean admits(@Nullable Fact fact) {
      return type.isInstance(fact)
          && (words.isEmpty()
              || !(fact instanceof Label label && label.origin().kind() == Origin.Kind.RULE)
              || words.contains(label.value()));
    }
  }

  /** That of some formulas which give some names. */
  static Signature of(Collection<Formula> formulas, List<String> sets) {
    List<String> reads = formulas.stream().flatMap(Signature::readBy).distinct().toList();
    return new Signature(List.of(new Use(Role.READS, reads), new Use(Role.SETS, sets)), true);
  }

  static Stream<String> readBy(Formula formula) {
    return Stream.concat(
        formula.names().stream(), formula.forecasts() ? FORECAST_INPUTS.stream() : Stream.empty());
  }

  /** The values and other facts that it reads or tests. A star in a name stands for any text. */
  public List<String> reads() {
    return uses.stream()
        .filter(Use::tests)
        .flatMap(
            use -> use.names().stream().filter(name -> use.concluded() || !name.equals(Names.ANY)))
        .filter(Names::ofValue)
        .distinct()
        .toList();
  }

  /** The names that must each be there for it to fire. */
  public List<String> needs() {
    return uses.stream()
        .filter(use -> use.role() == Role.NEEDS && use.names().size() == 1)
        .map(use -> use.names().get(0))
        .filter(name -> Names.exact(name) && Names.ofValue(name))
        .toList();
  }

  /** The values that it sets. A star in a name stands for any text. */
  public List<String> sets() {
    return names(Role.SETS).stream().filter(Names::ofValue).toList();
  }

  /** Whether the name is among those that it is known to set. */
  public boolean sets(String name) {
    return names(Role.SETS).stream()
        .anyMatch(each -> !each.equals(Names.ANY) && Names.overlap(each, name));
  }

  /** Whether it may use the name in that way. */
  boolean mentions(Role role, String name) {
    for (Use use : uses) {
      for (String each : use.role() == role ? use.names() : List.<String>of()) {
        if (Names.overlap(each, name)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a condition asks for that type of fact. */
  public boolean matches(Class<?> type) {
    return uses.stream()
        .anyMatch(use -> use.tests() && use.type() != Value.class && related(use.type(), type));
  }

  public boolean passesOver() {
    return names(Role.SETS).stream().anyMatch(name -> name.startsWith(Names.PASSED_OVER));
  }

  List<String> names(Role role) {
    List<String> names = new ArrayList<>();
    for (Use use : uses) {
      if (use.role() == role) {
        names.addAll(use.names());
      }
    }
    return names;
  }

  boolean has(Role role) {
    return uses.stream().anyMatch(use -> use.role() == role);
  }

  /** Whether it tests for the absence of one of these facts. */
  boolean barredBy(Map<String, Fact> facts) {
    return uses.stream().anyMatch(use -> use.role() == Role.BARRED_BY && use.isMetBy(facts));
  }

  /** Whether it has a "not" on exactly that name. */
  public boolean lacks(String name) {
    return names(Role.LACKS).contains(name) || names(Role.BARRED_BY).contains(name);
  }

  /** Whether it may set a value that cannot be told. */
  public boolean opaque() {
    return names(Role.SETS).contains(Names.ANY);
  }

  /** Whether it tests a name only to see that no other rule has set it first. */
  boolean rivals(Use use, String name) {
    return use.role() != Role.NEEDS
        && use.role() != Role.READS
        && names(Role.SETS).stream()
            .anyMatch(
                each -> each.equals(Names.ANY) ? !Names.exact(name) : Names.overlap(each, name));
  }

  /** The same, where a user owns these names: it neither sets them nor depends on them. */
  Signature without(Set<String> owned) {
    if (owned.isEmpty()) {
      return this;
    }
    List<Use> kept = new ArrayList<>(List.of(new Use(Role.YIELDS_TO, owned)));
    for (Use use : uses) {
      List<String> names = use.names().stream().filter(name -> !owned.contains(name)).toList();
      if (!names.isEmpty()) {
        kept.add(new Use(use.role(), use.type(), names, use.words(), use.concluded()));
      }
    }
    return new Signature(kept, declared);
  }

  static boolean related(Class<?> one, Class<?> other) {
    return one.isAssignableFrom(other) || other.isAssignableFrom(one);
  }
}
