package dev.plimsoll.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Cuts a rule's {@code when} part into its conditions, as they are written. Drools' own parse tree
 * drops brackets and misplaces the ends of {@code not} and {@code from}, so it cannot quote them.
 */
final class Conditions {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|[\\w$]++|\\S");

  /** After a closing bracket, these carry the same condition on. */
  private static final Set<String> JOINERS =
      Set.of("from", "or", "and", "over", "|", "&", ".", "@", ";");

  private Conditions() {}

  static List<String> of(String rule) {
    List<String> conditions = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    boolean within = false;
    boolean closed = false;
    int depth = 0;
    int previousEnd = 0;
    for (MatchResult found : TOKEN.matcher(rule).results().toList()) {
      String token = found.group();
      if (token.startsWith("//") || token.startsWith("/*")) {
        continue;
      }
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

  /** A source such as {@code from $rule.times} ends without a bracket. */
  private static boolean endsSource(CharSequence condition) {
    return condition.toString().matches("(?s).*\\) ?from \\$[\\w$.]*\\w");
  }
}
