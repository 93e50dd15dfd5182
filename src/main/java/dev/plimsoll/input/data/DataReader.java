package dev.plimsoll.input.data;

import dev.plimsoll.input.assessment.Results;
import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.table.Book;
import dev.plimsoll.input.table.Grid;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one stock's series, assessment and model tables, and records how it read each file. */
public final class DataReader {
  /** The keys of {@code data}, where that is a mapping. */
  public static final List<String> DATA_KEYS =
      List.of(
          "file",
          "sheet",
          "columns",
          "where",
          "sum",
          "calendar",
          "missing",
          "decimal",
          "unit",
          "encoding");

  /** The keys of a model's table, where that is a mapping. */
  public static final List<String> TABLE_KEYS =
      List.of("file", "sheet", "columns", "where", "missing", "decimal", "encoding");

  /** The keys of {@code assessment}, where that is a mapping. */
  public static final List<String> ASSESSMENT_KEYS =
      List.of("file", "stock", "reference_points", "sheet", "where", "decimal");

  public static final List<String> CALENDARS = List.of("gregorian", Options.SOLAR_HIJRI);
  public static final List<String> DECIMAL_MARKS = List.of("point", "comma", "slash");

  private final Folder folder;
  private final FileCache cache;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private Units units;

  public DataReader(Folder folder, Units units, FileCache cache) {
    this.folder = folder;
    this.units = units;
    this.cache = cache;
  }

  public List<Reading> readings() {
    return readings;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** The stock's units, with that of the effort's heading if the stock states none. */
  public Units units() {
    return units;
  }

  /** The series under {@code data}. */
  public History history(Node data) {
    if (!data.is(Node.Shape.LIST)) {
      return history(data, file(data, DATA_KEYS));
    }
    return data.items().isEmpty()
        ? History.NONE
        : history(data, InlineRows.table(data, Columns.YEAR, Columns::require));
  }

  /** The series in a file that is already found, under the options of {@code data}. */
  public History history(Node data, DataFile file) {
    Options options = new Options(data);
    return history(
        data,
        sheet(
            cache.book(file, options.encoding()),
            options,
            grid -> Columns.table(grid, options.headingsNamed())));
  }

  /** The estimates under {@code assessment}, for the year advised on if that is known. */
  public Assessment assessment(Node assessment, Optional<Integer> year) {
    return assessment(assessment, file(assessment, ASSESSMENT_KEYS), year);
  }

  /** The estimates in a file that is already found, under the options of {@code assessment}. */
  public Assessment assessment(Node assessment, DataFile file, Optional<Integer> year) {
    Results results = new Results(file.where(), units);
    new AssessmentReader(assessment, folder, cache).read(file, year, results);
    readings.add(results.reading());
    warnings.addAll(results.warnings());
    return new Assessment(results.values(), year.or(results::year));
  }

  /** A model's table, of which the named columns are read. Every row must have the first. */
  public NumberTable table(Node table, List<String> names) {
    Options options = new Options(table);
    Headed headed;
    if (!table.is(Node.Shape.LIST)) {
      List<String> sought =
          Stream.concat(names.stream(), options.headingsNamed().stream()).toList();
      headed =
          sheet(
              cache.book(file(table, TABLE_KEYS), options.encoding()),
              options,
              grid ->
                  Headed.in(
                      grid,
                      row ->
                          (int)
                              row.stream()
                                  .filter(each -> ModelTable.nameOf(each, sought).isPresent())
                                  .count()));
    } else if (table.items().isEmpty()) {
      return new NumberTable(table.where(), Map.of(), List.of());
    } else {
      headed = InlineRows.table(table, names.get(0), entry -> columnOf(entry, names));
    }
    Account account = new Account(headed, options);
    NumberTable read = ModelTable.read(headed, names, options, account);
    keep(table, account);
    return read;
  }

  private History history(Node data, Headed table) {
    Options options = new Options(data);
    Account account = new Account(table, options);
    History history;
    if (Columns.yearsAcross(table.headings()).isEmpty()) {
      YearsDown reader = new YearsDown(table, options, units, account);
      history = reader.read();
      if (units.effort().isEmpty()) {
        units = new Units(units.catches(), reader.effortUnit(), units.currency(), units.index());
      }
    } else {
      history = new YearsAcross(table, options, units, account).read();
    }
    keep(data, account);
    return history;
  }

  private void keep(Node source, Account account) {
    warnings.addAll(account.warnings());
    if (!source.is(Node.Shape.LIST)) {
      readings.add(account.reading());
    }
  }

  private DataFile file(Node node, List<String> keys) {
    return folder.dataFile(
        node.is(Node.Shape.MAPPING) ? node.allowing(keys).require("file") : node);
  }

  /**
   * The table of the sheet that is named, or else of the one sheet that has the headings sought.
   */
  static Headed sheet(Book book, Options options, Function<Grid, Headed> find) {
    if (options.sheet().isPresent()) {
      return find.apply(book.sheet(options.sheet().get()));
    }
    List<Headed> tables = book.filled().stream().map(find).toList();
    int best = Math.min(Headed.CONVINCING, tables.stream().mapToInt(Headed::score).max().orElse(0));
    List<Headed> likely = tables.stream().filter(table -> table.score() >= best).toList();
    if (likely.size() > 1) {
      throw new BadInputException(
          book.where(),
          "More than one sheet could hold the table. The sheets are "
              + Words.listed(book.sheetNames())
              + ".",
          "Name one in the stock file: {file: FILE, sheet: NAME}.");
    }
    return likely.get(0);
  }

  private static String columnOf(Node entry, List<String> names) {
    return ModelTable.nameOf(Heading.of(0, entry.key()), names)
        .orElseThrow(
            () ->
                entry.refuse(
                    "Unknown column " + BadInputException.quote(entry.key()) + ".",
                    Spelling.cure(entry.key(), names, "")));
  }
}
