package dev.plimsoll.web.view;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.web.service.Upload;
import dev.plimsoll.workspace.draft.Preview;
import dev.plimsoll.workspace.draft.Selection;
import dev.plimsoll.workspace.draft.Source;
import dev.plimsoll.workspace.draft.Suggestions;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The inputs that say what is read from one sheet or file of an upload. */
public final class TableForm {
  private static final int MOST_CONDITIONS = 30;
  private static final int MONTHS = 12;
  private static final List<String> CODES_OF =
      List.of(Selection.EVERY_COLUMN, Columns.CATCH, Columns.EFFORT, Columns.CPUE, Columns.YEAR);

  private final String key;
  private final Upload.Held file;
  private final Preview preview;
  private final Function<String, Optional<String>> sent;
  private final Optional<Selection.Use> use;
  private final Selection start;

  /** Whether the page that was sent had this table's inputs. */
  private final boolean answered;

  /**
   * One column's inputs.
   *
   * @param role year, catch, effort or cpue; empty if it is not read
   * @param index its name, were it an index
   * @param timing how far through the year, were it an index; may be empty
   */
  public record Line(String key, Preview.Column column, String role, String index, String timing) {
    /** The times of year on offer, the present one among them. */
    public List<Map.Entry<String, String>> times() {
      Map<String, String> times = new LinkedHashMap<>();
      times.put("", "1 Jan, or as dated");
      times.put("0.5", "all year round");
      for (Month month : Month.values()) {
        times.put(
            Numbers.rounded((month.getValue() - 0.5) / MONTHS, 2),
            "in " + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH));
      }
      times.putIfAbsent(timing, timing + " of the way through the year");
      return List.copyOf(times.entrySet());
    }
  }

  /** One condition that a row must meet. Of those on one column, it must meet one. */
  public record Condition(int number, String column, String text) {}

  /**
   * Takes what was sent for each input's key, if anything was.
   *
   * @param start what to read until the user says otherwise
   * @param suggested whether to read it at all until then
   */
  TableForm(
      String key,
      Upload.Held file,
      Preview preview,
      Selection start,
      boolean suggested,
      Function<String, Optional<String>> sent) {
    this.key = key;
    this.file = file;
    this.preview = preview;
    this.sent = name -> sent.apply(key + "." + name).map(String::strip);
    String chosen = this.sent.apply("use").orElse(suggested ? start.use().name() : "");
    this.use =
        Arrays.stream(Selection.Use.values())
            .filter(each -> each.name().equals(chosen))
            .findFirst();
    this.start = use.filter(each -> each != start.use()).map(Selection::of).orElse(start);
    this.answered = this.sent.apply("shown").filter(chosen::equals).isPresent();
  }

  public String key() {
    return key;
  }

  public Upload.Held file() {
    return file;
  }

  public Preview preview() {
    return preview;
  }

  /** The name of its use; empty if it is not read. */
  public String use() {
    return use.map(Selection.Use::name).orElse("");
  }

  public boolean isTable() {
    return !preview.columns().isEmpty() || preview.kind() != Preview.Kind.ASSESSMENT;
  }

  public boolean hasRoles() {
    return use.equals(Optional.of(Selection.Use.DATA))
        && preview.kind() != Preview.Kind.YEARS_ACROSS;
  }

  /** What was found in it, in a line. */
  public String found() {
    if (!isTable()) {
      return "The results of an assessment.";
    }
    String names = Words.listed(preview.columns().stream().map(Preview.Column::name).toList());
    return Numbers.rounded(preview.rowCount())
        + (preview.rowCount() == 1 ? " row" : " rows")
        + (preview.years().isEmpty() ? "" : ", " + preview.years())
        + (preview.kind() == Preview.Kind.YEARS_ACROSS ? ", with a column for each year" : "")
        + (names.isEmpty() || !lines().isEmpty() ? "." : ". Columns: " + names + ".");
  }

  public List<Line> lines() {
    return hasRoles() ? preview.columns().stream().map(this::line).toList() : List.of();
  }

  /** The columns that could have served as well as those chosen; or the empty text. */
  public String passedOver() {
    return Words.listed(
        source("").map(Source::passedOver).orElse(List.of()).stream()
            .map(Preview.Column::name)
            .toList());
  }

  /** Those that are set, and one that is blank. */
  public List<Condition> conditions() {
    List<Condition> conditions = new ArrayList<>();
    if (answered) {
      for (int i = 0; i < MOST_CONDITIONS; i++) {
        String column = sent.apply("where." + i).orElse("");
        if (!column.isEmpty()) {
          conditions.add(
              new Condition(conditions.size(), column, sent.apply("equals." + i).orElse("")));
        }
      }
    } else {
      start
          .where()
          .forEach(
              (column, texts) ->
                  texts.forEach(
                      text ->
                          conditions.add(
                              new Condition(
                                  conditions.size(),
                                  preview.column(column).map(Preview.Column::name).orElse(column),
                                  text))));
    }
    conditions.add(new Condition(conditions.size(), "", ""));
    return conditions;
  }

  /** What the input of an option holds. */
  public String option(String name) {
    String before = start.options().getOrDefault(name, "");
    return typed(
        name, name.equals("sum") ? (before.matches("(?i)true|yes") ? "true" : "") : before);
  }

  /** What the input of a role's codes for no data holds. */
  public String codes(String role) {
    return typed(
        "missing." + role,
        start.missing().entrySet().stream()
            .filter(each -> roleOf(each.getKey()).equals(role))
            .flatMap(each -> each.getValue().stream())
            .distinct()
            .collect(Collectors.joining("; ")));
  }

  /** Whether any of the inputs that are folded away holds something. */
  public boolean hasMore() {
    return conditions().size() > 1
        || Stream.of("sum", "calendar", "decimal").anyMatch(name -> !option(name).isEmpty())
        || CODES_OF.stream().anyMatch(role -> !codes(role).isEmpty());
  }

  /** Refuses a table that is to be read, but of which too little is chosen. */
  void requireChoices() {
    List<String> roles = lines().stream().map(Line::role).filter(role -> !role.isEmpty()).toList();
    long years = roles.stream().filter(Columns.YEAR::equals).count();
    List<String> indices =
        lines().stream()
            .filter(line -> line.role().equals(Columns.CPUE))
            .map(line -> Selection.indexNamed(line.index()))
            .toList();
    Location where = Location.of(preview.title());
    if (hasRoles() && (years != 1 || roles.size() == 1)) {
      throw new BadInputException(
          where,
          years == 1
              ? "Say which of its columns hold catch, effort or an index."
              : "Say which one of its columns holds the year.",
          "");
    }
    if (Set.copyOf(indices).size() < indices.size()) {
      throw new BadInputException(
          where, "Two indices have the same name.", "Give each a name of its own.");
    }
  }

  /** How the table is read, if it is, once its file has this name. */
  Optional<Source> source(String reference) {
    return use.map(chosen -> new Source(reference, preview, selection(chosen)));
  }

  private Selection selection(Selection.Use chosen) {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    Map<String, String> timing = new HashMap<>();
    for (Line line : lines()) {
      boolean index = line.role().equals(Columns.CPUE);
      String name = index ? Selection.indexNamed(line.index()) : line.role();
      if (!name.isEmpty()) {
        columns.computeIfAbsent(name, unused -> new ArrayList<>()).add(line.column().name());
      }
      if (index && !line.timing().isEmpty()) {
        timing.put(name, line.timing());
      }
    }
    // What the form has no input for stays as it was.
    start.columns().entrySet().stream()
        .filter(each -> chosen != Selection.Use.DATA || !CODES_OF.contains(roleOf(each.getKey())))
        .forEach(each -> columns.putIfAbsent(each.getKey(), each.getValue()));
    if (columns.keySet().stream().noneMatch(Columns::isIndex)
        && columns.containsKey(Columns.EFFORT)
        && start.series().stream().noneMatch(Columns::isIndex)) {
      timing.putAll(start.timing());
    }
    Map<String, List<String>> where = new LinkedHashMap<>();
    conditions().stream()
        .filter(each -> !each.column().isEmpty())
        .forEach(
            each ->
                where.computeIfAbsent(each.column(), unused -> new ArrayList<>()).add(each.text()));
    Map<String, List<String>> missing = new HashMap<>();
    for (String role : chosen == Selection.Use.DATA ? CODES_OF : List.<String>of()) {
      missing.put(
          role,
          Arrays.stream(codes(role).split("\\s*[;؛]\\s*|,\\s+"))
              .filter(code -> !code.isEmpty())
              .toList());
    }
    missing.values().removeIf(List::isEmpty);
    Map<String, String> options = new HashMap<>(start.options());
    (chosen == Selection.Use.DATA
            ? List.of("sum", "calendar", "unit", "decimal")
            : List.of("stock", "decimal"))
        .forEach(name -> options.put(name, option(name)));
    options.values().removeIf(String::isEmpty);
    return new Selection(chosen, columns, where, missing, timing, options);
  }

  private Line line(Preview.Column column) {
    Optional<String> name =
        start.columns().entrySet().stream()
            .filter(each -> each.getValue().contains(column.name()))
            .map(Map.Entry::getKey)
            .findFirst();
    String index = name.filter(Columns::isIndex).orElseGet(() -> Suggestions.indexName(column));
    String letter = column.heading().letter();
    String role = typed("role." + letter, name.map(TableForm::roleOf).orElse(""));
    return new Line(
        letter,
        column,
        List.of(Columns.YEAR, Columns.CATCH, Columns.EFFORT, Columns.CPUE).contains(role)
            ? role
            : "",
        typed("index." + letter, index.replaceFirst("^cpue_", "")),
        typed(
            "timing." + letter,
            start.timing().getOrDefault(index, start.timing().getOrDefault(Columns.CPUE, ""))));
  }

  private String typed(String name, String before) {
    return answered ? sent.apply(name).orElse(before) : before;
  }

  private static String roleOf(String name) {
    return Columns.isIndex(name) ? Columns.CPUE : name;
  }
}
