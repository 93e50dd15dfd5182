package dev.plimsoll.io.text;

import dev.plimsoll.problem.BadInputException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as it is compared, so that the ways of typing one word count as one. */
public final class Words {
  private static final int MOST_LISTED = 12;
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Words() {}

  /** In lower case with single spaces, ASCII digits, and the Persian forms of yeh and kaf. */
  public static String folded(String text) {
    String plain = Digits.ascii(Normalizer.normalize(text, Normalizer.Form.NFKC));
    return SPACES
        .matcher(plain.strip())
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT)
        .replace('ي', 'ی')
        .replace('ى', 'ی')
        .replace('ك', 'ک')
        .replace("ـ", "");
  }

  /** The runs of letters and digits, folded. */
  public static List<String> of(String text) {
    return NO_LETTER.splitAsStream(folded(text)).filter(word -> !word.isEmpty()).toList();
  }

  /** Only the letters and digits, folded. */
  public static String key(String text) {
    return String.join("", of(text));
  }

  /** The first few of a user's texts, each in quotation marks. */
  public static String listed(Collection<String> texts) {
    return texts.stream()
            .limit(MOST_LISTED)
            .map(BadInputException::quote)
            .collect(Collectors.joining(", "))
        + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
  }

  /** Such as "1 row" or "2 rows". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
