package dev.plimsoll.value;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of weight that Plimsoll can convert between. */
public final class Mass {
  private static final double POUND = 0.45359237;
  private static final Map<String, Double> KILOGRAMS = kilograms();
  private static final Pattern BASIS =
      Pattern.compile("^in |[ ,-]*\\b(live|round|whole|wet) (weight|wt)$|\\.$");
  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?:[x×*] ?)?(?:(1[ ,.]?000[ ,.]?000|10\\^?6|10⁶|million(?:s|en|es|er)?|millones|milhões|mio\\.?|млн\\.?|میلیون)"
              + "|1[ ,.]?000|['’]?000|10\\^?3|10³|thousands?|هزار"
              + "|milliers?|miles(?= de )|mil(?= toneladas)|milhares|migliaia|tausend|tusen|tusinde?"
              + "|duizend|тыс(?:\\.|яч)?)(?!\\d)(?:['’]?s\\b)?(?: (?:of|d[ei])\\b)? ?(.*)");

  /** A unit such as "1000 hooks", parted into 1000 and "hooks". */
  public record Multiple(double times, String unit) {}

  private Mass() {}

  /** The kilograms in one of that unit, if it is a known unit of weight or a multiple of one. */
  public static Optional<Double> kilogramsIn(String unit) {
    Multiple multiple =
        multiple(BASIS.matcher(unit.strip().toLowerCase(Locale.ROOT)).replaceAll(""));
    return Optional.ofNullable(KILOGRAMS.get(multiple.unit())).map(kg -> kg * multiple.times());
  }

  /** What a weight in one unit is multiplied by to give it in another, if both are known. */
  public static Optional<Double> factor(String from, String to) {
    return kilogramsIn(from).flatMap(kg -> kilogramsIn(to).map(other -> kg / other));
  }

  /** Parts any unit from the thousands or millions before it. */
  public static Multiple multiple(String unit) {
    String plain = unit.strip().toLowerCase(Locale.ROOT);
    Matcher matcher = MULTIPLE.matcher(plain);
    return matcher.matches()
        ? new Multiple(matcher.group(1) == null ? 1e3 : 1e6, matcher.group(2))
        : new Multiple(1, plain);
  }

  private static Map<String, Double> kilograms() {
    Map<String, Double> units = new HashMap<>();
    add(units, 0.001, "g", "gram", "grams", "گرم");
    add(units, 1, "kg", "kgs", "kilo", "kilos", "kilogram", "kilograms", "کیلوگرم", "کیلو", "кг");
    add(units, 1e3, "t", "mt", "tonne", "tonnes", "ton", "tons", "metric ton", "metric tons");
    add(units, 1e3, "metric tonne", "metric tonnes", "tonnen", "toneladas", "تن", "طن", "т");
    add(units, 0.001, "gramme", "grammes", "gramm", "gramos");
    add(units, 1, "kilogramme", "kilogrammes", "kilogramm", "kilogramo", "kilogramos", "quilos");
    add(units, 1, "quilogramas", "chilogrammi", "килограмм", "کجم", "千克", "公斤", "キログラム");
    add(units, 1e3, "tonelada", "tonnellate", "tonn", "tonnage", "m.t", "metrictons", "mtons");
    add(units, 1e3, "tonnes métriques", "toneladas métricas", "тонн", "тонны", "吨", "噸", "トン", "톤");
    add(units, 1e6, "kt", "kilotonne", "kilotonnes", "kiloton", "kilotons", "kton", "ktons");
    add(units, 1e6, "ktonnes", "千吨", "千トン");
    add(units, 1e7, "万吨", "万トン");
    add(units, 1000 * POUND, "klb", "klbs");
    add(units, POUND, "lb", "lbs", "pound", "pounds");
    add(units, 2000 * POUND, "short ton", "short tons");
    add(units, 2240 * POUND, "long ton", "long tons");
    return Map.copyOf(units);
  }

  private static void add(Map<String, Double> units, double kilograms, String... names) {
    for (String name : names) {
      units.put(name, kilograms);
    }
  }
}
