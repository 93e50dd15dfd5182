package dev.plimsoll.advice;

import dev.plimsoll.input.StockFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on many stocks at once, and hands over the results in order, holding few in memory. */
public final class Batch {
  private static final int AHEAD_PER_THREAD = 4;

  private Batch() {}

  /** Does the work for each stock. One bad stock does not stop the others. */
  public static <T> void run(
      List<StockFile> stocks,
      Function<StockFile, T> work,
      Consumer<T> done,
      Consumer<Failure> failed) {
    int threads = Math.max(1, Math.min(stocks.size(), Runtime.getRuntime().availableProcessors()));
    ExecutorService workers = Executors.newFixedThreadPool(threads, Futures.daemons("stocks"));
    try {
      Deque<Future<T>> pending = new ArrayDeque<>();
      Iterator<StockFile> waiting = stocks.iterator();
      for (StockFile stock : stocks) {
        while (waiting.hasNext() && pending.size() < threads * AHEAD_PER_THREAD) {
          StockFile next = waiting.next();
          pending.add(workers.submit(() -> work.apply(next)));
        }
        T result;
        try {
          result = Futures.await(pending.remove());
        } catch (BadInputException refusal) {
          failed.accept(new Failure(stock.id(), refusal));
          continue;
        }
        done.accept(result);
      }
    } finally {
      workers.shutdownNow();
    }
  }
}
