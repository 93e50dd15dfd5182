package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;

/**
 * Reads the sheets of an xls file of Excel 97 to 2003, one record at a time. No other class names
 * Apache POI, so it is loaded only for such a file.
 */
final class XlsWorkbook {
  /** What the library holds for each shared text, besides its letters. */
  private static final int BYTES_A_TEXT = 100;

  private static final int COLUMNS = 256;

  private final Allowance allowance;
  private final FormatTrackingHSSFListener formats =
      new FormatTrackingHSSFListener(record -> {}, Locale.ROOT);
  private final List<BoundSheetRecord> listed = new ArrayList<>();
  private final List<Grid> shown = new ArrayList<>();
  private final List<Grid> hidden = new ArrayList<>();
  private final List<Row.Cell> cells = new ArrayList<>();
  private SSTRecord texts = new SSTRecord();
  private Optional<Grid> sheet = Optional.empty();
  private Optional<FormulaRecord> awaitingText = Optional.empty();
  private boolean from1904;
  private int depth;
  private int row;

  private XlsWorkbook(Allowance allowance) {
    this.allowance = allowance;
  }

  static Sheets read(DataFile file, Allowance allowance) throws IOException {
    XlsWorkbook book = new XlsWorkbook(allowance);
    try (POIFSFileSystem container = new POIFSFileSystem(file.path().toFile(), true)) {
      String name = HSSFWorkbook.getWorkbookDirEntryName(container.getRoot());
      try (InputStream stream = container.createDocumentInputStream(name)) {
        allowance.reserve(sharedTextBytes(stream));
      }
      HSSFRequest request = new HSSFRequest();
      request.addListenerForAllRecords(book.formats);
      request.addListenerForAllRecords(book::take);
      new HSSFEventFactory().processWorkbookEvents(request, container);
    }
    return new Sheets(file.where(), book.shown, book.hidden);
  }

  /** The library reads all the shared text at once, so it is measured first. */
  private static long sharedTextBytes(InputStream stream) {
    RecordInputStream records = new RecordInputStream(stream);
    long bytes = 0;
    while (records.hasNextRecord() && records.getNextSid() != EOFRecord.sid) {
      records.nextRecord();
      if (records.getSid() == FilePassRecord.sid) {
        throw new EncryptedDocumentException("a password");
      }
      if (records.getSid() == SSTRecord.sid) {
        records.readInt();
        bytes += BYTES_A_TEXT * Integer.toUnsignedLong(records.readInt());
      }
      bytes += records.readRemainder().length;
    }
    return bytes;
  }

  private void take(org.apache.poi.hssf.record.Record record) {
    if (record instanceof BOFRecord start) {
      // A chart in a sheet has records of its own, with copies of the cells that it draws.
      if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
        open(start.getType() == BOFRecord.TYPE_WORKSHEET);
      }
    } else if (record instanceof EOFRecord) {
      if (--depth == 0) {
        endRow();
      }
    } else if (record instanceof BoundSheetRecord entry) {
      listed.add(entry);
    } else if (record instanceof SSTRecord shared) {
      texts = shared;
    } else if (record instanceof DateWindow1904Record window) {
      from1904 = window.getWindowing() == 1;
    } else if (record instanceof StringRecord text) {
      awaitingText.ifPresent(formula -> put(formula, Row.Cell.of(text.getString())));
      awaitingText = Optional.empty();
    } else if (depth == 1 && record instanceof CellValueRecordInterface cell) {
      put(cell, cell(cell));
    }
  }

  private void open(boolean hasCells) {
    BoundSheetRecord entry =
        Collections.min(listed, Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
    listed.remove(entry);
    row = 0;
    sheet =
        hasCells
            ? Optional.of(new Grid(allowance, entry.getSheetname(), Grid.Layout.CELLS, List.of()))
            : Optional.empty();
    sheet.ifPresent((entry.isHidden() || entry.isVeryHidden() ? hidden : shown)::add);
  }

  private Row.Cell cell(CellValueRecordInterface cell) {
    if (cell instanceof NumberRecord number) {
      return number(cell, number.getValue());
    } else if (cell instanceof LabelSSTRecord label) {
      return Row.Cell.of(texts.getString(label.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      return Row.Cell.of(label.getValue());
    } else if (cell instanceof BoolErrRecord other) {
      return other.isError() ? error(other.getErrorValue()) : flag(other.getBooleanValue());
    } else if (cell instanceof FormulaRecord formula) {
      awaitingText = Optional.of(formula).filter(FormulaRecord::hasCachedResultString);
      return switch (formula.getCachedResultTypeEnum()) {
        case NUMERIC -> number(cell, formula.getValue());
        case ERROR -> error(formula.getCachedErrorValue());
        case BOOLEAN -> flag(formula.getCachedBooleanValue());
        default -> Row.Cell.EMPTY;
      };
    }
    return Row.Cell.EMPTY;
  }

  private Row.Cell number(CellValueRecordInterface cell, double value) {
    int format = formats.getFormatIndex(cell);
    return SheetCells.formatted(
        value, format, format < 0 ? null : formats.getFormatString(format), from1904);
  }

  private static Row.Cell error(int code) {
    return Row.Cell.of(FormulaError.forInt(code).getString());
  }

  private static Row.Cell flag(boolean value) {
    return Row.Cell.of(String.valueOf(value));
  }

  private void put(CellValueRecordInterface place, Row.Cell cell) {
    if (cell.text().isEmpty()) {
      return;
    }
    if (place.getRow() < row) {
      throw new IllegalStateException("The rows are out of order.");
    }
    if (place.getRow() > row) {
      endRow();
      row = place.getRow();
    }
    int column = Objects.checkIndex(place.getColumn(), COLUMNS);
    while (cells.size() <= column) {
      cells.add(Row.Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  private void endRow() {
    sheet.ifPresent(grid -> grid.add(new Row(row + 1, cells)));
    cells.clear();
  }
}
