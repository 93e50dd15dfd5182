package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in plain words why Drools would not compile a file. */
final class CompileErrors {
  private static final int LONGEST = 300;
  private static final Pattern MVEL =
      Pattern.compile("\\[Error: (.*?)\\]\\s*(\\[Near|$)", Pattern.DOTALL);

  private CompileErrors() {}

  static BadInputException syntax(Document file, int[] lines, String message) {
    String cause = message.replaceFirst("^\\[ERR \\d+\\] Line -?\\d+:-?\\d+ ", "");
    int last = (int) file.text().lines().count();
    return new BadInputException(
        file.where().atLine(lines.length > 0 && lines[0] > 0 ? lines[0] : last),
        "The rules do not compile: " + brief(cause) + ".",
        "A rule reads: rule \"name\" when ... then ... end. Check its brackets and quotation marks, and in code write * and - for × and −.");
  }

  static BadInputException meaning(Document file, DrlSource source, int[] lines, String message) {
    int line = lines.length > 0 ? lines[0] : 0;
    String subject =
        source.ruleAt(line).map(rule -> "The rule \"" + rule + "\" does").orElse("The rules do");
    String cause =
        message
            .replaceFirst("^Rule Compilation error\\s*", "")
            .replaceAll("\\S+\\.java \\(\\d+:\\d+\\) :\\s*", "");
    return new BadInputException(
        file.where().atLine(Math.max(line, 0)),
        subject + " not compile: " + brief(cause) + ".",
        "Check the spelling of its types, fields and $variables, the semicolons after then, and that no number has a comma.");
  }

  /** The message without Java's package names and MVEL's markers, on one line. */
  static String brief(String message) {
    Matcher mvel = MVEL.matcher(message);
    String text = mvel.find() ? message.substring(0, mvel.start()) + mvel.group(1) : message;
    text = text.replaceAll("\\b(?:[a-z]\\w+\\.){2,}(?=[A-Z])", "").replaceAll("\\s+", " ").strip();
    text = text.replaceFirst("[.:]$", "");
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }
}
