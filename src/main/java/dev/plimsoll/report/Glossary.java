package dev.plimsoll.report;

import dev.plimsoll.io.file.Shipped;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The short forms that a sheet or a terminal spells out. */
public final class Glossary {
  private static final List<Headline.Item> TERMS =
      Shipped.resource("sheet/glossary.txt", "glossary")
          .orElseThrow()
          .text()
          .lines()
          .map(line -> line.split(": ", 2))
          .map(parts -> new Headline.Item(parts[0], parts[1]))
          .toList();

  private Glossary() {}

  /** The terms that stand in a text as words of their own. */
  public static List<Headline.Item> usedIn(String text) {
    return TERMS.stream()
        .filter(
            term ->
                Pattern.compile("(?<!\\w)" + Pattern.quote(term.label()) + "(?!\\w)")
                    .matcher(text)
                    .find())
        .toList();
  }

  /** What a short form stands for, such as "total allowable catch"; empty for any other label. */
  public static Optional<String> spelledOut(String label) {
    return TERMS.stream()
        .filter(term -> term.label().equals(label) && label.matches("[A-Z]{3}"))
        .map(term -> term.text().replaceFirst(",.*", ""))
        .findFirst();
  }
}
