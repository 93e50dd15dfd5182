package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One rule as it is written.
 *
 * @param says its sentence, with values to fill in
 * @param formula one formula for each value that it concludes, parted by semicolons
 * @param conditions the text of each of its conditions
 * @param consequence the text after {@code then}
 * @param text the whole rule
 */
public record Clause(
    String name,
    String file,
    int line,
    Stage stage,
    String says,
    String formula,
    String source,
    List<String> conditions,
    String consequence,
    String text) {

  private static final Pattern NAMED = comparisonOf("name");
  private static final Pattern TERMED = comparisonOf("term");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern CONCLUDED =
      Pattern.compile("(?:conclude|adopt)\\(\\s*\"([^\"]+)\"\\s*,");
  private static final Pattern NEGATION = Pattern.compile("not\\b");

  public Clause {
    conditions = List.copyOf(conditions);
  }

  public Location where() {
    return new Location(file, line);
  }

  /** The names that its conditions spell out. */
  public List<String> reads() {
    return conditions.stream().flatMap(each -> namesIn(each).stream()).distinct().toList();
  }

  /** The names that must be there for it to fire. */
  public List<String> needs() {
    return conditions.stream()
        .filter(each -> !isNegation(each) && namesIn(each).size() == 1)
        .map(each -> namesIn(each).get(0))
        .toList();
  }

  /** The names that its consequence spells out. */
  public List<String> concludes() {
    return CONCLUDED.matcher(consequence).results().map(found -> found.group(1)).toList();
  }

  /** The terms that its conditions ask of any owner. */
  public List<String> terms() {
    return conditions.stream().flatMap(each -> termsIn(each).stream()).distinct().toList();
  }

  static List<String> namesIn(String condition) {
    return compared(NAMED, condition);
  }

  static List<String> termsIn(String condition) {
    return compared(TERMED, condition);
  }

  static boolean isNegation(String condition) {
    return NEGATION.matcher(condition).lookingAt();
  }

  BadInputException refuse(String cause, String cure) {
    return new BadInputException(where(), "The rule \"" + name + "\" " + cause, cure);
  }

  private static Pattern comparisonOf(String field) {
    return Pattern.compile(
        "(?<![\\w$.])" + field + "\\s*(?:==\\s*(\"[^\"]*\")(?!\\s*\\+)|in\\s*\\(([^)]*)\\))");
  }

  private static List<String> compared(Pattern comparison, String condition) {
    return comparison
        .matcher(condition)
        .results()
        .flatMap(found -> QUOTED.matcher(found.group()).results())
        .map(found -> found.group(1))
        .toList();
  }
}
