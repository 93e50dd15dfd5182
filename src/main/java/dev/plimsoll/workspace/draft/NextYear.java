package dev.plimsoll.workspace.draft;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.stock.PreviousByYear;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.text.TypedNumber;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Moves a stock on by one year: which figures that takes, and its file with them. */
public final class NextYear {
  private static final int MOST_ROWS_ASKED = 3;
  private static final int ROWS_SHOWN = 3;

  private static final String YEAR = "year";
  private static final String ESTIMATES = "estimates";

  /**
   * One of the stock's series.
   *
   * @param key that of its column in a row of data
   */
  public record Column(String key, String title, String unit, Series series) {}

  /**
   * A figure that is known, or a place for one.
   *
   * @param field the name under which it is asked for; empty if it is not
   */
  public record Cell(Column column, int year, String known, String field) {}

  /** One year of the data. */
  public record Row(int year, List<Cell> cells) {}

  /** An estimate in the stock file that describes one year, and so is asked for again. */
  public record Estimate(Term term, String field, String unit, String before) {}

  private final Dossier dossier;
  private final Document text;
  private final Node root;
  private final int present;
  private final List<Column> columns = new ArrayList<>();

  /** Refuses a stock whose year cannot be moved by figures that are typed. */
  public NextYear(Dossier dossier, Folder folder) {
    this.dossier = dossier;
    this.text = dossier.sources().stock();
    this.root = YamlReader.read(text);
    this.present =
        dossier
            .stock()
            .year()
            .orElseThrow(
                () ->
                    new BadInputException(
                        text.where(),
                        "The stock has no year, so it has no next one.",
                        "Give it data or a year on its Update page."));
    root.get("data").ifPresent(data -> readColumns(data, folder));
    if (root.get(YEAR).isEmpty() && dossier.stock().history().nextYear().isEmpty()) {
      throw new BadInputException(
          text.where(),
          "The stock takes its year from its assessment.",
          "Upload the new assessment on its Update page.");
    }
  }

  /**
   * A stock's new text, in which last year's TAC and ABC stay with their year if they are still
   * those of the old text.
   *
   * @param advised the year that the old text advised on
   */
  public static Document keepingPrevious(Document old, int advised, Document text) {
    Document kept = text;
    for (String name : PreviousByYear.NAMES) {
      List<String> path = List.of(ESTIMATES, name);
      Function<Document, String> figure =
          each -> YamlEdit.at(YamlReader.read(each), path).map(Node::scalar).orElse("");
      if (!figure.apply(old).isEmpty() && figure.apply(old).equals(figure.apply(text))) {
        kept = YamlEdit.nest(kept, path, String.valueOf(advised - 1));
      }
    }
    return kept;
  }

  /** The year to be advised on. */
  public int year() {
    return present + 1;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The last few years as they are read, and then those that are asked for. */
  public List<Row> rows() {
    List<Row> rows =
        IntStream.rangeClosed(present - MOST_ROWS_ASKED - ROWS_SHOWN, year())
            .mapToObj(
                year -> new Row(year, columns.stream().map(column -> cell(column, year)).toList()))
            .filter(
                row ->
                    row.cells().stream().anyMatch(cell -> !(cell.known() + cell.field()).isEmpty()))
            .toList();
    long known =
        rows.stream()
            .takeWhile(row -> row.cells().stream().allMatch(cell -> cell.field().isEmpty()))
            .count();
    return rows.stream().skip(Math.max(0, known - ROWS_SHOWN)).toList();
  }

  public List<Estimate> estimates() {
    return root.entriesOf(ESTIMATES).stream()
        .filter(
            entry -> entry.is(Node.Shape.SCALAR) && !PreviousByYear.NAMES.contains(entry.name()))
        .flatMap(entry -> dated(entry).stream())
        .map(
            term ->
                new Estimate(
                    term,
                    "set." + term.name(),
                    dossier.stock().units().resolve(dossier.policy().asWritten(term).unit()),
                    dossier
                        .stock()
                        .values()
                        .get(term.name())
                        .map(dossier.notation()::show)
                        .orElse("")))
        .toList();
  }

  /** What describes one year too, but cannot be typed here and so stays as it is. */
  public List<String> unchanged() {
    List<String> names = new ArrayList<>();
    root.get("assessment").ifPresent(unused -> names.add("the assessment"));
    root.entriesOf(ESTIMATES).stream()
        .filter(
            entry -> !entry.is(Node.Shape.SCALAR) && !PreviousByYear.NAMES.contains(entry.name()))
        .flatMap(entry -> dated(entry).stream())
        .forEach(term -> names.add(term.name()));
    if (root.itemsOf("species").stream()
        .flatMap(each -> each.entriesOf(ESTIMATES).stream())
        .anyMatch(entry -> dated(entry).isPresent())) {
      names.add("the estimates of its species");
    }
    dossier.stock().models().stream()
        .filter(
            model ->
                model.settings().values().stream()
                    .anyMatch(setting -> setting.content() instanceof NumberTable))
        .forEach(model -> names.add("the table of the model " + model.model()));
    return names;
  }

  /** The stock's file for the next year, from what was typed in each field. */
  public Document with(Function<String, String> typed) {
    Document next = withRows(typed);
    for (Estimate estimate : estimates()) {
      String figure = StockSettings.plain(estimate.term(), typed.apply(estimate.field()));
      if (figure.isBlank()) {
        throw new BadInputException(
            Location.of(estimate.term().name()),
            estimate.term().means() + " is not given.",
            "Type the new figure, or last year's if it still holds.");
      }
      next = YamlEdit.set(next, List.of(ESTIMATES, estimate.term().name()), figure);
    }
    if (root.get(YEAR).isPresent()) {
      next = YamlEdit.set(next, List.of(YEAR), String.valueOf(year()));
    }
    return keepingPrevious(text, present, next);
  }

  private Document withRows(Function<String, String> typed) {
    Map<String, List<Node>> byTime = new LinkedHashMap<>();
    List<Cell> given = new ArrayList<>();
    for (Cell cell : rows().stream().flatMap(row -> row.cells().stream()).toList()) {
      String figure =
          cell.field().isEmpty() ? "" : TypedNumber.plain(typed.apply(cell.field()), false);
      if (!figure.isEmpty()) {
        Column column = cell.column();
        double number =
            Node.typed(column.title() + " in " + cell.year(), figure, Location.of("New data"))
                .number(Range.NOT_NEGATIVE);
        // An index is taken at the same time of year as its last figure was.
        double time = column.series().decimalYear(cell.year(), column.series().last());
        byTime
            .computeIfAbsent(Numbers.plain(time), unused -> new ArrayList<>())
            .add(Source.scalar(column.key(), Numbers.plain(number)));
        given.add(cell);
      }
    }
    requireYearMoves(given);
    return byTime.isEmpty() ? text : new StockUpdate(text).withRows(byTime);
  }

  /**
   * With no year in the file, the year advised on is that after the last catch, or the last index.
   */
  private void requireYearMoves(List<Cell> given) {
    boolean byCatch = dossier.stock().history().catches().isPresent();
    if (root.get(YEAR).isEmpty()
        && given.stream()
            .noneMatch(
                cell ->
                    cell.year() == present
                        && (byCatch
                            ? cell.column().key().equals(Columns.CATCH)
                            : Columns.isIndex(cell.column().key())))) {
      throw new BadInputException(
          Location.of("New data"),
          "Advice on %s needs the %s of %s."
              .formatted(year(), byCatch ? "catch" : "index", present),
          "Type it in.");
    }
  }

  private Cell cell(Column column, int year) {
    Series series = column.series();
    if (series.points().containsKey(year)) {
      return new Cell(column, year, Numbers.rounded(series.at(year)), "");
    }
    // A survey that is known in the year advised on will be so again.
    int last = Columns.isIndex(column.key()) && series.last() == present ? year() : present;
    boolean asked = year > series.last() && year > last - MOST_ROWS_ASKED && year <= last;
    return new Cell(column, year, "", asked ? column.key() + "." + year : "");
  }

  /** The data are read again, as the stock's own history leaves out the years after its advice. */
  private void readColumns(Node data, Folder folder) {
    DataReader reader = new DataReader(folder, dossier.stock().units(), new FileCache());
    History all =
        reader.history(data, dossier.policy().terms().stream().filter(Term::yearly).toList());
    all.catches()
        .ifPresent(
            series ->
                columns.add(new Column(Columns.CATCH, "Catch", reader.units().catches(), series)));
    all.effort()
        .ifPresent(
            series ->
                columns.add(new Column(Columns.EFFORT, "Effort", reader.units().effort(), series)));
    if (!all.indexFromEffort()) {
      for (Series series : all.indices()) {
        String key = all.indices().size() == 1 ? reader.indexNames().get(0) : series.term();
        String name = key.replaceFirst("^" + Columns.CPUE + "_?", "");
        columns.add(new Column(key, ("Index " + name).strip(), "", series));
      }
    }
    all.declared()
        .forEach(
            series ->
                columns.add(
                    new Column(
                        series.term(),
                        series.term(),
                        dossier.notation().unit(series.name()),
                        series)));
  }

  private Optional<Term> dated(Node entry) {
    return dossier.vocabulary().find(entry.name()).filter(term -> term.dated() != Term.Dated.NO);
  }
}
