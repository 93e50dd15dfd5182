package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Years;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character that parts the cells of a text file. */
final class Separator {
  /** Stands for any run of spaces, as R and ADMB write tables. */
  static final char SPACES = ' ';

  /** Of two that fit equally well the earlier wins, since commas also occur inside numbers. */
  private static final String CANDIDATES = "\t;؛|,،，";

  private static final int MOST_LINES = 200;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\w\"\\r\\n])\"?[\\s,;]*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  private Separator() {}

  /** The separator that Excel's first line {@code sep=;} declares. */
  static Optional<Character> declaredIn(String line) {
    Matcher matcher = DECLARED.matcher(line);
    return matcher.matches() ? Optional.of(matcher.group(1).charAt(0)) : Optional.empty();
  }

  /** The one that parts most lines alike, from a line of headings on. */
  static char of(String start) {
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(MOST_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("x"))
            .toList();
    char best = ',';
    double bestFit = 0;
    for (char candidate : (CANDIDATES + SPACES).toCharArray()) {
      double fit = fit(lines, candidate);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    return best;
  }

  private static double fit(List<String> lines, char separator) {
    Map<Integer, List<String>> byCount = new TreeMap<>();
    for (String line : lines) {
      String text = separator == SPACES ? line.strip().replaceAll(" +", " ") : line;
      int count = (int) text.chars().filter(c -> c == separator).count();
      if (count > 0) {
        byCount.computeIfAbsent(count, unused -> new ArrayList<>()).add(text);
      }
    }
    // Notes are prose, so only lines that are mostly figures speak for spaces.
    if (separator == SPACES) {
      byCount.values().forEach(alike -> alike.removeIf(line -> !line.matches("(?U)[\\d. x-]+")));
    }
    int alike = byCount.values().stream().mapToInt(List::size).max().orElse(0);
    // Rows may leave out their last cells, so lines that differ count for something.
    double fit = alike + byCount.values().stream().mapToInt(List::size).sum() / 2.0;
    return fit
        * (separator == SPACES ? 0.3 : ",،，".indexOf(separator) >= 0 ? 0.6 : 1)
        * (byCount.values().stream().flatMap(List::stream).anyMatch(line -> names(line, separator))
            ? 1
            : 0.5);
  }

  /** Whether a line could be the headings: words, and no figure but a year. */
  private static boolean names(String line, char separator) {
    return line.chars().anyMatch(Character::isLetter)
        && Arrays.stream(line.split(Pattern.quote(String.valueOf(separator))))
            .noneMatch(cell -> cell.matches("(?U)\\s*\\d.*") && Years.of(cell).isEmpty());
  }
}
