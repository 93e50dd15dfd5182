package dev.plimsoll.web.view;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.text.Digits;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.SectorSummary;
import dev.plimsoll.value.Mass;
import dev.plimsoll.workspace.live.ServedStock;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.IdentityHashMap;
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
 * @param page from 1
 */
public record Portfolio(List<Line> lines, String search, String sort, int page) {
  private static final int PAGE = 50;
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
    TAC("Advised TAC"),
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
            .filter(
                line -> search.isBlank() || words.stream().allMatch(line.searchable()::contains))
            .sorted(column.order(reverse))
            .toList(),
        search,
        (reverse ? "-" : "") + column.key(),
        1);
  }

  /** The same table at another page, or at its last if it has no such page. */
  public Portfolio at(int other) {
    return new Portfolio(lines, search, sort, Math.min(other, pages()));
  }

  public int pages() {
    return Math.max(1, (lines.size() + PAGE - 1) / PAGE);
  }

  /** The lines of this page. */
  public List<Line> shown() {
    return lines.subList((page - 1) * PAGE, Math.min(lines.size(), page * PAGE));
  }

  /** The number of the page before, or 0. */
  public int previous() {
    return page - 1;
  }

  /** The number of the page after, or 0. */
  public int next() {
    return page < pages() ? page + 1 : 0;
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

  /** The advice on the stocks of this page. */
  public List<Advice> advice() {
    return shown().stream().flatMap(line -> line.state().advice().stream()).toList();
  }

  /** Of the stocks of every page. */
  public SectorSummary sectors() {
    SectorSummary summary = new SectorSummary();
    lines.forEach(line -> line.state().advice().ifPresent(summary::add));
    return summary;
  }

  /** A stock with nothing in the column comes last, whichever the direction. */
  private static <T extends Comparable<T>> Comparator<Line> by(
      Function<Line, Optional<T>> key, boolean reverse) {
    Comparator<T> order = reverse ? Comparator.reverseOrder() : Comparator.naturalOrder();
    // Each key is worked out once, not at every comparison.
    IdentityHashMap<Line, Optional<T>> keys = new IdentityHashMap<>();
    return Comparator.comparing(
        line -> keys.computeIfAbsent(line, key).orElse(null), Comparator.nullsLast(order));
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
