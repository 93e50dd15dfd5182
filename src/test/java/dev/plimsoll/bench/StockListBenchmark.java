package dev.plimsoll.bench;

import dev.plimsoll.ledger.ApprovalRequest;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times the list of stocks, where each has a data file and a TAC approved for the year before.
 * Arguments: the numbers of stocks, 50 and 2,000 by default.
 */
public final class StockListBenchmark {
  private static final int REQUESTS = 41;
  private static final String STOCK =
      "name: Stock %s\nyear: %s\ndata: s%s.csv\nparameters: {max_increase: 0.1}\nestimates: {msy: %s, cpue_msy: 1}\n";

  private StockListBenchmark() {}

  public static void main(String[] args) throws Exception {
    for (String count : args.length == 0 ? new String[] {"50", "2000"} : args) {
      measure(Integer.parseInt(count));
    }
    System.exit(0);
  }

  private static void measure(int count) throws Exception {
    Path home = Files.createTempDirectory("plimsoll-list");
    for (int i = 1; i <= count; i++) {
      Product.write(
          home,
          "stocks/s" + i + ".csv",
          "year,catch,effort\n2022,900,500\n2023,950,500\n2024,%s,600\n".formatted(500 + i));
      Product.write(home, "stocks/s" + i + ".yaml", STOCK.formatted(i, 2025, i, 1000 + i));
    }
    Product.run(home, "advise", "--record");
    try (Ledger ledger = Ledger.open(home.resolve("ledger.db").toString())) {
      for (int i = 1; i <= count; i++) {
        ledger.approve(i, Author.named("Council"), new ApprovalRequest("", "", false));
        Product.write(home, "stocks/s" + i + ".yaml", STOCK.formatted(i, 2026, i, 2000 + i));
      }
      long start = System.nanoTime();
      try (Served server = new Served(home, List.of("-Xmx1g"), Map.of())) {
        double listening = (System.nanoTime() - start) / 1e9;
        Served.Client client = server.client();
        millis(client, "/");
        System.out.printf(
            Locale.ROOT,
            "%d stocks: listening %.1f s after launch, first list after %.1f s%n",
            count,
            listening,
            (System.nanoTime() - start) / 1e9);
        for (String path : List.of("/", "/?sort=-tac&page=20", "/?search=stock+1")) {
          double[] times = new double[REQUESTS];
          Arrays.setAll(times, unused -> millis(client, path));
          Arrays.sort(times);
          System.out.printf(Locale.ROOT, "  %s: median %.0f ms%n", path, times[REQUESTS / 2]);
        }
        ledger.withdraw(1, Author.named("Court"), "Annulled");
        System.out.printf(Locale.ROOT, "  just after a withdrawal: %.0f ms%n", millis(client, "/"));
        Product.write(home, "stocks/s2.yaml", STOCK.formatted("renamed", 2026, 2, 2002));
        long edited = System.nanoTime();
        while (!client.get("/?search=renamed").body().contains("Stock renamed")) {
          Thread.sleep(20);
        }
        System.out.printf(
            Locale.ROOT,
            "  an edit on disk shows after %.1f s%n",
            (System.nanoTime() - edited) / 1e9);
      }
    }
  }

  private static double millis(Served.Client client, String path) {
    long start = System.nanoTime();
    Served.Answer answer = client.get(path);
    if (answer.status() != 200 || !answer.body().contains("for 2025")) {
      throw new AssertionError(path + " gave " + answer.body());
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
