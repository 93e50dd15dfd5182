package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the numbers of any kind of workbook into cells, as a spreadsheet shows them. */
final class SheetCells {
  /** A spreadsheet shows 15 digits; those beyond come of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final double LAST_DATE = 2_958_465;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private SheetCells() {}

  static Row.Cell number(double value) {
    return Double.isFinite(value) && Digits.usable(value)
        ? Row.Cell.of(BigDecimal.valueOf(value).round(SHOWN).doubleValue())
        : Row.Cell.of(Double.toString(value));
  }

  /** A number of Excel's, which is a count of days if its format is that of a date. */
  static Row.Cell formatted(
      double value, @Nullable Integer formatId, @Nullable String format, boolean from1904) {
    if (!isDate(formatId, format) || !(value >= 0 && value <= LAST_DATE)) {
      return number(value);
    }
    // Excel counts a 29 February 1900 that never was.
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 60 ? 31 : 30);
    return Row.Cell.of(start.plusDays((long) value).toString());
  }

  /** ECMA-376, 18.8.30: the built-in formats 14 to 17 and 22 are dates. */
  private static boolean isDate(@Nullable Integer id, @Nullable String format) {
    return (id != null && ((id >= 14 && id <= 17) || id == 22))
        || (format != null
            && LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT).contains("yy"));
  }
}
