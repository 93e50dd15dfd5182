package dev.plimsoll.engine;

import dev.plimsoll.problem.Futures;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * Keeps the results that were last asked for, and the refusals too. Each is made once, and making
 * one holds up no other.
 */
final class Recent<K, V> {
  private final int most;
  private final Map<K, FutureTask<V>> results = new LinkedHashMap<>(16, 0.75f, true);

  Recent(int most) {
    this.most = most;
  }

  V get(K key, Function<K, V> maker) {
    FutureTask<V> result;
    synchronized (results) {
      result = results.computeIfAbsent(key, unused -> new FutureTask<>(() -> maker.apply(key)));
      if (results.size() > most) {
        results.remove(results.keySet().iterator().next());
      }
    }
    result.run();
    return Futures.await(result);
  }
}
