package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Calculation;
import dev.plimsoll.advice.CatchOptions;
import dev.plimsoll.engine.Step;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.SpeciesTable;
import dev.plimsoll.report.WordTable;
import dev.plimsoll.report.chart.ChartData;
import dev.plimsoll.report.chart.ModelCharts;
import dev.plimsoll.report.chart.StatusCharts;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Release;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the sheet's template shows, in the order of the page. */
public record SheetView(Advice advice, Function<String, String> hrefs, Optional<Long> decision) {
  private static final List<Headline.Item> KEY_FIGURES =
      List.of(
          new Headline.Item("TAC", "tac"),
          new Headline.Item("ABC", "abc"),
          new Headline.Item("OFL", "ofl"),
          new Headline.Item("Advised F", "f_abc"),
          new Headline.Item("Tier", "tier"),
          new Headline.Item("Effort cut", "effort_cut"),
          new Headline.Item("Effort target", "effort_target"));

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

  /** A titled table. */
  public record Titled(String title, WordTable grid) {}

  /** The catch options, or the notes that say why there are none. */
  public record Options(List<Titled> tables, List<String> notes) {}

  /** One part of the calculation. Each equation's label is its working, and its text its result. */
  public record Working(String says, List<Linked> equations) {}

  /** One firing. */
  public record Fired(int number, Step step, List<Linked> matched, List<Linked> concluded) {}

  public Headline headline() {
    return new Headline(advice);
  }

  public String year() {
    return advice.stock().year().map(year -> " for " + year).orElse("");
  }

  public String version() {
    return Release.version();
  }

  public String recorded() {
    return decision.map(id -> "Recorded in the ledger as decision " + id + ".").orElse("");
  }

  public List<Linked> keyFigures() {
    return linked(KEY_FIGURES);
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
    return new StatusCharts(advice).all().stream().map(ChartData::new).toList();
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

  public Options options() {
    CatchOptions options = CatchOptions.of(advice);
    List<String> labels = options.choices().stream().map(CatchOptions.Choice::label).toList();
    return new Options(
        Stream.concat(
                options.summary().stream(),
                options.matrices().stream().filter(matrix -> MATRICES.contains(matrix.name())))
            .map(
                table ->
                    new Titled(
                        table.title(),
                        WordTable.of(table, advice.stock().units()).after("Option", labels)))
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
        .map(step -> step.clause().source())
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
