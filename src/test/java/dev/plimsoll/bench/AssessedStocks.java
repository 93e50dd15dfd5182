package dev.plimsoll.bench;

import dev.plimsoll.support.Product;
import dev.plimsoll.value.Kobe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Assessed stocks, from a CSV file with the columns stockid, year, catch, b_bmsy and u_umsy. Each
 * is cut at the last year that has a catch and both ratios, and that year's sector is the truth.
 * Its index is its B/Bmsy with a lognormal error.
 */
final class AssessedStocks {
  private static final double INDEX_ERROR = 0.2;

  record Truth(int year, double caught, double biomassRatio, double fishingRatio) {
    boolean overfished() {
      return biomassRatio < 1;
    }

    String sector() {
      return Kobe.sector(overfished(), fishingRatio > 1);
    }
  }

  final Path folder = Files.createTempDirectory("plimsoll-benchmark");
  final Path output = folder.resolve("advice.json");
  final Path series;
  final Map<String, Truth> truths = new TreeMap<>();

  AssessedStocks(Path source) throws IOException {
    StringBuilder text = new StringBuilder("stockid,year,catch,survey\n");
    Random random = new Random(1);
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = format.parse(Files.newBufferedReader(source))) {
      for (CSVRecord row : rows) {
        String ratio = row.get("b_bmsy");
        double error = Math.exp(INDEX_ERROR * random.nextGaussian());
        text.append(
                CSVFormat.DEFAULT.format(
                    row.get("stockid"),
                    row.get("year"),
                    row.get("catch"),
                    ratio.isEmpty() ? "" : Double.parseDouble(ratio) * error))
            .append('\n');
        if (Stream.of("catch", "b_bmsy", "u_umsy").noneMatch(name -> row.get(name).isEmpty())) {
          truths.merge(
              row.get("stockid"),
              new Truth(
                  Integer.parseInt(row.get("year")),
                  Double.parseDouble(row.get("catch")),
                  Double.parseDouble(row.get("b_bmsy")),
                  Double.parseDouble(row.get("u_umsy"))),
              (one, other) -> one.year() > other.year() ? one : other);
        }
      }
    }
    series = Product.write(folder, "series.csv", text.toString());
  }

  /** The folder of their stock files, each with some more lines. */
  Path stocks(boolean withIndex, Function<Truth, String> lines) {
    truths.forEach(
        (id, truth) ->
            Product.write(
                folder,
                id + ".yaml",
                "name: %s\nyear: %s\ndata: {file: series.csv, where: {stockid: %s}, columns: {cpue: %s}}\n%s\n"
                    .formatted(
                        id,
                        truth.year() + 1,
                        id,
                        withIndex ? "survey" : "none",
                        lines.apply(truth))));
    return folder;
  }
}
