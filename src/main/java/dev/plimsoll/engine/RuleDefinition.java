package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.FormulaText;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One rule as it is written.
 *
 * @param says its sentence, with values to fill in
 * @param formula one formula for each value that it concludes, parted by semicolons
 * @param conditions the text of each of its conditions
 * @param consequence the text after {@code then}
 * @param text the whole rule
 */
public record RuleDefinition(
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
      Pattern.compile("(conclude|adopt|calculate|cap)\\(\\s*(?:\"([^\"]+)\"\\s*[,)])?");
  private static final Pattern OWNED = comparisonOf("owner");
  private static final Pattern NEGATION = Pattern.compile("not\\b");

  public RuleDefinition {
    conditions = List.copyOf(conditions);
  }

  /** A policy's clause, as the trail and the lists of rules show it. */
  static RuleDefinition of(Clause clause) {
    return new RuleDefinition(
        clause.name(),
        clause.where().file(),
        clause.where().line(),
        Stage.CLAUSE,
        clause.says(),
        clause.to().map(Formula::text).orElse(""),
        clause.source(),
        clause.when().map(Formula::text).stream().toList(),
        clause.warns() ? "" : "calculate(\"" + clause.target() + "\")",
        clause.text());
  }

  public Location where() {
    return new Location(file, line);
  }

  /** The names that its conditions, and the formulas that it calculates, spell out. */
  public List<String> reads() {
    return Stream.concat(
            conditions.stream().flatMap(each -> namesIn(each).stream()),
            calculated().stream()
                .flatMap(each -> FormulaText.names(each).stream())
                .filter(word -> word.matches("[a-z][\\w.]*")))
        .distinct()
        .toList();
  }

  /** The formulas that it hands to {@code advice.calculate}, without their variables. */
  List<String> calculated() {
    List<String> verbs = conclusions().map(found -> found.group(1)).toList();
    return IntStream.range(0, verbs.size())
        .filter(i -> verbs.get(i).equals("calculate"))
        .mapToObj(i -> formula(i).replaceAll("\\$[\\w.]+", "1"))
        .toList();
  }

  /** The formula of its first, second, and so on, conclusion; or the empty text. */
  public String formula(int index) {
    String[] formulas = formula.split(";", -1);
    return index < formulas.length ? formulas[index].strip() : "";
  }

  /** The owners whose values its conditions ask for, whatever their terms. */
  List<String> owners() {
    return conditions.stream()
        .filter(each -> termsIn(each).isEmpty())
        .flatMap(each -> compared(OWNED, each).stream())
        .distinct()
        .toList();
  }

  /** Whether it has the name anywhere in its code, as a term of a list too. */
  public boolean spells(String valueName) {
    String quoted = "\"" + valueName + "\"";
    return consequence.contains(quoted)
        || conditions.stream().anyMatch(each -> each.contains(quoted))
        || calculated().stream().anyMatch(each -> FormulaText.names(each).contains(valueName));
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
    return conclusions().map(found -> found.group(2)).filter(Objects::nonNull).toList();
  }

  private Stream<MatchResult> conclusions() {
    return CONCLUDED.matcher(consequence).results();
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
    return new BadInputException(
        where(),
        (stage == Stage.CLAUSE ? "The clause \"" : "The rule \"") + name + "\" " + cause,
        cure);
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
