package dev.plimsoll.policy;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A threshold or a choice that a policy sets.
 *
 * @param settings by the first year in which each holds; {@link #ALWAYS} for an undated one
 * @param locked whether stocks and {@code --set} are barred from overriding it
 * @param optional whether it may be unset, having been declared without a value
 */
public record Parameter(
    Term term, NavigableMap<Integer, Setting> settings, boolean locked, boolean optional) {
  public static final int ALWAYS = Integer.MIN_VALUE;

  /** What a policy says of the parameter for some years: a value, or that it is unset. */
  public record Setting(Optional<Value> value, String policy, Location where) {}

  public Parameter {
    settings = Collections.unmodifiableNavigableMap(new TreeMap<>(settings));
  }

  public String name() {
    return term.name();
  }

  public boolean dated() {
    return settings.lastKey() != ALWAYS;
  }

  /** The setting for the year advised on. */
  public Setting in(Optional<Integer> year) {
    Location where = settings.lastEntry().getValue().where();
    if (dated() && year.isEmpty()) {
      throw new BadInputException(
          where,
          name() + " depends on the year advised on, and the stock has none.",
          "Give the stock a year.");
    }
    Map.Entry<Integer, Setting> holding = settings.floorEntry(year.orElse(ALWAYS));
    if (holding == null) {
      throw new BadInputException(
          where,
          name() + " has no value before " + settings.firstKey() + ".",
          "Give it one for " + year.orElseThrow() + " under from.");
    }
    return holding.getValue();
  }
}
