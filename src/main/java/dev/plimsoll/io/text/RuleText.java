package dev.plimsoll.io.text;

import dev.plimsoll.value.FormulaText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads DRL as tokens, so that no comment and no choice of quotation marks makes a difference. */
public final class RuleText {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'"
              + "|[\\p{L}\\p{N}_$]++|[=!<>]=|\\|\\||&&|\\S");
  private static final Set<String> DESCRIPTIONS = Set.of("says", "source");
  private static final Set<String> LISTS_OF_NAMES = Set.of("formula", "sets", "bounds");

  /** A word, a sign or a quotation, and where it starts in the text. */
  public record Token(String text, int start) {
    public int end() {
      return start + text.length();
    }

    public boolean is(String other) {
      return text.equals(other);
    }

    /** What stands between its quotation marks, if it has any. */
    public Optional<String> quoted() {
      return text.length() > 1 && (text.startsWith("\"") || text.startsWith("'"))
          ? Optional.of(text.substring(1, text.length() - 1))
          : Optional.empty();
    }

    /** 1 for an opening bracket, −1 for a closing one, and otherwise 0. */
    public int nesting() {
      return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
    }
  }

  private RuleText() {}

  /** The tokens of a text, without its comments. */
  public static List<Token> tokens(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .map(found -> new Token(found.group(), found.start()))
        .filter(token -> !token.text.startsWith("//") && !token.text.startsWith("/*"))
        .toList();
  }

  /** For each rule of a file, by its name, the words that its code and its formulas quote. */
  public static Map<String, Set<String>> quotedByRule(String text) {
    Map<String, Set<String>> byRule = new HashMap<>();
    List<Token> tokens = tokens(text);
    String rule = "";
    for (int i = 1; i < tokens.size(); i++) {
      Optional<String> quoted = tokens.get(i).quoted();
      String annotation = i >= 3 && tokens.get(i - 3).is("@") ? tokens.get(i - 2).text : "";
      if (tokens.get(i - 1).is("rule")) {
        rule = quoted.orElse(tokens.get(i).text);
      } else if (quoted.isPresent() && !DESCRIPTIONS.contains(annotation)) {
        byRule
            .computeIfAbsent(rule, unused -> new HashSet<>())
            .addAll(
                LISTS_OF_NAMES.contains(annotation)
                    ? FormulaText.names(quoted.get())
                    : List.of(quoted.get()));
      }
    }
    return byRule;
  }
}
