package dev.plimsoll.input.data;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;

/** Reads one stock's series, assessment and model tables, and records how it read each file. */
public final class DataReader {
  /** The keys of {@code data}, where that is a mapping. */
  public static final List<String> DATA_KEYS = List.of("file", "where");

  private final Folder folder;
  private final FileCache cache;
  private final List<Reading> readings = new ArrayList<>();

  public DataReader(Folder folder, Units units, FileCache cache) {
    this.folder = folder;
    this.cache = cache;
  }

  public List<Reading> readings() {
    return readings;
  }

  public List<Warning> warnings() {
    return List.of();
  }

  /** The series under {@code data}. */
  public History history(Node data) {
    List<Node> rows = rows(data);
    Map<String, Map<Integer, Double>> columns = new LinkedHashMap<>();
    Set<Integer> years = new HashSet<>();
    for (Node row : rows) {
      int year = (int) row.require("year").number(Range.YEAR);
      if (!years.add(year)) {
        throw row.refuse("The year " + year + " occurs twice.", "Keep one row for it.");
      }
      for (Node cell : row.entries()) {
        String name = cell.name().equals("index") ? "cpue" : cell.name();
        if (name.matches("catch|effort|cpue(_.+)?") && !cell.is(Node.Shape.EMPTY)) {
          columns
              .computeIfAbsent(name, unused -> new TreeMap<>())
              .put(year, cell.number(Range.NOT_NEGATIVE));
        }
      }
    }
    Location where = rows.isEmpty() ? data.where() : rows.get(0).where().atLine(0);
    Origin origin = Origin.read(Origin.Kind.DATA, where, "");
    return History.of(
        columns.entrySet().stream()
            .map(column -> new Series("data." + column.getKey(), column.getValue(), origin))
            .toList());
  }

  /** The estimates under {@code assessment}, for the year advised on if that is known. */
  public Assessment assessment(Node assessment, Optional<Integer> year) {
    if (!assessment.is(Node.Shape.EMPTY)) {
      throw assessment.refuse(
          "Assessment files cannot be read.", "Give the values under estimates.");
    }
    return new Assessment(List.of(), year);
  }

  /** A model's table, of which the named columns are read. */
  public NumberTable table(Node table, List<String> names) {
    List<Node> rows = rows(table);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : names) {
      if (rows.stream().anyMatch(row -> row.get(name).isPresent())) {
        columns.put(
            name,
            rows.stream()
                .mapToDouble(
                    row -> row.get(name).map(n -> n.number(Range.NOT_NEGATIVE)).orElse(Double.NaN))
                .toArray());
      }
    }
    return new NumberTable(table.where(), columns, rows.stream().map(Node::where).toList());
  }

  private List<Node> rows(Node data) {
    if (data.is(Node.Shape.LIST)) {
      return data.items();
    }
    boolean described = data.is(Node.Shape.MAPPING);
    DataFile file = folder.dataFile(described ? data.allowing(DATA_KEYS).require("file") : data);
    List<Node> filters = described ? data.entriesOf("where") : List.of();
    List<CSVRecord> records = cache.rows(file);
    List<Node> rows = new ArrayList<>();
    for (CSVRecord record : records.subList(1, records.size())) {
      Location where = file.where().atLine((int) record.getRecordNumber());
      List<Node> cells =
          IntStream.range(0, record.size())
              .mapToObj(i -> Node.typed(records.get(0).get(i), record.get(i), where))
              .toList();
      Node row = new Node("the row", Node.Shape.MAPPING, "", cells, where, new Node.Span(0, 0));
      if (filters.stream().allMatch(filter -> row.textOf(filter.name()).equals(filter.text()))) {
        rows.add(row);
      }
    }
    readings.add(new Reading(file.name(), List.of(rows.size() + " rows")));
    return rows;
  }
}
