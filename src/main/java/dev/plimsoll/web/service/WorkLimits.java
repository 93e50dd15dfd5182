package dev.plimsoll.web.service;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Progress;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Numbers;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The most work that a stock from a request may ask of the server. */
final class WorkLimits {
  private static final Map<String, Integer> MOST_BY_OPTION =
      Map.of("bootstrap", 2_000, "trials", 50_000);
  private static final int MOST_YEARS = 300;
  private static final int MOST_SERIES = 25;
  private static final int MOST_SPECIES = 50;
  private static final int MOST_SECONDS = 60;

  /**
   * The heap over the most that one upload's cells may take. The rest holds the server itself, the
   * tables that the workspace keeps, and the sums while they are made.
   */
  private static final int HEAP_OVER_UPLOAD = 6;

  private WorkLimits() {}

  /** The bytes of memory that the files of one upload may take, once they are read. */
  static long uploadMemory() {
    return Runtime.getRuntime().maxMemory() / HEAP_OVER_UPLOAD;
  }

  static void check(Dossier dossier) {
    Stock stock = dossier.stock();
    for (ModelRequest request : stock.models()) {
      MOST_BY_OPTION.forEach(
          (option, most) -> request.number(option).ifPresent(asked -> limit(option, asked, most)));
    }
    limit("The number of series", stock.history().all().size(), MOST_SERIES);
    limit("The number of species", stock.species().size(), MOST_SPECIES);
    stock
        .history()
        .all()
        .forEach(series -> limit("The number of years", series.count(), MOST_YEARS));
  }

  /** Stops a model that is still at work when its time is up. */
  static Progress deadline() {
    long start = System.nanoTime();
    return (work, done, total) ->
        limit(
            "The time in seconds",
            (double) TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
            MOST_SECONDS);
  }

  static void limit(String what, double asked, int most) {
    if (asked > most) {
      throw RefusedException.Kind.TOO_LARGE.because(
          "%s is %s, and the server allows %s. Ask for less, or use the command line."
              .formatted(what, Numbers.rounded(asked), Numbers.rounded(most)));
    }
  }
}
