package dev.plimsoll.simulation;

import dev.plimsoll.problem.Futures;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs futures on every core, and hands them over in their order, so that sums come out the same on
 * any number of cores. Few are held at once.
 */
final class FutureRunner {
  private static final long WATCH_MILLIS = 200;

  private FutureRunner() {}

  /**
   * Runs so many futures, from the first.
   *
   * @param watch is told how many are done, several times a second, and may throw to stop the rest
   */
  static void run(
      int first,
      int count,
      IntFunction<Trajectory> future,
      Consumer<Trajectory> done,
      IntConsumer watch) {
    Futures.inOrder(
        "futures",
        count,
        i -> future.apply(first + i),
        (next, finished) -> {
          do {
            watch.accept(finished);
          } while (!endsSoon(next));
          done.accept(Futures.await(next));
        });
  }

  private static boolean endsSoon(Future<?> work) {
    try {
      work.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException ignored) {
      // A failure is thrown when the result is asked for.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return work.isDone();
  }
}
