package dev.plimsoll.input.data;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a column that describes an index, such as its sample size, from another index. */
public final class IndexStatistics {
  private static final String UNCERTAINTY =
      "se|sd|cv|var|sigma|stderr|error|lower|upper|low|high|lo|hi|lci|uci|units?|msy";
  private static final Pattern ENDING = Pattern.compile("(.*_)?(" + UNCERTAINTY + ")");
  private static final Pattern SURE =
      Pattern.compile(
          "se|sd|cv|ses|sem|stdev|stddev|stde?v?p|sterr|stderr|deviation|variance|error|err|rse|logse|logsd|sdlog|selog"
              + "|lcl|ucl|lwr|upr|[lu]?ci\\d*|[lu]9[05]|conf|confidence|samples?|size|nobs|nsamples?|residuals?|flag|units?");

  /** Each of these might name the only index, as cpue_std and cpue_mean do. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "n|num|number|count|obs|min|max|median|std|dev|log|ln|weight|wt|w|fit|fitted|pred|predicted|hat|smooth|smoothed"
              + "|trend|scaled|rank|sq|iqr|range|ll|ul|lb|ub|[qp]0?(?:05|10|25|50|75|90|95|975)|hauls|tows|sets|trips|records"
              + "|vessels|stations|month|timing|time|year|source|notes?|comments?|"
              + UNCERTAINTY);

  /** These are as often the north or the longline, if they have a counterpart. */
  private static final Map<String, String> COUNTERPARTS =
      Map.of("n", "s|e|w|south", "w", "n|s|e|east", "ll", "ps|bb|gn|tr|otb|trawl");

  private IndexStatistics() {}

  /** Whether the name of a column ends in a measure of uncertainty. */
  static boolean isUncertainty(String name) {
    return ENDING.matcher(name).matches();
  }

  /** Whether the words of a name say that it is a statistic, whatever stands beside it. */
  public static boolean mayBeOne(String name) {
    return isUncertainty(name) || words(name).stream().anyMatch(SURE.asMatchPredicate());
  }

  /** Those of a table's index columns, by name, that are indices and not statistics of one. */
  static List<String> indices(Collection<String> names) {
    List<String> possible = names.stream().filter(name -> !mayBeOne(name)).toList();
    List<String> plain = possible.stream().filter(name -> !isLikely(name, possible)).toList();
    return plain.isEmpty() ? possible.stream().limit(1).toList() : plain;
  }

  private static boolean isLikely(String name, List<String> all) {
    List<String> words = words(name);
    String last = words.get(words.size() - 1);
    String parent = String.join("_", words.subList(0, words.size() - 1));
    String counterparts = COUNTERPARTS.getOrDefault(last, "");
    // A longer name, such as cpue_japan_ll, describes an index only if that index is there.
    return words.size() > 1
        && LIKELY.matcher(last).matches()
        && (all.contains(parent) || (words.size() == 2 && !last.equals("ll")))
        && all.stream()
            .noneMatch(other -> other.matches(Pattern.quote(parent) + "_(" + counterparts + ")"));
  }

  private static List<String> words(String name) {
    return List.of(name.split("_", -1));
  }
}
