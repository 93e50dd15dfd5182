package dev.plimsoll.bench;

import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One run of the launcher, from the start of its process to the end. */
record WholeCommand(double seconds, double megabytes) {
  /** Java's settings that are compared: the quick compiler alone, and both compilers. */
  static final List<String> COMPILERS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=4");

  static WholeCommand advise(Path stocks, String javaOptions, Path output)
      throws IOException, InterruptedException {
    return of(List.of("advise", stocks.toString()), javaOptions, output);
  }

  /** Runs a command into a JSON file. GNU time gives the peak resident memory. */
  static WholeCommand of(List<String> arguments, String javaOptions, Path output)
      throws IOException, InterruptedException {
    Path usage = output.resolveSibling("usage.txt");
    List<String> command =
        new ArrayList<>(
            List.of(
                "time",
                "-f",
                "%e %M",
                "-o",
                usage.toString(),
                Product.HOME.resolve("plimsoll").toString()));
    command.addAll(arguments);
    command.addAll(List.of("--format", "json"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("PLIMSOLL_OPTS", javaOptions);
    if (builder.start().waitFor() != 0) {
      throw new IOException("failed: " + arguments);
    }
    String[] figures = Files.readString(usage).strip().split(" ", -1);
    return new WholeCommand(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) / 1024);
  }

  /** The middle one of five runs of {@code advise}. */
  static WholeCommand median(Path stock, String compilers, Path output)
      throws IOException, InterruptedException {
    List<WholeCommand> runs = new ArrayList<>();
    for (int i = 0; i <= 5; i++) {
      runs.add(advise(stock, compilers, output));
    }
    // The first run may have filled the caches.
    return runs.stream()
        .skip(1)
        .sorted(Comparator.comparingDouble(WholeCommand::seconds))
        .toList()
        .get(2);
  }
}
