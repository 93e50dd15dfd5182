package dev.plimsoll.bench;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.io.Writer;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Many stocks that share one large file, against one pass of Commons CSV that keeps its records.
 */
public final class DataFilesBenchmark {
  private static final int STOCKS = 444;
  private static final int FLEETS = 16;
  private static final int ROUNDS = 3;

  private DataFilesBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("plimsoll-bench");
    Path file = folder.resolve("catches.csv");
    try {
      write(file);
      for (int round = 1; round <= ROUNDS; round++) {
        Cost peer = peer(file);
        Cost ours = ours(folder);
        System.out.printf(
            Locale.ROOT,
            "round %d, %d MB: Commons CSV %.2f s and %.0f MB; %d stocks %.2f s and %.0f MB; time x%.2f, memory x%.2f%n",
            round,
            Files.size(file) >> 20,
            peer.seconds(),
            peer.megabytes(),
            STOCKS,
            ours.seconds(),
            ours.megabytes(),
            ours.seconds() / peer.seconds(),
            ours.megabytes() / peer.megabytes());
      }
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  private record Cost(double seconds, double megabytes) {}

  private static Cost peer(Path file) throws IOException {
    long held = held();
    long start = System.nanoTime();
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
      return cost(start, held, parser.getRecords());
    }
  }

  private static Cost ours(Path folder) {
    Workspace workspace = Workspace.open(folder);
    StockFile stock = new StockFile(folder.resolve("s.yaml"), "s.yaml");
    long held = held();
    long start = System.nanoTime();
    for (int i = 0; i < STOCKS; i++) {
      String text =
          "{name: s, data: {file: catches.csv, sum: true, where: {stock: stock-" + i + "}}}";
      workspace.load(stock, new Document("s.yaml", text), Choices.NONE);
    }
    return cost(start, held, workspace);
  }

  private static Cost cost(long start, long heldBefore, Object kept) {
    try {
      return new Cost((System.nanoTime() - start) / 1e9, (held() - heldBefore) / 1048576.0);
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static long held() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static void write(Path file) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("stock,fleet,year,catch\n");
      for (int row = 0; row < STOCKS * FLEETS * 70; row++) {
        out.write(
            "stock-"
                + row / (FLEETS * 70)
                + ",fleet-"
                + row / 70 % FLEETS
                + ","
                + (1950 + row % 70)
                + ","
                + (1000 + random.nextInt(9000))
                + ".5\n");
      }
    }
  }
}
