package dev.plimsoll.value;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A calculation written in the names of values, such as {@code f_40 × tier_ratio}. */
public final class FormulaText {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}\\p{M}_-]*+(\\.[a-z][a-z0-9_]*+)?+\\(?");

  private FormulaText() {}

  /** Every word of the formula that could be a name. A function's has its bracket. */
  public static List<String> names(String formula) {
    return NAME.matcher(formula).results().map(MatchResult::group).toList();
  }

  /** The formula with each such word put through a function. */
  public static String rewrite(String formula, UnaryOperator<String> replacement) {
    return NAME.matcher(formula)
        .replaceAll(word -> Matcher.quoteReplacement(replacement.apply(word.group())));
  }
}
