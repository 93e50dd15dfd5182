package dev.plimsoll.bench;

import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One run of the launcher, from the start of its process to the end. */
record WholeCommand(double seconds, double megabytes) {
  /** Java's settings that are compared: the quick compiler alone, and both compilers. */
  static final List<String> COMPILERS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=4");

  /** Runs {@code advise} into a JSON file. GNU time gives the peak resident memory. */
  static WholeCommand advise(Path stocks, String javaOptions, Path output)
      throws IOException, InterruptedException {
    Path usage = output.resolveSibling("usage.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                "time",
                "-f",
                "%e %M",
                "-o",
                usage.toString(),
                Product.HOME.resolve("plimsoll").toString(),
                "advise",
                stocks.toString(),
                "--format",
                "json")
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("PLIMSOLL_OPTS", javaOptions);
    if (builder.start().waitFor() != 0) {
      throw new IOException("advise failed on " + stocks);
    }
    String[] figures = Files.readString(usage).strip().split(" ", -1);
    return new WholeCommand(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) / 1024);
  }
}
