package dev.plimsoll.input.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Units;
import dev.plimsoll.workspace.draft.Preview;
import dev.plimsoll.workspace.draft.Source;
import dev.plimsoll.workspace.draft.StockDraft;
import dev.plimsoll.workspace.draft.Suggestions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages good files at random. Each must give sound figures or a refusal, and nothing else. */
@Tag("slow")
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("plimsoll.fuzz.rounds", 400);
  private static final List<String> SPLINTERS =
      List.of(
          ",", ";", "\t", "\"", "\n", "\r", " ", ".", "-", "/", "0", "9999", "1e999", "1e-320",
          "NaN", "...", "(", ")", "[", "]", "<", ">", "&", "\0", "\uFEFF", "۱۳۸۲", "٫", "Total",
          "year", "(kg)", ": ", "{", "#", "\u001f", "😀");
  private static final List<String> TABLES =
      List.of(
          "Title\nyear,Catch (t),effort,cpue_a\n,t,days,kg/day\n2003,1.5,2,3\n2004/05,\"1,234\",NA,4\nTotal,5,6,7\n",
          "سال;صید;تلاش\n2003;۱۵/۵;1.234,5\n2004;2,5;7\n",
          "year catch\n2003 1\n2004 2\n2005 3\n",
          "Country (Name),Unit,[1950],S,[1951],S\nA,Tonnes,0,...,3,E\nB,Tonnes,1 F,,-,\nTotals - All,,1,,3,\n",
          "Year,2003,2004,2005\nCatch (kg),1,2,3\nEffort,4,5,6\n");

  @TempDir Path folder;
  private final Random random = new Random(2003);
  private int read;
  private int refused;

  @Test
  void tables() {
    for (String table : TABLES) {
      fuzz(
          table,
          reader ->
              checkSound(
                  reader.history(
                      node(random.nextBoolean() ? "f" : "{file: f, sum: true, missing: 0}"))));
    }
    fuzz(
        "age,m,weight (g)\n1,0.2,30\n2+,0.2,50\n",
        reader -> reader.table(node("f"), List.of("age", "m", "weight")));
  }

  @Test
  void assessments() {
    for (String text : List.of(Samples.REPORT, Samples.XML, Samples.DRAWS)) {
      fuzz(text, reader -> reader.assessment(node("f"), Optional.empty()));
    }
    fuzz(
        Samples.SUMMARY,
        reader -> reader.assessment(node("{file: f, stock: cod}"), Optional.of(2019)));
    new TableFolder(folder).save("summary", Samples.SUMMARY);
    fuzz(
        Samples.POINTS,
        reader ->
            reader.assessment(
                node("{file: summary, reference_points: f, stock: cod}"), Optional.empty()));
  }

  @Test
  void stockFilesAndTheirInlineRows() {
    fuzz(
        "data:\n- {year: 2003, catch: 1, effort: 2}\n- year: 2004\n  catch: 3\n",
        reader ->
            checkSound(
                reader.history(
                    YamlReader.read(Disk.read(folder.resolve("f"), "f")).require("data"))));
  }

  @Test
  void draftsAreAlwaysYaml() {
    fuzz(
        TABLES.get(0),
        reader -> {
          Preview preview = Preview.of(here().dataFile(node("f")), Long.MAX_VALUE).tables().get(0);
          List<Source> sources = List.of(new Source("f", preview, Suggestions.forTable(preview)));
          String name =
              "A "
                  + new String(
                      damage(TABLES.get(1).getBytes(StandardCharsets.UTF_8)),
                      StandardCharsets.UTF_8)
                  + " z";
          Document draft = new Document("s.yaml", StockDraft.of(name, "t", sources, here()).text());
          assertThatCode(() -> assertThat(YamlReader.read(draft).textOf("name")).isEqualTo(name))
              .doesNotThrowAnyException();
        });
  }

  @Test
  void workbooks() {
    byte[] good =
        TableFolder.workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              sheet.value(0, 0, "year");
              sheet.value(0, 1, "catch");
              sheet.value(1, 0, 2003);
              sheet.value(1, 1, 1.5);
            });
    fuzz(
        good,
        ROUNDS / 2,
        bytes -> random.nextInt(4) == 0 ? damage(bytes) : damageParts(bytes),
        reader -> checkSound(reader.history(node("f"))));
  }

  @Test
  void xlsAndOds() throws IOException {
    Consumer<DataReader> reading = reader -> checkSound(reader.history(node("f")));
    fuzz(
        OtherWorkbooksTest.xls(),
        ROUNDS / 2,
        good -> {
          byte[] bytes = good.clone();
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
          return bytes;
        },
        reading);
    String rows =
        OtherWorkbooksTest.row(
            "", OtherWorkbooksTest.number("2020", "table:number-columns-repeated='2'"));
    fuzz(
        OtherWorkbooksTest.odsContent(rows).getBytes(StandardCharsets.UTF_8),
        ROUNDS / 2,
        good -> OtherWorkbooksTest.ods(damage(good)),
        reading);
  }

  private void fuzz(String good, Consumer<DataReader> reading) {
    fuzz(good.getBytes(StandardCharsets.UTF_8), ROUNDS, this::damage, reading);
  }

  private void fuzz(
      byte[] good, int rounds, UnaryOperator<byte[]> damage, Consumer<DataReader> reading) {
    read = 0;
    refused = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = damage.apply(good);
      new TableFolder(folder).save("f", bytes);
      try {
        reading.accept(new DataReader(here(), Units.DEFAULT, new FileCache()));
        read++;
      } catch (BadInputException refusal) {
        assertThat(refusal.message()).doesNotContain("Exception", "java.").hasSizeBetween(15, 2000);
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(new String(bytes, StandardCharsets.UTF_8), crash);
      }
    }
    assertThat(read).as("inputs read, against %s refused", refused).isPositive();
  }

  private static void checkSound(History history) {
    history
        .all()
        .forEach(
            series ->
                assertThat(series.points().values())
                    .allMatch(value -> value >= 0 && Double.isFinite(value)));
  }

  private byte[] damage(byte[] good) {
    byte[] bytes = good;
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, from);
      switch (random.nextInt(5)) {
        case 0 -> edited.write(random.nextInt(256));
        case 1 -> edited.write(bytes, from / 2, to - from / 2);
        case 2 -> {}
        default ->
            edited.writeBytes(
                SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8));
      }
      edited.write(bytes, to, bytes.length - to);
      bytes = edited.toByteArray();
    }
    return bytes;
  }

  private byte[] damageParts(byte[] good) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(Files.write(folder.resolve("good.xlsx"), good).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part : in.stream().toList()) {
        byte[] content = in.getInputStream(part).readAllBytes();
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(random.nextInt(5) == 0 ? damage(content) : content);
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    return bytes.toByteArray();
  }

  private Folder here() {
    return Folder.holding(folder.resolve("s.yaml"), "s.yaml", Optional.of(folder));
  }

  private static Node node(String yaml) {
    return YamlReader.read(new Document("s.yaml", "data: " + yaml)).require("data");
  }
}
