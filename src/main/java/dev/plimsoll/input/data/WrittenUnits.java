package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.value.Mass;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the unit that a table states for a column: in its heading, or in a column of units. */
public final class WrittenUnits {
  private static final Pattern GAPS =
      Pattern.compile("[\\s_()\\[\\],;:/.*-]+|(?<=\\p{Ll}{3})(?=\\p{Lu})");
  private static final Pattern COUNT = Pattern.compile("numbers?|individuals|pieces|count|تعداد");
  private static final Pattern BASIS = Pattern.compile("(live|round|whole|wet)(weight|wt)");
  private static final Pattern EFFORT =
      Pattern.compile("(day|hour|hr|hook|trip|set|tow|haul|night|pot|trap|kwd?|kwday|kwh)s?");
  private static final String UNIT =
      "(?:units?(?:ofmeasure(?:ment)?)?(?:name|code)?|uom|measure(?:ment)?units?|unidad|unité|einheit|واحد)";
  private static final String WEIGHT =
      "catch(?:es)?|landings?|weight|wt|mass|quantity|qty|amount|yield|صید";
  private static final int MOST_WORDS = 5;
  private static final int LONGEST = 1000;

  private WrittenUnits() {}

  /** The unit of a column of catches, wherever in its heading it stands; or the empty text. */
  public static String ofWeight(Heading heading) {
    String unit = heading.unit();
    boolean letterOfAName =
        unit.equals("G")
            && heading.text().endsWith("G")
            && !heading.key().matches(".*(" + WEIGHT + ").*");
    if (letterOfAName) {
      return "";
    }
    List<String> words = tokens(heading.text());
    if (unit.isEmpty() || BASIS.matcher(Words.key(unit)).matches()) {
      unit =
          weightIn(heading.text())
              .orElse(words.stream().anyMatch(COUNT.asMatchPredicate()) ? "number" : "");
    }
    // The thousands may stand apart from the unit, as in "Catch (x1000) kg", or have none.
    Optional<String> multiple = words.stream().filter(WrittenUnits::isMultiple).findFirst();
    return multiple.isPresent() && Mass.multiple(Words.folded(unit)).times() == 1
        ? (multiple.get() + " " + unit).strip()
        : unit;
  }

  /**
   * The longest run of words in a text that is a unit of weight. A lone letter may be an initial.
   */
  static Optional<String> weightIn(String text) {
    List<String> words = tokens(text.substring(0, Math.min(LONGEST, text.length())));
    for (int length = Math.min(MOST_WORDS, words.size()); length > 0; length--) {
      for (int start = 0; start + length <= words.size(); start++) {
        String run = String.join(" ", words.subList(start, start + length));
        if (run.length() > 1 && !run.matches("in .") && Mass.kilogramsIn(run).isPresent()) {
          return Optional.of(run);
        }
      }
    }
    return Optional.empty();
  }

  /** What a text says that effort is counted in, such as "day"; or the empty text. */
  static String effortIn(String text) {
    return tokens(text).stream()
        .map(EFFORT::matcher)
        .filter(Matcher::matches)
        .map(word -> word.group(1).equals("hr") ? "hour" : word.group(1))
        .collect(Collectors.joining(" "));
  }

  /** The column of units whose heading names this column or what it holds. */
  static Optional<Heading> ownColumn(HeadedTable table, Heading of, boolean weight) {
    String names =
        (weight ? WEIGHT : "effort|تلاش")
            + (of.key().isEmpty() ? "" : "|" + Pattern.quote(of.key()));
    return column(table, "(?:%1$s)%2$s|%2$s(?:of|for)?(?:%1$s)".formatted(names, UNIT));
  }

  /** The column of units that does not say whose they are. */
  static Optional<Heading> sharedColumn(HeadedTable table) {
    return column(table, UNIT);
  }

  /** Whether a column holds the units of another. */
  static boolean headsUnits(Heading heading) {
    return heading
        .key()
        .matches("(?:%1$s)?%2$s|%2$s(?:of|for)?(?:%1$s)".formatted(WEIGHT + "|effort", UNIT));
  }

  private static Optional<Heading> column(HeadedTable table, String heading) {
    Pattern pattern = Pattern.compile(heading);
    return table.headings().stream()
        .filter(each -> pattern.matcher(each.key()).matches())
        .findFirst();
  }

  private static boolean isMultiple(String word) {
    Mass.Multiple multiple = Mass.multiple(word);
    return multiple.times() > 1 && multiple.unit().isEmpty();
  }

  private static List<String> tokens(String text) {
    return GAPS.splitAsStream(text).map(Words::folded).filter(word -> !word.isEmpty()).toList();
  }
}
