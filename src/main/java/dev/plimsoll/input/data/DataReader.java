package dev.plimsoll.input.data;

import dev.plimsoll.input.assessment.Results;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.table.Sheets;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.value.Term;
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
          "timing",
          "unit",
          "encoding");

  /** The keys of a model's table, where that is a mapping. */
  public static final List<String> TABLE_KEYS =
      List.of("file", "sheet", "columns", "where", "missing", "decimal", "encoding");

  /** The keys of {@code assessment}, where that is a mapping. */
  public static final List<String> ASSESSMENT_KEYS =
      List.of("file", "stock", "reference_points", "sheet", "where", "decimal");

  /** The most files and sheets that one stock may have under {@code data}. */
  public static final int MOST_SOURCES = 50;

  public static final List<String> CALENDARS = List.of("gregorian", TableOptions.SOLAR_HIJRI);
  public static final List<String> DECIMAL_MARKS = List.of("point", "comma", "slash");

  private final Folder folder;
  private final FileCache cache;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> indexNames = new ArrayList<>();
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

  /** The names under which indices were read. In a history, a lone one is plain {@code cpue}. */
  public List<String> indexNames() {
    return indexNames;
  }

  /** The series under {@code data}. */
  public History history(Node data) {
    return history(data, List.of());
  }

  /**
   * The series under {@code data}, with those that a policy declares.
   *
   * @param further each is named {@code data.X}, and is read from the column X if there is one
   */
  public History history(Node data, List<Term> further) {
    DeclaredSeries declared = new DeclaredSeries(further);
    UnitConversion conversion = new UnitConversion(units);
    List<ReadSeries> read = new ArrayList<>();
    List<Map.Entry<Node, ReadingNotes>> accounts = new ArrayList<>();
    for (Node source : sources(data)) {
      TableOptions options = new TableOptions(source);
      HeadedTable table =
          source.is(Node.Shape.LIST)
              ? InlineRows.table(source, Columns.YEAR, entry -> Columns.require(entry, declared))
              : sheet(
                  cache.book(file(source, DATA_KEYS), options.encoding()),
                  options,
                  grid -> Columns.table(grid, options.headingsNamed()));
      ReadingNotes notes = new ReadingNotes(table, options);
      read.addAll(
          Columns.yearsAcross(table.headings()).isEmpty()
              ? new YearsDown(table, options, declared, conversion, notes).read()
              : new YearsAcross(table, options, declared, conversion, notes).read());
      accounts.add(Map.entry(source, notes));
    }
    read.stream()
        .filter(each -> declared.isIndex(each.name()) && each.series().count() > 0)
        .forEach(each -> indexNames.add(each.name()));
    History history = JoinedSeries.history(read, declared, conversion);
    units = conversion.units();
    accounts.forEach(each -> keep(each.getKey(), each.getValue()));
    return history;
  }

  /** The tables under {@code data}: each file, and then any rows as one list. */
  public static List<Node> sources(Node data) {
    if (!data.is(Node.Shape.LIST)) {
      return List.of(data);
    }
    List<Node> sources = new ArrayList<>();
    List<Node> rows = new ArrayList<>();
    for (Node item : data.items()) {
      boolean file = item.is(Node.Shape.SCALAR) || item.entry("file").isPresent();
      (file ? sources : rows).add(item);
    }
    if (sources.size() > MOST_SOURCES) {
      throw data.refuse(
          "data has more than the limit of " + MOST_SOURCES + " files and sheets.",
          "Join some of them into one.");
    }
    if (!rows.isEmpty()) {
      sources.add(new Node(data.key(), Node.Shape.LIST, "", rows, data.where(), data.span()));
    }
    return sources;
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
    TableOptions options = new TableOptions(table);
    HeadedTable headed;
    if (!table.is(Node.Shape.LIST)) {
      List<String> sought =
          Stream.concat(names.stream(), options.headingsNamed().stream()).toList();
      headed =
          sheet(
              cache.book(file(table, TABLE_KEYS), options.encoding()),
              options,
              grid ->
                  HeadedTable.in(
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
    ReadingNotes notes = new ReadingNotes(headed, options);
    NumberTable read = ModelTable.read(headed, names, options, notes);
    keep(table, notes);
    return read;
  }

  private void keep(Node source, ReadingNotes notes) {
    warnings.addAll(notes.warnings());
    if (!source.is(Node.Shape.LIST)) {
      readings.add(notes.reading());
    }
  }

  private DataFile file(Node node, List<String> keys) {
    return folder.dataFile(
        node.is(Node.Shape.MAPPING) ? node.allowing(keys).require("file") : node);
  }

  /**
   * The table of the sheet that is named, or else of the one sheet that has the headings sought.
   */
  static HeadedTable sheet(Sheets book, TableOptions options, Function<Grid, HeadedTable> find) {
    if (options.sheet().isPresent()) {
      return find.apply(book.sheet(options.sheet().get()));
    }
    List<HeadedTable> tables = book.filled().stream().map(find).toList();
    int best =
        Math.min(
            HeadedTable.CONVINCING, tables.stream().mapToInt(HeadedTable::score).max().orElse(0));
    List<HeadedTable> likely = tables.stream().filter(table -> table.score() >= best).toList();
    if (likely.size() > 1) {
      throw new BadInputException(
          book.where(),
          "More than one sheet could hold the table. The sheets are "
              + Words.listed(book.sheetNames())
              + ".",
          "Say which is meant." + SettingHint.of("sheet: NAME"));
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
