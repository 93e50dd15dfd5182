package dev.plimsoll.io.text;

import dev.plimsoll.value.Range;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Years as tables have them: 2003, 2003.0, the season 2003/04, a date, or 2003* with a footnote.
 */
public final class Years {
  /** The Solar Hijri year 1382 began in March 2003. */
  public static final int SOLAR_HIJRI_OFFSET = 621;

  private static final int LONGEST = 40;
  private static final String TIME = "(?:[ T]\\d{1,2}:\\d{2}.*)?";
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?<=\\d)\\s?(?:[*†‡¹²³]+|年度?|년|[a-z]\\)?|\\((?:\\d|[a-z. ]+)\\)|(?:prov|prel|est)[a-z]*\\.?)$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,4})(?:[.,]0*)?");
  private static final Pattern GROUPED =
      Pattern.compile("[12][., \u00a0\u202f\u066c]\\d{3}(?:[.,]0+)?");
  private static final Pattern SEASON = Pattern.compile("(\\d{4}) ?[-/–_] ?(\\d{1,2}|\\d{4})");
  private static final List<Pattern> DATES =
      List.of(
          Pattern.compile("\\[(\\d{4})]"),
          Pattern.compile("(?i)(\\d{4})[-_/ ]?(?:[QHS][1-4]|M\\d{1,2})"),
          Pattern.compile("(?i)[QH][1-4][-_/ ](\\d{4})"),
          Pattern.compile("(\\d{4})[-/.]\\d{1,2}[-/.]\\d{1,2}" + TIME),
          Pattern.compile("(?:\\d{1,2}[-/.])?\\d{1,2}[-/.](\\d{4})" + TIME),
          Pattern.compile(
              "(?:\\d{1,2}[- ])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?"
                  + "[- ](?:\\d{1,2},? )?(\\d{4})",
              Pattern.CASE_INSENSITIVE));

  private static final Pattern DECIMAL = Pattern.compile("([12]\\d{3})[.,](\\d{1,20})");
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]+");

  /**
   * A year, and a time within it.
   *
   * @param fraction that of a decimal year; 0 for any other
   */
  public record Dated(int year, double fraction) {}

  private Years() {}

  /** The same as {@link #of}, or a decimal year such as 2003.75, which may as well be a figure. */
  public static Optional<Dated> dated(String text) {
    OptionalInt whole = of(text);
    if (whole.isPresent()) {
      return Optional.of(new Dated(whole.getAsInt(), 0));
    }
    Matcher decimal = DECIMAL.matcher(Digits.ascii(text).strip());
    return decimal.matches()
        ? Optional.of(
            new Dated(
                Integer.parseInt(decimal.group(1)), Double.parseDouble("0." + decimal.group(2))))
        : Optional.empty();
  }

  /**
   * One of the things that a date gives besides its year, such as its month; or the empty text.
   *
   * @param place counted from 0
   */
  public static String withinYear(String text, int place) {
    if (text.length() <= 4) {
      return "";
    }
    String rest = Digits.ascii(text).replaceFirst("\\d{4}([.,]0+$)?", " ");
    return MARKS
        .splitAsStream(rest)
        .filter(word -> !word.isEmpty())
        .skip(place)
        .findFirst()
        .orElse("");
  }

  /** The year, in the table's own calendar. A season is the year in which it starts. */
  public static OptionalInt of(String text) {
    if (text.length() > LONGEST) {
      return OptionalInt.empty();
    }
    if (text.length() == 4 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return year(text);
    }
    String plain = FOOTNOTE.matcher(Digits.ascii(text).strip()).replaceFirst("");
    if (GROUPED.matcher(plain).matches()) {
      return year(plain.charAt(0) + plain.substring(2, 5));
    }
    Matcher whole = WHOLE.matcher(plain);
    if (whole.matches()) {
      return year(whole.group(1));
    }
    Matcher season = SEASON.matcher(plain);
    if (season.matches()) {
      return startOf(Integer.parseInt(season.group(1)), Integer.parseInt(season.group(2)));
    }
    // As a program may write it: 2.003e3.
    OptionalDouble number = Digits.plainNumber(plain);
    if (number.isPresent()) {
      double value = number.getAsDouble();
      return Range.YEAR.contains(value) ? OptionalInt.of((int) value) : OptionalInt.empty();
    }
    for (Pattern pattern : DATES) {
      Matcher date = pattern.matcher(plain);
      if (date.matches()) {
        return year(date.group(1));
      }
    }
    return OptionalInt.empty();
  }

  /** Whether a year would be 1921 to 2121 in the Solar Hijri calendar. */
  public static boolean looksSolarHijri(int year) {
    return year >= 1300 && year <= 1500;
  }

  /** 2003/04, 2003/4 and 2003-2004 are seasons and 2003-12 is a month, but 2003-2017 is neither. */
  private static OptionalInt startOf(int first, int second) {
    boolean season = second == first + 1 || second == (first + 1) % 100 || second <= 12;
    // Right-to-left text puts the later year first.
    int start = second == first - 1 ? second : season ? first : 0;
    return start > 0 ? OptionalInt.of(start) : OptionalInt.empty();
  }

  private static OptionalInt year(String digits) {
    int year = Integer.parseInt(digits);
    return year > 0 ? OptionalInt.of(year) : OptionalInt.empty();
  }
}
