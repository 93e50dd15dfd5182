package dev.plimsoll.web.view;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.live.ServedStock;
import dev.plimsoll.input.text.Digits;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.SectorSummary;
import dev.plimsoll.value.Mass;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The table of stocks, searched and sorted.
 *
 * @param sort a column's key, with a minus before it for the reverse order
 */
public record Portfolio(List<Line> lines, String search, String sort) {
  private static final List<String> SECTORS =
      List.of("red", "orange", "yellow", "green", "unknown");

  /** A heading, with the sort that a click on it asks for and its {@code aria-sort}. */
  public record Heading(String label, String next, String order, boolean numeric) {}

  /** One stock. */
  public record Line(ServedStock.State state) {

    public String change() {
      return tacChange().map(Headline::signed).orElse("–");
    }

    Optional<Double> tacChange() {
      return state.advice().flatMap(advice -> boxed(new Headline(advice).tacChange()));
    }

    /** In kilograms where the unit is a mass, so that stocks in different units sort by size. */
    Optional<Double> tac() {
      return state
          .advice()
          .flatMap(
              advice ->
                  boxed(advice.values().number("tac"))
                      .map(
                          tac ->
                              tac
                                  * Mass.kilogramsIn(advice.stock().units().catches())
                                      .orElse(1.0)));
    }

    <T> Optional<T> of(Function<Advice, T> property) {
      return state.advice().map(property);
    }

    String searchable() {
      return folded(
          state.id()
              + " "
              + state.name()
              + " "
              + of(advice ->
                      advice.policy().name()
                          + " "
                          + new Headline(advice).sector()
                          + " "
                          + advice.shown("tier").orElse(""))
                  .orElse("error"));
    }
  }

  private enum Column {
    STOCK("Stock"),
    YEAR("Year"),
    TAC("TAC"),
    CHANGE("Change"),
    TIER("Tier"),
    SECTOR("Kobe sector"),
    WARNINGS("Warnings");

    private final String label;

    Column(String label) {
      this.label = label;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    Comparator<Line> order(boolean reverse) {
      return switch (this) {
        case STOCK -> by(line -> Optional.of(folded(line.state().name())), reverse);
        case YEAR ->
            by(line -> line.state().advice().flatMap(advice -> advice.stock().year()), reverse);
        case TAC -> by(Line::tac, reverse);
        case CHANGE -> by(Line::tacChange, reverse);
        case TIER ->
            by(line -> line.state().advice().flatMap(advice -> advice.shown("tier")), reverse);
        case SECTOR ->
            by(line -> line.of(advice -> SECTORS.indexOf(new Headline(advice).sector())), reverse);
        case WARNINGS -> by(line -> line.of(advice -> advice.warnings().size()), reverse);
      };
    }
  }

  public static Portfolio of(List<ServedStock.State> states, String search, String sort) {
    Column column =
        Stream.of(Column.values())
            .filter(each -> sort.endsWith(each.key()))
            .findFirst()
            .orElse(Column.STOCK);
    boolean reverse = sort.startsWith("-");
    List<String> words = List.of(folded(search).split("\\s+", -1));
    return new Portfolio(
        states.stream()
            .map(Line::new)
            .filter(line -> words.stream().allMatch(line.searchable()::contains))
            .sorted(column.order(reverse))
            .toList(),
        search,
        (reverse ? "-" : "") + column.key());
  }

  public List<Heading> headings() {
    return Stream.of(Column.values())
        .map(
            column ->
                new Heading(
                    column.label,
                    (sort.equals(column.key()) ? "-" : "") + column.key(),
                    sort.equals(column.key())
                        ? "ascending"
                        : sort.equals("-" + column.key()) ? "descending" : "none",
                    column == Column.TAC || column == Column.CHANGE || column == Column.WARNINGS))
        .toList();
  }

  public List<Advice> advice() {
    return lines.stream().flatMap(line -> line.state().advice().stream()).toList();
  }

  public SectorSummary sectors() {
    SectorSummary summary = new SectorSummary();
    advice().forEach(summary::add);
    return summary;
  }

  /** A stock with nothing in the column comes last, whichever the direction. */
  private static <T extends Comparable<T>> Comparator<Line> by(
      Function<Line, Optional<T>> key, boolean reverse) {
    Comparator<T> order = reverse ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return Comparator.comparing(line -> key.apply(line).orElse(null), Comparator.nullsLast(order));
  }

  /** Without case or accents, and with the Arabic yeh and kaf as Persian keyboards type them. */
  private static String folded(String text) {
    return Normalizer.normalize(Digits.ascii(text), Normalizer.Form.NFKD)
        .replaceAll("[\\p{M}\\p{Cf}]", "")
        .replace('ي', 'ی')
        .replace('ك', 'ک')
        .toLowerCase(Locale.ROOT);
  }

  private static Optional<Double> boxed(OptionalDouble number) {
    return number.stream().boxed().findFirst();
  }
}
