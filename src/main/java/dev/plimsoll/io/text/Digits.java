package dev.plimsoll.io.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as they are typed in YAML and on the command line. */
public final class Digits {
  /** Beyond any fishery in any unit, and far from where products of a few values overflow. */
  public static final double LARGEST = 1e30;

  static final char ARABIC_DECIMAL = '\u066B';
  static final char ARABIC_THOUSANDS = '\u066C';

  private static final String FULL_WIDTH = "．，－＋／";
  private static final int FULL_WIDTH_OFFSET = '．' - '.';

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private Digits() {}

  /**
   * The text with the digits of any script, and their Arabic and full-width marks, in ASCII, and
   * without the unseen marks that set the direction of writing.
   */
  public static String ascii(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isDigit(c)) {
        plain.append((char) ('0' + Character.digit(c, 10)));
      } else if (FULL_WIDTH.indexOf(c) >= 0) {
        plain.append((char) (c - FULL_WIDTH_OFFSET));
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c == ARABIC_DECIMAL ? '.' : c == '\u2212' ? '-' : c);
      }
    }
    return plain.toString();
  }

  /** Whether the text has a letter, digit or mark of Persian or Arabic. */
  public static boolean inArabicScript(String text) {
    return text.chars().anyMatch(c -> c >= 0x0600 && c <= 0x06FF);
  }

  /**
   * A number with a decimal point and no thousands separators, or with the marks of Persian, which
   * leave no doubt.
   */
  public static OptionalDouble plainNumber(String text) {
    String plain = ascii(text).strip();
    if (NUMBER.matcher(plain).matches()) {
      return OptionalDouble.of(Double.parseDouble(plain));
    }
    return inArabicScript(text) ? Numeral.of(text, true).certain() : OptionalDouble.empty();
  }

  /** Whether a number is zero or of a size that can be calculated with. */
  public static boolean usable(double value) {
    return value == 0 || (Math.abs(value) <= LARGEST && Math.abs(value) >= 1 / LARGEST);
  }
}
