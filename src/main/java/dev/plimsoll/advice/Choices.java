package dev.plimsoll.advice;

import dev.plimsoll.value.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user sets for one run, over what the stock file says.
 *
 * @param policy a policy's name, or the path of its file
 * @param set parameters and estimates by name, as typed
 * @param carried values from elsewhere, such as last year's TAC from the ledger; they win over the
 *     stock file's
 */
public record Choices(
    Optional<String> policy, Optional<Integer> year, Map<String, String> set, List<Value> carried) {

  public static final Choices NONE =
      new Choices(Optional.empty(), Optional.empty(), Map.of(), List.of());

  public Choices {
    set = Collections.unmodifiableMap(new LinkedHashMap<>(set));
    carried = List.copyOf(carried);
  }

  public Choices withPolicy(String other) {
    return new Choices(Optional.of(other), year, set, carried);
  }

  public Choices withSet(Map<String, String> other) {
    return new Choices(policy, year, other, carried);
  }

  public Choices carrying(List<Value> other) {
    return new Choices(policy, year, set, other);
  }
}
