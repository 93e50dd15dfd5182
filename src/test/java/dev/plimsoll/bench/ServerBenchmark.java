package dev.plimsoll.bench;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Loads the server with clients while its policy is edited again and again, and compares its rate
 * with that of the same work in one process. Argument: the seconds to run, 60 by default.
 */
public final class ServerBenchmark {
  private static final int CLIENTS = 50;
  private static final int WARMING_SECONDS = 20;
  private static final int MILLIS_BETWEEN_EDITS = 200;

  /** Left to itself, a full collection keeps some dead space, which would count as live. */
  private static final List<String> JAVA_OPTIONS = List.of("-Xmx512m", "-XX:MarkSweepDeadRatio=0");

  /** Kilka's data and model, so that each request reads a stock, fits it and fires the rules. */
  private final String stock;

  private final Path workspace = Files.createTempDirectory("plimsoll-load");
  private final AtomicLong errors = new AtomicLong();
  private final AtomicLong mixed = new AtomicLong();
  private final Set<Integer> versions = ConcurrentHashMap.newKeySet();

  private ServerBenchmark() throws IOException {
    String rows =
        Files.readAllLines(Product.HOME.resolve("stocks/kilka.csv")).stream()
            .skip(1)
            .map(
                line ->
                    "  - {year: %s, catch: %s, effort: %s}\n"
                        .formatted((Object[]) line.split(",", -1)))
            .collect(Collectors.joining());
    stock =
        "name: Kilka\npolicy: edited\nmodels: {equilibrium: {form: schaefer}}\nestimates: {previous_tac: 22000}\ndata:\n"
            + rows;
    Product.write(workspace, "stocks/kilka.yaml", stock);
    edit(0);
  }

  public static void main(String[] args) throws Exception {
    System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
    // As in the product. Otherwise Drools' debug messages would slow the rate in one process.
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    new ServerBenchmark().run(args.length > 0 ? Integer.parseInt(args[0]) : 60);
  }

  private void run(int seconds) throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    Workspace files = Workspace.fenced(workspace, List.of());
    Runnable inProcess =
        () ->
            RecordJson.of(
                Product.ADVISOR.advise(
                    files.loadInline(new Document("stock.yaml", stock), Choices.NONE)));
    rate(cores, WARMING_SECONDS, inProcess);
    double alone = rate(cores, 5, inProcess);

    ScheduledExecutorService editor = Executors.newScheduledThreadPool(2);
    try (Served server = new Served(workspace, JAVA_OPTIONS, Map.of())) {
      AtomicInteger edits = new AtomicInteger();
      Future<?> editing =
          editor.scheduleAtFixedRate(
              () -> edit(edits.incrementAndGet()), 0, MILLIS_BETWEEN_EDITS, TimeUnit.MILLISECONDS);
      Runnable request = () -> request(server);
      rate(CLIENTS, WARMING_SECONDS, request);
      List<Long> heap = new ArrayList<>(List.of(liveMegabytes(server)));
      double served = 0;
      for (int quarter = 0; quarter < 4; quarter++) {
        served += rate(CLIENTS, seconds / 4.0, request) / 4;
        heap.add(liveMegabytes(server));
      }
      if (editing.isDone()) {
        editing.get();
      }
      editing.cancel(false);
      // The better of two, so that a cold compiler cannot flatter the server.
      alone = Math.max(alone, rate(cores, 10, inProcess));
      System.out.printf(
          Locale.ROOT, "in one process, %d threads: %.0f decisions a second%n", cores, alone);
      System.out.printf(
          Locale.ROOT,
          "served to %d clients for %d s: %.0f a second, %.2f of that%n",
          CLIENTS,
          seconds,
          served,
          served / alone);
      System.out.printf(
          Locale.ROOT,
          "edits: %d; versions served: %d; errors: %d; mixed versions: %d%n",
          edits.get(),
          versions.size(),
          errors.get(),
          mixed.get());
      System.out.println("live heap in MB, at the start and after each quarter: " + heap);
      boolean flat = heap.get(4) <= Collections.min(heap) + 3;
      if (errors.get() + mixed.get() > 0
          || served < alone / 4
          || !flat
          || versions.size() < edits.get() / 10) {
        throw new AssertionError("a target was missed\n" + server.log());
      }
    } finally {
      editor.shutdownNow();
      editor.awaitTermination(5, TimeUnit.SECONDS);
      try (Stream<Path> made = Files.walk(workspace)) {
        made.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  /**
   * Each version sets two parameters from its number, so advice shows whether both came from one.
   * The file is written in place, as a plain editor would, and the server may meet it empty.
   */
  private void edit(int version) {
    Product.write(
        workspace,
        "policies/edited.yaml",
        "extends: five-tier\nparameters:\n  management_buffer: %s\n  max_increase: {value: %s, max: 1000000}\n"
            .formatted(Numbers.plain(version / 10_000.0), version + 1));
  }

  private void request(Served server) {
    try {
      HttpURLConnection call =
          (HttpURLConnection) URI.create(server.url("/api/v1/advice")).toURL().openConnection();
      call.setDoOutput(true);
      call.setRequestProperty("Content-Type", "application/yaml");
      call.getOutputStream().write(stock.getBytes(StandardCharsets.UTF_8));
      try (InputStream in = call.getInputStream()) {
        String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        int version = (int) value(json, "max_increase") - 1;
        double buffer = version / 10_000.0;
        versions.add(version);
        // A fall is not limited, and the limit on a rise is too wide to bind.
        if (value(json, "management_buffer") != buffer
            || Math.abs(value(json, "tac") - value(json, "abc") * (1 - buffer)) > 1e-6) {
          mixed.incrementAndGet();
        }
      }
    } catch (IOException | RuntimeException failed) {
      if (errors.incrementAndGet() == 1) {
        System.err.println("first error: " + failed);
      }
    }
  }

  /** The clients share the cores with the server, so they find a value without parsing it all. */
  private static double value(String json, String name) {
    int entry = json.indexOf('"' + name + "\":");
    int start = json.indexOf("\"value\":", entry) + "\"value\":".length();
    if (entry < 0) {
      throw new IllegalStateException("no " + name);
    }
    return Double.parseDouble(json.substring(start, json.indexOf(',', start)));
  }

  private static double rate(int threads, double seconds, Runnable work) throws Exception {
    long start = System.nanoTime();
    Callable<Long> loop =
        () -> {
          long done = 0;
          for (; System.nanoTime() - start < seconds * 1e9; done++) {
            work.run();
          }
          return done;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      long done =
          pool.invokeAll(Collections.nCopies(threads, loop)).stream()
              .mapToLong(Futures::await)
              .sum();
      return done / ((System.nanoTime() - start) / 1e9);
    } finally {
      pool.shutdown();
    }
  }

  /** What is left of the heap after a full collection. */
  private static long liveMegabytes(Served server) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process process =
        new ProcessBuilder(jcmd, String.valueOf(server.pid()), "GC.class_histogram").start();
    String histogram =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
  }
}
