package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Calculation;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.advice.options.OptionsRequest;
import dev.plimsoll.engine.Step;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.report.AllocationTable;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.report.SpeciesTable;
import dev.plimsoll.report.TwoYearTable;
import dev.plimsoll.report.WordTable;
import dev.plimsoll.report.chart.ChartData;
import dev.plimsoll.report.chart.ModelCharts;
import dev.plimsoll.report.chart.StatusCharts;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Release;
import dev.plimsoll.value.Warning;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the sheet's template shows, in the order of the page. */
public record SheetView(Advice advice, Function<String, String> hrefs, OnRecord onRecord) {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM y", Locale.ENGLISH);

  private static final List<Headline.Item> KEY_FIGURES =
      List.of(
          new Headline.Item("Total allowable catch (TAC)", "tac"),
          new Headline.Item("Acceptable biological catch (ABC)", "abc"),
          new Headline.Item("Overfishing limit (OFL)", "ofl"),
          new Headline.Item("Advised fishing mortality (F)", "f_abc"),
          new Headline.Item("Tier", "tier"),
          new Headline.Item("Effort cut", "effort_cut"),
          new Headline.Item("Effort target", "effort_target"));

  private static final OptionsRequest ONE_YEAR =
      new OptionsRequest(List.of(), List.of(), List.of(), Optional.of(1));

  private static final List<String> MATRICES = List.of("options.green", "options.below_limit");

  private static final List<Headline.Item> STATUS =
      List.of(
          new Headline.Item("Biomass ratio", "b_ratio"),
          new Headline.Item("Fishing ratio", "f_ratio"),
          new Headline.Item("Biomass in the year advised on", "biomass"),
          new Headline.Item("Depletion", "depletion"),
          new Headline.Item("Fishing mortality", "f"),
          new Headline.Item("Latest catch", "catch"),
          new Headline.Item("Latest effort", "effort"),
          new Headline.Item("Latest catch rate", "cpue"),
          new Headline.Item("Previous TAC", "previous_tac"),
          new Headline.Item("Chance of green", "p_green"),
          new Headline.Item("Chance of yellow", "p_yellow"),
          new Headline.Item("Chance of orange", "p_orange"),
          new Headline.Item("Chance of red", "p_red"));

  /**
   * A value that leads to its derivation.
   *
   * @param href empty for plain text
   */
  public record Linked(String label, String name, String text, String href) {}

  /**
   * A titled table.
   *
   * @param advised the row of the advised catch, or -1
   */
  public record Titled(String title, WordTable grid, int advised) {}

  /** The catch options, or the notes that say why there are none. */
  public record Options(List<Titled> tables, List<String> notes) {}

  /** One part of the calculation. Each equation's label is its working, and its text its result. */
  public record Working(String says, List<Linked> equations) {}

  /** One firing. */
  public record Fired(int number, Step step, List<Linked> matched, List<Linked> concluded) {
    public String says() {
      return PolicyWords.told(step.rule().name(), step.says());
    }
  }

  public Headline headline() {
    return new Headline(advice);
  }

  public String year() {
    return advice.stock().year().map(year -> " for " + year).orElse("");
  }

  public String version() {
    return Release.version();
  }

  /** The standing and the date, for the head of the sheet and the foot of each page. */
  public String stamp() {
    return onRecord.standing()
        + " · "
        + onRecord
            .recorded()
            .map(day -> "recorded " + DAY.format(day))
            .orElseGet(() -> "made " + DAY.format(LocalDate.now(ZoneOffset.UTC)));
  }

  /** The TAC that was approved for this year, if it is not the one advised here. */
  public Optional<String> otherTacApproved() {
    return advice
        .stock()
        .year()
        .map(onRecord.years()::get)
        .flatMap(
            year ->
                year.approved()
                    .map(year.advised()::shown)
                    .filter(tac -> !advice.shown("tac").equals(Optional.of(tac)))
                    .map(
                        tac ->
                            "A TAC of %s has been approved for this year, on decision %s."
                                .formatted(tac, year.decision())));
  }

  /** The rules' remarks, but for those that the list of warnings has. */
  public List<String> remarks() {
    List<String> warnings = advice.warnings().stream().map(Warning::message).toList();
    return advice.remarks().stream().filter(remark -> !warnings.contains(remark)).toList();
  }

  public Optional<WordTable> lastYear() {
    return years().flatMap(YearTables::besideLastYear);
  }

  public Optional<WordTable> history() {
    return years().flatMap(YearTables::history);
  }

  public List<Linked> keyFigures() {
    return linked(
        KEY_FIGURES.stream()
            .flatMap(
                item ->
                    item.text().equals("f_abc")
                        ? advice.advisedF().map(f -> new Headline.Item(item.label(), f)).stream()
                        : Stream.of(item))
            .toList());
  }

  public List<Linked> status() {
    return linked(STATUS);
  }

  public List<Linked> referencePoints() {
    return linked(Headline.REFERENCE_POINTS);
  }

  public List<String> speciesHeader() {
    return SpeciesTable.HEADER;
  }

  public List<List<Linked>> species() {
    List<List<String>> rows = SpeciesTable.rows(advice);
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                IntStream.range(0, rows.get(row).size())
                    .mapToObj(column -> speciesCell(row, column, rows.get(row).get(column)))
                    .toList())
        .toList();
  }

  public List<ChartData> statusCharts() {
    return new StatusCharts(advice).main().stream().map(ChartData::new).toList();
  }

  public List<ChartData> otherCharts() {
    return new StatusCharts(advice).others().stream().map(ChartData::new).toList();
  }

  public List<ChartData> modelCharts() {
    return new ModelCharts(advice).all().stream().map(ChartData::new).toList();
  }

  public List<Working> calculation() {
    return Calculation.of(advice).stream()
        .map(
            part ->
                new Working(part.says(), part.equations().stream().map(this::equation).toList()))
        .toList();
  }

  public List<PassedOver> passedOver() {
    return headline().passedOver();
  }

  /** The two-year table, or none. */
  public List<Titled> besideTheAnswer() {
    Stream<Titled> parts =
        Stream.of(AllocationTable.rows(advice))
            .filter(rows -> !rows.isEmpty())
            .map(rows -> new Titled("Allocation", new WordTable(AllocationTable.HEADER, rows), -1));
    return Stream.concat(
            TwoYearTable.of(advice).map(grid -> new Titled(TwoYearTable.TITLE, grid, -1)).stream(),
            parts)
        .toList();
  }

  /** What each catch would do in the year advised on. */
  public Options options() {
    return tables(CatchOptions.of(advice, heldForYears() ? ONE_YEAR : OptionsRequest.USUAL), true);
  }

  /** What each catch would do if it were never changed. No row of these is the advice. */
  public Options heldOptions() {
    return Optional.of(advice)
        .filter(unused -> heldForYears())
        .map(CatchOptions::of)
        .filter(options -> options.model().isPresent())
        .map(options -> tables(options, false))
        .orElse(new Options(List.of(), List.of()));
  }

  private boolean heldForYears() {
    return advice.fact(Forecast.NAME).isEmpty()
        && advice
            .values()
            .label("biomass_model")
            .filter(Catalog.PRODUCTION_MODELS::contains)
            .isPresent();
  }

  /** The row of the TAC, which may be under the ABC that the options call advised. */
  private int advisedRow(CatchOptions options) {
    int marked =
        options.choices().stream().map(CatchOptions.Choice::advised).toList().indexOf(true);
    double tac = advice.values().number("tac").orElse(Double.NaN);
    if (advice.values().number("abc").orElse(Double.NaN) == tac) {
      return marked;
    }
    return options.choices().stream()
        .map(each -> each.askedBy() == CatchOptions.AskedBy.CATCH && each.target() == tac)
        .toList()
        .indexOf(true);
  }

  private Optional<YearTables> years() {
    return advice.stock().year().map(year -> new YearTables(advice, onRecord, year));
  }

  private Options tables(CatchOptions options, boolean thisYear) {
    List<String> labels = options.choices().stream().map(CatchOptions.Choice::label).toList();
    int advised = thisYear ? advisedRow(options) : -1;
    return new Options(
        Stream.concat(
                options.summary().stream(),
                options.matrices().stream()
                    .filter(matrix -> !thisYear && MATRICES.contains(matrix.name())))
            .map(
                table ->
                    new Titled(
                        table.title(),
                        WordTable.of(table, advice.stock().units()).after("Option", labels),
                        advised))
            .toList(),
        options.notes());
  }

  public List<Fired> trail() {
    List<Step> trace = advice.trace();
    return IntStream.range(0, trace.size())
        .mapToObj(
            i ->
                new Fired(
                    i + 1,
                    trace.get(i),
                    facts(trace.get(i).inputs()),
                    facts(trace.get(i).outputs())))
        .toList();
  }

  /** The works that the fired rules cite. */
  public List<String> ruleSources() {
    return advice.trace().stream()
        .map(step -> step.rule().source())
        .filter(source -> !source.isEmpty())
        .distinct()
        .toList();
  }

  /** The values of the stock's files that a rule matched, each labelled with its origin. */
  public List<Linked> given() {
    return advice.stock().values().all().stream()
        .map(value -> link(value.origin().describe(), value))
        .toList();
  }

  private Linked speciesCell(int row, int column, String text) {
    String name =
        column == 0
            ? ""
            : advice.stock().species().get(row).name() + "." + SpeciesTable.TERMS.get(column - 1);
    return new Linked("", name, text, advice.values().has(name) ? hrefs.apply(name) : "");
  }

  private Linked equation(Calculation.Equation equation) {
    Fact fact = advice.fact(equation.name()).orElseThrow();
    return link(
        equation.text().substring(0, Math.max(0, equation.text().lastIndexOf(" = "))), fact);
  }

  private List<Linked> linked(List<Headline.Item> items) {
    return items.stream()
        .flatMap(
            item ->
                advice.values().get(item.text()).map(value -> link(item.label(), value)).stream())
        .toList();
  }

  private List<Linked> facts(List<? extends Fact> facts) {
    return facts.stream().map(fact -> link(fact.name(), fact)).toList();
  }

  private Linked link(String label, Fact fact) {
    return new Linked(label, fact.name(), advice.notation().show(fact), hrefs.apply(fact.name()));
  }
}
