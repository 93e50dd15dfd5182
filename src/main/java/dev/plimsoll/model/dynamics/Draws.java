package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Shares random draws among the cores. They are cut into batches of a fixed size, each with its own
 * generator, so the results do not depend on the number of threads.
 */
public final class Draws {
  private static final int BATCH = 125;

  private Draws() {}

  /** Makes so many draws, and gives what each batch made of them, in order. */
  public static <T> List<T> inBatches(
      String work,
      int total,
      SplittableRandom source,
      Progress progress,
      BiFunction<Integer, SplittableRandom, T> batch) {
    List<SplittableRandom> generators = new ArrayList<>();
    for (int first = 0; first < total; first += BATCH) {
      generators.add(source.split());
    }
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, generators.size())
        .parallel()
        .mapToObj(
            i -> {
              int size = Math.min(BATCH, total - i * BATCH);
              T result = batch.apply(size, generators.get(i));
              progress.report(work, done.addAndGet(size), total);
              return result;
            })
        .toList();
  }
}
