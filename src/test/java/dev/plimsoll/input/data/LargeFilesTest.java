package dev.plimsoll.input.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.table.Sheets;
import dev.plimsoll.io.table.TableLimits;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFilesTest {
  @TempDir Path folder;

  private void grow(String name, long size) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(size);
    }
  }

  private static byte[] workbookWith(String part, String text, int times) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.putNextEntry(new ZipEntry(part));
      byte[] block = text.getBytes(StandardCharsets.UTF_8);
      for (int i = 0; i < times; i++) {
        zip.write(block);
      }
    }
    return bytes.toByteArray();
  }

  private DataFile find(String name) {
    return Folder.holding(folder.resolve("s.yaml"), "s.yaml", Optional.empty())
        .dataFile(Node.typed("data", name, Location.of("s.yaml")));
  }

  @Test
  void refusesATableBeyondTheLimits() throws IOException {
    TableFolder adviceService = new TableFolder(folder);
    grow("big.csv", TableLimits.TABLE_BYTES + 1);
    assertThat(adviceService.refusal("data: big.csv")).contains("limit of 128 MB");
    assertThat(adviceService.refusal("year,catch\n" + "\n".repeat(TableLimits.ROWS), ""))
        .contains("2,000,000 rows");
    assertThat(adviceService.refusal("year,catch\n2003,\"" + "x\n".repeat(1 << 20), ""))
        .startsWith("d.csv:2:")
        .contains("1 MB");
    assertThat(adviceService.refusal("year,catch\n" + "1,".repeat(20_000), ""))
        .contains("16,384 columns");
  }

  @Test
  void refusesAWorkbookThatUnpacksToTooMuch() throws IOException {
    TableFolder adviceService = new TableFolder(folder);
    String sheet = "xl/worksheets/sheet1.xml";
    assertThat(
            adviceService
                .save("d.xlsx", workbookWith(sheet, "<row/>".repeat(1 << 16), 700))
                .refusal("data: d.xlsx"))
        .contains("Unpacked", "256 MB");
    assertThat(
            adviceService
                .save("d.xlsx", workbookWith(sheet, "<c/>", 200_000))
                .refusal("data: d.xlsx"))
        .contains("16,384 columns");
    assertThat(
            adviceService
                .save("d.xlsx", workbookWith(sheet, "<row><c r=\"ZZZZZZ1\"/></row>", 1))
                .refusal("data: d.xlsx"))
        .contains("16,384 columns");
  }

  @Test
  void readsOnlyTheStartOfAReportOfAnyUsualSize() throws IOException {
    TableFolder adviceService =
        new TableFolder(folder).save("Report.sso", Samples.REPORT + "TIME_SERIES\n".repeat(1000));
    grow("Report.sso", 200 * TableLimits.MEGABYTE);
    assertThat(TableFolder.number(adviceService.stock("assessment: Report.sso"), "msy"))
        .isEqualTo(80);
    grow("Report.sso", TableLimits.REPORT_BYTES + 1);
    assertThat(adviceService.refusal("assessment: Report.sso")).contains("limit of 1024 MB");
  }

  @Test
  void parsesASharedFileOnceHoweverManySmallOnesComeBetween() {
    TableFolder adviceService =
        new TableFolder(folder)
            .save("shared.csv", "year,catch\n" + "2003,1\n".repeat(20_000))
            .save("first.csv", "year,catch\n");
    FileCache cache = new FileCache();
    List<Sheets> shared =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> cache.book(find("shared.csv"), Optional.empty()))
            .toList();
    Sheets first = cache.book(find("first.csv"), Optional.empty());
    for (int i = 0; i < 200; i++) {
      adviceService.save(i + ".csv", "year,catch\n");
      cache.book(find(i + ".csv"), Optional.empty());
    }
    assertThat(shared)
        .allSatisfy(
            book -> assertThat(book).isSameAs(cache.book(find("shared.csv"), Optional.empty())));
    assertThat(cache.book(find("first.csv"), Optional.empty())).isNotSameAs(first);
  }
}
