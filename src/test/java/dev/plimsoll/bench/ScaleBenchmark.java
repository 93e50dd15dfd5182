package dev.plimsoll.bench;

import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/** One command on 5,000 stocks like the kilka against one on 500, both in a heap of 512 MB. */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Product.HOME.resolve("target/scale-benchmark"));
    Path output = folder.resolve("advice.json");
    WholeCommand.advise(Product.HOME.resolve("stocks"), "", output);
    WholeCommand few = WholeCommand.advise(stocks(folder, 500), "-Xmx512m", output);
    WholeCommand many = WholeCommand.advise(stocks(folder, 5000), "-Xmx512m", output);
    System.out.printf(
        Locale.ROOT,
        "500 stocks %.1f s and %.0f MB, 5,000 stocks %.1f s and %.0f MB, ratio %.1f%n",
        few.seconds(),
        few.megabytes(),
        many.seconds(),
        many.megabytes(),
        many.seconds() / few.seconds());
  }

  /** Each has a data file of its own, with the kilka's catches shaken by up to 5%. */
  private static Path stocks(Path parent, int count) throws IOException {
    Path folder = parent.resolve(String.valueOf(count));
    String stock = Files.readString(Product.HOME.resolve("stocks/kilka.yaml"));
    String data = Files.readString(Product.HOME.resolve("stocks/kilka.csv"));
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      Product.write(folder, i + ".yaml", stock.replace("kilka.csv", i + ".csv"));
      Product.write(
          folder,
          i + ".csv",
          Pattern.compile(",(\\d+),")
              .matcher(data)
              .replaceAll(
                  found ->
                      ","
                          + Math.round(
                              Integer.parseInt(found.group(1)) * random.nextDouble(0.95, 1.05))
                          + ","));
    }
    return folder;
  }
}
