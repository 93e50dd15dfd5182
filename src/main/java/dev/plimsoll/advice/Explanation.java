package dev.plimsoll.advice;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The answer to a question about a piece of advice. With no question, it is the whole trail.
 *
 * @param absence why the value asked about does not exist
 * @param verdicts on the rules asked about, or on those that could have concluded an absent value
 */
public record Explanation(
    Optional<Derivation> derivation, Optional<String> absence, List<RuleOutcome> verdicts) {

  /**
   * Explains a value, some rules, or both.
   *
   * @param rule part of a rule's name, in any letter case
   */
  public static Explanation of(
      Advisor advisor, Advice advice, Optional<String> value, Optional<String> rule) {
    Optional<String> name =
        value.map(typed -> advice.fact(typed).isPresent() ? typed : typed.toLowerCase(Locale.ROOT));
    Optional<String> absent = name.filter(each -> advice.fact(each).isEmpty());
    absent.ifPresent(each -> requireKnown(advice, each));
    rule.ifPresent(text -> requireMatch(advisor, advice, text));
    return new Explanation(
        name.flatMap(advice::fact).map(fact -> Derivation.of(advice, fact)),
        absent.map(each -> absence(advice, each)),
        advisor.verdicts(
            advice,
            each ->
                rule.filter(text -> matches(each, text)).isPresent()
                    || absent.filter(each.signature()::sets).isPresent()));
  }

  public boolean wholeTrail() {
    return derivation.isEmpty() && absence.isEmpty() && verdicts.isEmpty();
  }

  private static String absence(Advice advice, String name) {
    return "This stock has no "
        + name
        + " ("
        + advice.notation().means(name)
        + ")."
        + advice.passedOver().stream()
            .filter(reason -> reason.what().equals(name))
            .map(reason -> " " + reason.because())
            .collect(Collectors.joining());
  }

  private static boolean matches(RuleDefinition rule, String text) {
    return rule.name().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
  }

  private static void requireKnown(Advice advice, String name) {
    Vocabulary vocabulary = advice.dossier().vocabulary();
    if (vocabulary.find(name).isEmpty()) {
      throw new BadInputException(
          advice.stock().where(),
          "Unknown name " + BadInputException.quote(name) + ".",
          Spelling.cure(name, vocabulary.names(), "See the names with \"plimsoll names\"."));
    }
  }

  private static void requireMatch(Advisor advisor, Advice advice, String text) {
    List<RuleDefinition> rules = advisor.rules(advice.policy()).rules();
    if (rules.stream().noneMatch(rule -> matches(rule, text))) {
      String policy = advice.policy().name();
      throw new BadInputException(
          Location.of("--rule"),
          "No rule of the policy "
              + policy
              + " has "
              + BadInputException.quote(text)
              + " in its name.",
          Spelling.cure(
              text,
              rules.stream().map(rule -> rule.name().replaceFirst(":.*", "")).toList(),
              "See its rules with \"plimsoll policies " + policy + "\"."));
    }
  }
}
