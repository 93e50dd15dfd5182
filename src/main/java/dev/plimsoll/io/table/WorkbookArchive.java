package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Measures a workbook before the library opens it. The library holds in memory all the shared text
 * and a whole row, and a small file can unpack to any amount of either.
 */
final class WorkbookArchive {
  private static final int MOST_PARTS = 10_000;
  private static final long TEXT_BYTES = 64 * TableLimits.MEGABYTE;
  private static final int MEMORY_A_BYTE_HELD = 2;
  private static final int MOST_TAGS_IN_A_ROW = 8 * TableLimits.COLUMNS;
  private static final int LONGEST_COLUMN_NAME = 3;
  private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';
  private static final int ADDRESS = ' ' << 16 | 'r' << 8 | '=';

  private final Allowance allowance;
  private final Location where;
  private long unpacked;

  private WorkbookArchive(Allowance allowance) {
    this.allowance = allowance;
    this.where = allowance.file();
  }

  /** Refuses an archive beyond the limits, and tells whether it is an ods file and not an xlsx. */
  static boolean checkAndTellIfOds(DataFile file, Allowance allowance) throws IOException {
    WorkbookArchive archive = new WorkbookArchive(allowance);
    try (ZipFile zip = new ZipFile(file.path().toFile())) {
      if (zip.size() > MOST_PARTS) {
        throw TableLimits.beyond(
            file.where(), "The workbook is larger", Numbers.rounded(MOST_PARTS) + " parts");
      }
      List<? extends ZipEntry> parts = zip.stream().toList();
      boolean ods = zip.getEntry(OdsWorkbook.CONTENT) != null;
      if (!ods
          && parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new BadInputException(
            file.where(),
            "This is an archive, but not an xlsx or ods workbook.",
            "Save it as xlsx or CSV.");
      }
      archive.limit(
          parts.stream().mapToDouble(ZipEntry::getSize).sum(), TableLimits.UNPACKED_BYTES);
      // The sizes that an archive declares may be false.
      for (ZipEntry part : parts) {
        try (InputStream stream = zip.getInputStream(part)) {
          archive.measure(stream, part.getName().toLowerCase(Locale.ROOT));
        }
      }
      return ods;
    }
  }

  private void measure(InputStream stream, String name) throws IOException {
    boolean xml = name.endsWith(".xml");
    boolean sheet = xml && name.contains("worksheets/");
    boolean held = name.contains("sharedstrings") || name.contains("styles");
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    int sinceTag = 0;
    int tagsInRow = 0;
    int recent = 0;
    int addressLetters = -1;
    for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
      size += count;
      unpacked += count;
      limit((double) unpacked, TableLimits.UNPACKED_BYTES);
      limit(held ? (double) size : 0, TEXT_BYTES);
      allowance.reserve(held ? (long) MEMORY_A_BYTE_HELD * count : 0);
      for (int i = 0; xml && i < count; i++) {
        int next = buffer[i] & 0xff;
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        tagsInRow = recent == ROW_TAG && sinceTag <= 8 ? 0 : tagsInRow + (next == '<' ? 1 : 0);
        boolean inAddress = addressLetters >= 0 && Character.isLetter(next);
        addressLetters = recent == ADDRESS ? 0 : inAddress ? addressLetters + 1 : -1;
        recent = (recent << 8 | next) & 0xffffff;
        if (sinceTag > TableLimits.ROW_CHARACTERS
            || (sheet
                && (tagsInRow > MOST_TAGS_IN_A_ROW || addressLetters > LONGEST_COLUMN_NAME))) {
          throw TableLimits.wideRow(where);
        }
      }
    }
  }

  private void limit(double bytes, long most) {
    if (bytes > most) {
      throw TableLimits.beyond(
          where, "Unpacked, the workbook is larger", most / TableLimits.MEGABYTE + " MB");
    }
  }
}
