package dev.plimsoll.value;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Values by name, in the order in which they came. Immutable. */
public final class Values {
  public static final Values NONE = new Values(Map.of());

  private final Map<String, Value> byName;

  private Values(Map<String, Value> byName) {
    this.byName = byName;
  }

  /** Of two values with one name, the later wins. */
  public static Values of(Collection<? extends Value> values) {
    return NONE.with(values);
  }

  /** These values, with the others added or put in their place. */
  public Values with(Collection<? extends Value> others) {
    Map<String, Value> merged = new LinkedHashMap<>(byName);
    others.forEach(value -> merged.put(value.name(), value));
    return new Values(merged);
  }

  public Collection<Value> all() {
    return Collections.unmodifiableCollection(byName.values());
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  public Optional<Value> get(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public OptionalDouble number(String name) {
    return byName.get(name) instanceof Quantity quantity
        ? OptionalDouble.of(quantity.value())
        : OptionalDouble.empty();
  }

  public Optional<String> label(String name) {
    return byName.get(name) instanceof Label label ? Optional.of(label.value()) : Optional.empty();
  }

  /** Whether the flag is there and true. */
  public boolean isTrue(String name) {
    return byName.get(name) instanceof Flag flag && flag.value();
  }
}
