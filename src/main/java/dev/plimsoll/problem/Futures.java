package dev.plimsoll.problem;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Work on other threads. */
public final class Futures {
  private static final int AHEAD_PER_THREAD = 8;

  private Futures() {}

  /**
   * Does so many pieces of work on every core, and hands each over in its order, perhaps still
   * running. Few are held at once. If the taker throws, the rest are dropped.
   */
  public static <T> void inOrder(
      String name, int count, IntFunction<T> work, ObjIntConsumer<Future<T>> taker) {
    int threads = Math.max(1, Math.min(count, Runtime.getRuntime().availableProcessors()));
    ExecutorService workers = Executors.newFixedThreadPool(threads, daemons(name));
    try {
      Deque<Future<T>> pending = new ArrayDeque<>();
      for (int taken = 0; taken < count; taken++) {
        while (pending.size() < Math.min(threads * AHEAD_PER_THREAD, count - taken)) {
          int next = taken + pending.size();
          pending.add(workers.submit(() -> work.apply(next)));
        }
        taker.accept(pending.remove(), taken);
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** Waits for it, and throws what it threw. */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failed);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  /** Makes threads that do not keep the program from ending. */
  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
