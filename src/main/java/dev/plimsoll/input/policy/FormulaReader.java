package dev.plimsoll.input.policy;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaException;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.value.Document;
import java.util.List;
import java.util.function.Supplier;

/** Reads the formulas of one file, and refuses a wrong one with its line and column. */
public record FormulaReader(Document file) {

  public Formula parse(Node node) {
    return at(node, () -> Formula.parse(node.text()));
  }

  /** Does something with a node's formula, and puts any fault of it in its place. */
  public <T> T at(Node node, Supplier<T> work) {
    try {
      return work.get();
    } catch (FormulaException fault) {
      String line = file.text().lines().skip(node.where().line() - 1L).findFirst().orElse("");
      int start =
          line.indexOf(
              node.text(), Math.max(0, line.indexOf(node.key() + ":") + node.key().length()));
      String place =
          start < 0
              ? "character " + (fault.offset() + 1) + " of the formula"
              : "column " + (start + fault.offset() + 1);
      throw node.refuse("In " + node.key() + ", at " + place + ":", fault.message());
    }
  }

  /** Whether YAML took single quotes off the node's text, as it does off a lone word. */
  boolean quoted(Node node) {
    return file.text().startsWith("'", offset(node.span().start()));
  }

  /** The lines of a mapping, as they are written. */
  String written(Node node) {
    List<String> lines =
        file.text()
            .substring(offset(node.span().start()), offset(node.span().end()))
            .lines()
            .filter(line -> !line.strip().startsWith("#"))
            .toList();
    return lines.isEmpty()
        ? ""
        : (lines.get(0)
                + "\n"
                + String.join("\n", lines.subList(1, lines.size())).stripTrailing().stripIndent())
            .strip();
  }

  private int offset(int codePoints) {
    return file.text().offsetByCodePoints(0, codePoints);
  }
}
