package dev.plimsoll.io.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What a cell's text means under each of the two customs for writing numbers. Most texts have one
 * meaning; {@code 1,234} has two.
 *
 * @param withPoint its value if the point is the decimal mark, and commas group thousands
 * @param withComma its value if it is the other way round
 */
public record Numeral(OptionalDouble withPoint, OptionalDouble withComma) {
  private static final int LONGEST = 60;
  private static final Pattern UNGROUPED =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  /** Groups of three, or of two before the last as in India. */
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(( \\d{3})+|(,\\d{3})+|(,\\d{2})+,\\d{3})(\\.\\d*)?");

  private static final Pattern SLASHED = Pattern.compile("[-+]?[\\d, ]+/\\d+");
  private static final String SPACES = "\u00a0\u2009\u202f'\u2019" + Digits.ARABIC_THOUSANDS;

  /**
   * Reads a text in the digits of any script.
   *
   * @param slash whether a slash is a decimal mark, as it is in Persian
   */
  public static Numeral of(String text, boolean slash) {
    if (text.length() > LONGEST) {
      return new Numeral(OptionalDouble.empty(), OptionalDouble.empty());
    }
    char[] letters = Digits.ascii(text).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = SPACES.indexOf(letters[i]) >= 0 ? ' ' : letters[i] == '،' ? ',' : letters[i];
    }
    String plain = new String(letters).strip();
    boolean slashed = slash && SLASHED.matcher(plain).matches();
    OptionalDouble withPoint = read(slashed ? plain.replace('/', '.') : plain);
    if (slashed
        || text.indexOf(Digits.ARABIC_DECIMAL) >= 0
        || (plain.indexOf('.') < 0 && plain.indexOf(',') < 0)) {
      return new Numeral(withPoint, withPoint);
    }
    return new Numeral(
        withPoint, read(plain.replace('.', '\0').replace(',', '.').replace('\0', ',')));
  }

  public boolean isNumber() {
    return withPoint.isPresent() || withComma.isPresent();
  }

  /** The value, unless the text has none or two. */
  public OptionalDouble certain() {
    if (withPoint.isEmpty()) {
      return withComma;
    }
    return withComma.isEmpty() || withComma.equals(withPoint) ? withPoint : OptionalDouble.empty();
  }

  private static OptionalDouble read(String text) {
    return UNGROUPED.matcher(text).matches() || GROUPED.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text.replace(",", "").replace(" ", "")))
        : OptionalDouble.empty();
  }
}
