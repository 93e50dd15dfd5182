package dev.plimsoll.io.text;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them in a form, which is often as the app has printed them. */
public final class TypedNumber {
  private static final Pattern PERCENT = Pattern.compile("[%٪％] ?(.+)|(.+?) ?[%٪％]");

  private TypedNumber() {}

  /**
   * The number as a stock file has it: {@code 18,000} is 18000. Any other text is left as it is,
   * for the reader of the value to refuse.
   *
   * @param fraction whether the value is a share of 1, so that {@code 10%} is 0.1
   */
  public static String plain(String typed, boolean fraction) {
    String text = typed.strip();
    if (Digits.ascii(text).equals(text) && Digits.plainNumber(text).isPresent()) {
      return text;
    }
    Matcher percent = PERCENT.matcher(text);
    boolean hundredths = fraction && percent.matches();
    String digits =
        hundredths ? Objects.requireNonNullElse(percent.group(1), percent.group(2)) : text;
    Numeral numeral = Numeral.of(digits, Digits.inArabicScript(digits));
    // The app writes a comma between thousands, so that is what 1,234 means here.
    OptionalDouble value =
        numeral.withPoint().isPresent() ? numeral.withPoint() : numeral.withComma();
    if (value.isEmpty() || !Digits.usable(value.getAsDouble())) {
      return text;
    }
    return BigDecimal.valueOf(value.getAsDouble())
        .movePointLeft(hundredths ? 2 : 0)
        .stripTrailingZeros()
        .toPlainString();
  }
}
