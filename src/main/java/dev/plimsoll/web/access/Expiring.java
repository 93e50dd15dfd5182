package dev.plimsoll.web.access;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A map of bounded size whose entries lapse a fixed time after they were put. Thread-safe. */
final class Expiring<V> {
  private record Held<V>(V value, Instant until) {}

  private final Map<String, Held<V>> held = new LinkedHashMap<>();
  private final int most;
  private final Duration life;
  private final InstantSource clock;

  Expiring(int most, Duration life, InstantSource clock) {
    this.most = most;
    this.life = life;
    this.clock = clock;
  }

  synchronized Optional<V> get(String key) {
    return Optional.ofNullable(held.get(key))
        .filter(entry -> clock.instant().isBefore(entry.until()))
        .map(Held::value);
  }

  /** Puts an entry. If there are then too many, the oldest goes. */
  synchronized void put(String key, V value) {
    held.remove(key);
    held.put(key, new Held<>(value, clock.instant().plus(life)));
    if (held.size() > most) {
      held.remove(held.keySet().iterator().next());
    }
  }

  synchronized void remove(String key) {
    held.remove(key);
  }
}
