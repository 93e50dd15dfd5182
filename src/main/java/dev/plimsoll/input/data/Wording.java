package dev.plimsoll.input.data;

import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.text.Words;
import java.util.regex.Pattern;

/** What the words of a label say of its row. */
enum Wording {
  /** A fleet, an area, a month. */
  PLAIN,
  BLANK,
  /** "Total", "All gears", "Gesamt". */
  TOTAL,
  /** "Total trawl", which may be the sum of some rows or of none. */
  NAMED_TOTAL,
  /** "Mean", which is neither a part nor a total. */
  STATISTIC,
  /** "Agreed TAC", which was not caught, or "of which trawl", which another row holds. */
  ASIDE;

  private static final String TOTALS =
      "(?:grand |sub-? ?|sous-)?(?:totals?|totale|totales|totaal|totalt|totaux)|sum|summe|suma|somme|soma"
          + "|(?:ins)?gesamt(?:summe|fang)?|zusammen|zwischensumme|i ?alt|sammanlagt|yhteensä|samtals"
          + "|razem|ogółem|celkem|toplam|jumlah|σύνολο|overall|combined|ensemble"
          + "|итого|всего|جمع کل|جمع|مجموع|کل|المجموع|الإجمالی|合计|合計|总计|総計|小计|小計|計|합계";
  private static final String FILLER =
      "catch(?:es)?|landings?|general|général|annual|year|\\d{4}|all(?: \\S+)?";
  private static final Pattern BARE =
      Pattern.compile(
          ("(?:annual )?(?:%s)(?: -.*|(?: (?:%s))*)[:*.]?"
                  + "|(?:all|alle|tous|toutes|todos|todas)(?:[ _-](?!(?:other|autre|otr|andere))\\p{L}+){0,2}")
              .formatted(TOTALS, FILLER));
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:%1$s)(?:[ _:,-]+\\S+){1,3}|(?:\\S+[ _,(-]+){1,3}(?:sub-?)?totals?\\)?"
              .formatted(TOTALS));
  private static final Pattern STATISTICS =
      Pattern.compile("(?:mean|average|avg|median|promedio|moyenne|mittelwert|میانگین)[:.]?");
  private static final Pattern ASIDES =
      Pattern.compile(
          "(?:(?:agreed|adopted|final|initial|total|annual|ices) )?"
              + "(?:tacc?|acl|ofl|advice|allowable catch|catch limit)(?: ?\\(.*\\))?[:*.]?"
              + "|[-–( ]*(?:of which|thereof|dont|davon|darunter|waarvan|hvorav|di cui|de l[oa]s cuales"
              + "|в том числе|其中|うち)(?!\\p{IsLatin}).*");
  private static final int LONGEST = 60;

  static Wording of(String label) {
    if (NumberColumns.meansMissing(label)) {
      return BLANK;
    }
    if (label.length() > LONGEST || label.chars().noneMatch(Character::isLetter)) {
      return PLAIN;
    }
    String text = Words.folded(label);
    if (BARE.matcher(text).matches()) {
      return TOTAL;
    }
    if (ASIDES.matcher(text).matches()) {
      return ASIDE;
    }
    return NAMED.matcher(text).matches()
        ? NAMED_TOTAL
        : STATISTICS.matcher(text).matches() ? STATISTIC : PLAIN;
  }

  boolean isNoPart() {
    return this != PLAIN && this != BLANK;
  }

  boolean isTotal() {
    return this == TOTAL || this == NAMED_TOTAL;
  }
}
