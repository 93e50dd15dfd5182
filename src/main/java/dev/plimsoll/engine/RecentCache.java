package dev.plimsoll.engine;

import dev.plimsoll.problem.Futures;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * Keeps the results that were last asked for, and the refusals too. Each is made once, and making
 * one holds up no other. It is not Caffeine, whose start takes a thirtieth of a short command.
 */
final class RecentCache<K, V> {
  private final int most;
  private final Map<K, FutureTask<V>> results = new LinkedHashMap<>(16, 0.75f, true);

  RecentCache(int most) {
    this.most = most;
  }

  V get(K key, Function<K, V> maker) {
    // The task runs outside the lock, since making one result may need another.
    FutureTask<V> result = task(key, maker);
    result.run();
    return Futures.await(result);
  }

  private synchronized FutureTask<V> task(K key, Function<K, V> maker) {
    FutureTask<V> task =
        results.computeIfAbsent(key, unused -> new FutureTask<>(() -> maker.apply(key)));
    if (results.size() > most) {
      results.remove(results.keySet().iterator().next());
    }
    return task;
  }
}
