package dev.plimsoll.engine;

import dev.plimsoll.formula.FormulaException;
import dev.plimsoll.io.text.RuleConditions;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses a rule that could never match or conclude what it says, and so would fail in silence. */
final class NameCheck {
  private static final Pattern TYPE =
      Pattern.compile(
          "^(?:not |exists |\\$\\w+ ?: ?)?(Quantity|Label|Flag) ?\\([^()]*+(\\([^()]*\\)[^()]*+)*\\)$");
  private static final Pattern WORD = Pattern.compile("(?<![\\w$.])value ?[=!<>]=? ?\"([^\"]*)\"");

  private NameCheck() {}

  static void check(RuleDefinition rule, Vocabulary vocabulary) {
    rule.signature().sets().stream()
        .filter(name -> Names.exact(name) && rule.text().contains(name))
        .forEach(name -> term(rule, name, vocabulary));
    for (RuleDefinition.Equation equation : rule.equations()) {
      try {
        if (equation.calculated()) {
          PrintedFormula.requireKnownNames(equation.formula(), vocabulary);
        }
      } catch (FormulaException fault) {
        throw rule.refuse("cannot calculate its @formula.", fault.message());
      }
    }
    for (String condition : rule.conditions()) {
      for (String name : RuleConditions.compared("name", condition)) {
        checkKind(rule, condition, name, term(rule, name, vocabulary));
      }
    }
  }

  /** The term of a name that a rule uses. */
  static Term term(RuleDefinition rule, String name, Vocabulary vocabulary) {
    return vocabulary
        .find(name)
        .orElseThrow(
            () ->
                rule.refuse(
                    "uses the unknown name " + BadInputException.quote(name) + ".",
                    Spelling.nearest(name, vocabulary.names())
                            .map(near -> "Did you mean \"" + near + "\"? If not, declare")
                            .orElse("Declare")
                        + " it in vocabulary.yaml, or under the policy's parameters."));
  }

  private static void checkKind(RuleDefinition rule, String condition, String name, Term term) {
    Matcher type = TYPE.matcher(condition);
    if (!type.matches()) {
      return;
    }
    String proper =
        switch (term.kind()) {
          case NUMBER -> "Quantity";
          case LABEL -> "Label";
          case FLAG -> "Flag";
          case BY_AGE -> "Series";
        };
    if (!type.group(1).equals(proper)) {
      throw rule.refuse(
          "takes " + name + " for a " + type.group(1) + ", but it is " + term.allowed() + ".",
          "Write " + proper + "( name == \"" + name + "\" ).");
    }
    Matcher word = WORD.matcher(condition);
    if (word.find()
        && (term.kind() != Term.Kind.LABEL
            || !(term.choices().isEmpty() || term.choices().contains(word.group(1))))) {
      throw rule.refuse(
          "compares " + name + " with " + BadInputException.quote(word.group(1)) + ".",
          "It can only be " + term.allowed() + ".");
    }
  }
}
