package dev.plimsoll.input.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as they are typed in YAML and on the command line. */
public final class Digits {
  /** Beyond any fishery in any unit, and far from where products of a few values overflow. */
  public static final double LARGEST = 1e30;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private Digits() {}

  /** The text with the digits of any script, and the Arabic decimal mark, in ASCII. */
  public static String ascii(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
        .map(c -> c == '\u066B' ? '.' : c == '\u2212' ? '-' : c)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  /** A number with a decimal point and no thousands separators. */
  public static OptionalDouble plainNumber(String text) {
    String plain = ascii(text.strip());
    return NUMBER.matcher(plain).matches()
        ? OptionalDouble.of(Double.parseDouble(plain))
        : OptionalDouble.empty();
  }
}
