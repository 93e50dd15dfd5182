package dev.plimsoll.report.text;

import dev.plimsoll.report.Glossary;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Spells out each short form, such as MSY, where one report first uses it. */
final class FirstUse {
  private static final Pattern SHORT_FORM = Pattern.compile("(?<![\\w/.])[A-Z]{3}(?![\\w/']| \\()");

  private final Set<String> met = new HashSet<>();

  /** What a short form stands for, unless it has been said. */
  Optional<String> of(String form) {
    return Glossary.spelledOut(form).filter(unused -> met.add(form));
  }

  /** The sentence with the words after each new short form that it does not itself spell out. */
  String in(String sentence) {
    String lower = sentence.toLowerCase(Locale.ROOT);
    return SHORT_FORM
        .matcher(sentence)
        .replaceAll(
            form ->
                form.group()
                    + of(form.group())
                        .filter(words -> !lower.contains(words))
                        .map(words -> " (" + words + ")")
                        .orElse(""));
  }
}
