package dev.plimsoll.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Product;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongCellsTest {
  @TempDir Path folder;

  @Test
  void aNameTooLongForExcelIsCutAndSaysSo() throws IOException {
    Product.write(folder, "stocks/long.yaml", "name: x" + "🐟".repeat(20_000) + "\n");
    byte[] xlsx = Product.run(folder, "advise", "--format", "xlsx").bytes();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      String name = workbook.getFirstSheet().read().get(1).getCellText(1);
      assertThat(name.length()).isBetween(32_000, 32_767);
      assertThat(name.substring(31_999)).endsWith("🐟 [cut to fit a cell]");
    }
    assertThat(Product.run(folder, "advise", "--format", "csv").out().length()).isLessThan(35_000);
  }
}
