package dev.plimsoll.input.data;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;

/** A folder in which a test saves files, and reads stocks that name them. */
record TableFolder(Path folder) {
  TableFolder save(String name, String text) {
    return save(name, text.getBytes(StandardCharsets.UTF_8));
  }

  TableFolder save(String name, byte[] bytes) {
    try {
      Files.write(folder.resolve(name), bytes);
      return this;
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  static byte[] workbook(Consumer<Workbook> fill) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      fill.accept(workbook);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    return bytes.toByteArray();
  }

  Stock stock(String yaml) {
    return Workspace.open(folder)
        .load(
            new StockFile(folder.resolve("s.yaml"), "s.yaml"),
            new Document("s.yaml", yaml + "\nname: Test\n"),
            Choices.NONE)
        .stock();
  }

  /** The stock whose data are this text, under these options. */
  Stock table(String text, String options) {
    return save("d.csv", text).stock("data: {file: d.csv, " + options + "}");
  }

  String refusal(String yaml) {
    return Product.refusal(() -> stock(yaml));
  }

  String refusal(String text, String options) {
    return Product.refusal(() -> table(text, options));
  }

  /** The same rows for 2020 to 2023. A bar ends a row. */
  static String everyYear(String headings, String rows) {
    StringBuilder text = new StringBuilder("Year," + headings + "\n");
    for (int year = 2020; year <= 2023; year++) {
      for (String row : rows.split("\\|", -1)) {
        text.append(year).append(',').append(row).append('\n');
      }
    }
    return text.toString();
  }

  static Map<Integer, Double> catches(Stock stock) {
    return stock.history().catches().orElseThrow().points();
  }

  static List<String> warnings(Stock stock) {
    return stock.warnings().stream().map(Warning::code).toList();
  }

  static double number(Stock stock, String name) {
    return stock.values().number(name).orElseThrow(() -> new AssertionError("no " + name));
  }
}
