package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Mass;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the unit that a table states for a column: in its heading, or in a column of units. */
public final class WrittenUnits {
  private static final Pattern GAPS =
      Pattern.compile(
          "[\\s_()\\[\\],;:/.*：（）-]+|(?<=\\p{Ll}{3})(?=\\p{Lu})"
              + "|(?<![千万])(?=[千万]?(?:トン|吨)|千克|公斤)");

  /** A thousand in Spanish and a million in English, so a unit that has it is not converted. */
  private static final Pattern MIL = Pattern.compile("mill?");

  private static final Pattern BARE_MULTIPLE =
      Pattern.compile("(?:\\bin (?:thousands|millions)|[x×] ?1[ ,]?000)\\.?$");
  private static final Pattern POWER =
      Pattern.compile("unitmult(?:iplier)?|powercode(?:code)?|scalarfactor");
  private static final List<String> POWERS =
      List.of("units", "tens", "hundreds", "thousands", "", "", "millions");
  private static final Pattern COUNT = Pattern.compile("numbers?|individuals|pieces|count|تعداد");
  private static final Pattern BASIS = Pattern.compile("(live|round|whole|wet)(weight|wt)");
  private static final Pattern EFFORT =
      Pattern.compile("(day|hour|hr|hook|trip|set|tow|haul|night|pot|trap|kwd?|kwday|kwh)s?");
  private static final String UNIT =
      "(?:units?(?:(?:of)?measure(?:ment)?)?(?:name|code)?|uom|measure(?:ment)?units?|unidad|unité|einheit|واحد)";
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
    Optional<String> multiple =
        words.stream().filter(word -> isMultiple(word) || MIL.matcher(word).matches()).findFirst();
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

  /** The first unit of weight, other than the one assumed, of which a title or a note speaks. */
  static Optional<String> otherIn(Stream<String> remarks, String assumed) {
    return remarks
        .flatMap(remark -> Arrays.stream(remark.split("[;:()\\[\\]]")))
        .flatMap(
            part ->
                weightIn(part)
                    .filter(unit -> UnitConversion.weights(unit, assumed).orElse(1.0) != 1)
                    .or(
                        () ->
                            BARE_MULTIPLE
                                .matcher(Words.folded(part))
                                .results()
                                .map(MatchResult::group)
                                .filter(unused -> Mass.kilogramsIn(assumed).orElse(0.0) <= 1000)
                                .findFirst())
                    .stream())
        .map(unit -> unit.replaceFirst("^in ", ""))
        .findFirst();
  }

  /** The column in which a statistical office says that a row is in thousands or millions. */
  static Optional<Heading> powerColumn(HeadedTable table) {
    return table.headings().stream().filter(WrittenUnits::headsPowers).findFirst();
  }

  static boolean headsPowers(Heading heading) {
    return POWER.matcher(heading.key()).matches();
  }

  /** What that column multiplies a row's figures by. It holds a word, or a power of ten. */
  static double power(HeadedTable table, Optional<Heading> column, Row row) {
    String text = column.map(each -> Words.folded(row.text(each.column()))).orElse("");
    if (text.isEmpty()) {
      return 1;
    }
    int power = text.matches("\\d") ? Integer.parseInt(text) : POWERS.indexOf(text);
    if (power < 0) {
      throw table.refuse(
          row,
          column.orElseThrow(),
          BadInputException.quote(text) + " is no multiplier that is known.",
          "Write units, thousands or millions, or the power of ten.");
    }
    return StrictMath.pow(10, power);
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
        .matches(
            "(?:%1$s)?%2$s|%2$s(?:of|for)?(?:%1$s)|%3$s"
                .formatted(WEIGHT + "|effort", UNIT, POWER));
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
