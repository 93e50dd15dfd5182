package dev.plimsoll.model;

/** Hears how far a long calculation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (work, done, total) -> {};

  void report(String work, int done, int total);
}
