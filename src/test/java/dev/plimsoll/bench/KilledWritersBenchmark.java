package dev.plimsoll.bench;

import dev.plimsoll.ledger.Engines;
import dev.plimsoll.ledger.KilledWriters;
import dev.plimsoll.support.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Kills writers as they record and save policies, and fails if anything acknowledged is lost or a
 * policy lacks its entry: {@code KilledWritersBenchmark [sqlite|postgres] [KILLS]}.
 */
public final class KilledWritersBenchmark {
  private KilledWritersBenchmark() {}

  public static void main(String[] args) throws Exception {
    Engines engine =
        Engines.valueOf((args.length > 0 ? args[0] : "sqlite").toUpperCase(Locale.ROOT));
    int kills = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
    Path folder = Files.createTempDirectory(Product.HOME.resolve("target"), "killed-writers");
    KilledWriters.Tally tally = KilledWriters.on(engine, folder).kill(kills);
    System.out.printf(
        Locale.ROOT,
        "%s: %,d writers killed; %,d entries acknowledged and none lost; %,d stored, of which %,d are policy saves; %,d saves seen midway; no policy without its entry%n",
        engine,
        kills,
        tally.acknowledged(),
        tally.stored(),
        tally.policySaves(),
        tally.staged());
    // After a failure the folder stays, to be looked at.
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
