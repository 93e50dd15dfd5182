package dev.plimsoll.web.service;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets a few pieces of work run at once and some more wait their turn, and refuses the rest. */
public final class JobQueue {
  private final Semaphore running;
  private final Semaphore admitted;
  private final Duration patience;

  public JobQueue(int running, int waiting, Duration patience) {
    this.running = new Semaphore(running, true);
    this.admitted = new Semaphore(running + waiting);
    this.patience = patience;
  }

  /** Does the work on the caller's thread, when its turn comes. */
  public <T> T run(Supplier<T> work) {
    if (!admitted.tryAcquire()) {
      throw busy();
    }
    try {
      if (!running.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw busy();
      }
      try {
        return work.get();
      } catch (OutOfMemoryError exhausted) {
        // What the work held is free again by now.
        throw RefusedException.Kind.UNAVAILABLE.because(
            "The server has too little memory for this at present. Try again, or have it given a larger heap.");
      } finally {
        running.release();
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw busy();
    } finally {
      admitted.release();
    }
  }

  private static RefusedException busy() {
    return RefusedException.Kind.BUSY.because("The server is busy. Try again in a moment.");
  }
}
