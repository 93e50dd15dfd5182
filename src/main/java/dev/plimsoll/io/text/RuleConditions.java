package dev.plimsoll.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Cuts a rule's {@code when} part into its conditions, as they are written. Drools' own parse tree
 * drops brackets and misplaces the ends of {@code not} and {@code from}, so it cannot quote them.
 */
public final class RuleConditions {
  private static final Pattern NEGATION = Pattern.compile("not\\b");
  private static final Pattern QUOTED = Pattern.compile("[\"']([^\"']*)[\"']");
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?<![\\w$.])(name|term|owner)\\s*(?:==\\s*" + QUOTED + "(?!\\s*\\+)|in\\s*\\([^)]*\\))");

  /** After a closing bracket, these carry the same condition on. */
  private static final Set<String> JOINERS =
      Set.of("from", "or", "and", "over", "||", "&&", ".", "@", ";");

  private RuleConditions() {}

  public static List<String> of(String rule) {
    List<String> conditions = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    boolean within = false;
    boolean closed = false;
    int depth = 0;
    int previousEnd = 0;
    for (RuleText.Token found : RuleText.tokens(rule)) {
      String token = found.text();
      boolean ends = within && depth == 0 && token.equals("then");
      boolean joined =
          JOINERS.contains(token) || (token.equals("(") && found.start() == previousEnd);
      if (!current.isEmpty() && (ends || (closed && !joined))) {
        conditions.add(current.toString());
        current.setLength(0);
      }
      if (ends) {
        break;
      }
      if (within) {
        current.append(!current.isEmpty() && found.start() > previousEnd ? " " : "").append(token);
      }
      depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      within |= depth == 0 && token.equals("when");
      closed = depth == 0 && (token.equals(")") || token.equals(";") || endsSource(current));
      previousEnd = found.end();
    }
    return conditions;
  }

  public static boolean isNegation(String condition) {
    return NEGATION.matcher(condition).lookingAt();
  }

  /** The words that a condition sets a field beside, as they are to be shown to its author. */
  public static List<String> compared(String field, String condition) {
    return COMPARISON
        .matcher(condition)
        .results()
        .filter(found -> found.group(1).equals(field))
        .flatMap(found -> QUOTED.matcher(found.group()).results())
        .map(found -> found.group(1))
        .toList();
  }

  /** A source such as {@code from $rule.times} ends without a bracket. */
  private static boolean endsSource(CharSequence condition) {
    return condition.toString().matches("(?s).*\\) ?from \\$[\\w$.]*\\w");
  }
}
