package dev.plimsoll.bench;

import static java.util.Optional.empty;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.ledger.Engines;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.Samples;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a ledger of 100,000 decisions costs against one of 1,000: {@code LedgerBenchmark
 * [sqlite|postgres] [DECISIONS]}. The two are timed in turn, so that noise falls on both.
 */
public final class LedgerBenchmark {
  private static final int SMALL = 1000;
  private static final int ROUNDS = 101;
  private static final int PAGE = 20;

  private LedgerBenchmark() {}

  public static void main(String[] args) throws IOException {
    Engines engine =
        Engines.valueOf((args.length > 0 ? args[0] : "sqlite").toUpperCase(Locale.ROOT));
    int many = args.length > 1 ? Integer.parseInt(args[1]) : 100_000;
    Advice advice = Product.shipped("kilka");
    String json = RecordJson.of(advice);
    Path folder = Files.createTempDirectory(Product.HOME.resolve("target"), "ledger-benchmark");
    try (Ledger small = Ledger.open(engine.fresh(folder));
        Ledger large = Ledger.open(engine.fresh(folder))) {
      Samples.fill(small, advice, json, 0, SMALL);
      Samples.fill(large, advice, json, 0, many);

      System.out.printf(
          Locale.ROOT, "%-28s %,10d %,10d %7s%n", engine + ", median ms", SMALL, many, "ratio");
      Map<String, DecisionFilter> lists = new LinkedHashMap<>();
      lists.put("list", DecisionFilter.newest(PAGE));
      lists.put(
          "list --stock",
          new DecisionFilter(
              Optional.of("stock-7"), empty(), empty(), empty(), empty(), empty(), PAGE));
      lists.put(
          "list --year",
          new DecisionFilter(empty(), Optional.of(1900), empty(), empty(), empty(), empty(), PAGE));
      lists.put(
          "list --policy",
          new DecisionFilter(
              empty(),
              empty(),
              Optional.of(advice.policy().name()),
              empty(),
              empty(),
              empty(),
              PAGE));
      for (String status : List.of("approved", "advised", "superseded", "above-abc", "red")) {
        lists.put(
            "list --status " + status,
            new DecisionFilter(
                empty(), empty(), empty(), Optional.of(status), empty(), empty(), PAGE));
      }
      for (String rule : List.of("closure c", "tier 4a")) {
        lists.put(
            "list --rule " + rule,
            new DecisionFilter(
                empty(), empty(), empty(), empty(), Optional.of(rule), empty(), PAGE));
      }
      lists.forEach(
          (name, filter) -> compare(name, small, large, ledger -> ledger.decisions(filter)));
      compare("show", small, large, ledger -> ledger.advice(ledger.require(1).decision()));
      List<String> stocks = IntStream.range(0, 50).mapToObj(i -> "stock-" + i).toList();
      compare("a page of 50 stocks", small, large, ledger -> ledger.ofStocks(stocks));
      AtomicLong serial = new AtomicLong();
      compare(
          "record",
          small,
          large,
          ledger ->
              ledger.record(
                  advice, json + " ".repeat((int) serial.incrementAndGet()), Samples.ANN));
      verify(small);
      verify(large);
    } finally {
      for (Path file : Disk.list(folder, List.of(""))) {
        System.out.printf(Locale.ROOT, "file: %,d MB%n", Files.size(file) / 1_000_000);
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  private static void compare(String name, Ledger small, Ledger large, Consumer<Ledger> work) {
    double[][] millis = new double[2][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int which = 0; which < 2; which++) {
        long start = System.nanoTime();
        work.accept(which == 0 ? small : large);
        millis[which][round] = (System.nanoTime() - start) / 1e6;
      }
    }
    Arrays.sort(millis[0]);
    Arrays.sort(millis[1]);
    double few = millis[0][ROUNDS / 2];
    double many = millis[1][ROUNDS / 2];
    System.out.printf(Locale.ROOT, "%-28s %10.2f %10.2f %7.2f%n", name, few, many, many / few);
  }

  /** Verifies, and samples the heap that is live after a collection, ten times on the way. */
  private static void verify(Ledger ledger) {
    long step = ledger.size() / 10;
    AtomicLong due = new AtomicLong();
    AtomicLong most = new AtomicLong();
    AtomicLong sampling = new AtomicLong();
    long start = System.nanoTime();
    Verification found =
        ledger.verify(
            empty(),
            (work, done, total) -> {
              if (done >= due.get()) {
                long paused = System.nanoTime();
                due.addAndGet(step);
                ManagementFactory.getMemoryMXBean().gc();
                most.accumulateAndGet(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
                sampling.addAndGet(System.nanoTime() - paused);
              }
            });
    if (!found.intact()) {
      throw new AssertionError(found);
    }
    System.out.printf(
        Locale.ROOT,
        "verify: %,d entries in %.1f s, with at most %.1f MB of live heap%n",
        found.entries(),
        (System.nanoTime() - start - sampling.get()) / 1e9,
        most.get() / 1e6);
  }
}
