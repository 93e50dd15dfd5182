package dev.plimsoll.value;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units of weight that Plimsoll can convert between. */
public final class Mass {
  private static final double POUND = 0.45359237;
  private static final Map<String, Double> KILOGRAMS = kilograms();

  private Mass() {}

  /** The kilograms in one of that unit, if it is a known unit of weight. */
  public static Optional<Double> kilogramsIn(String unit) {
    return Optional.ofNullable(KILOGRAMS.get(unit.strip().toLowerCase(Locale.ROOT)));
  }

  private static Map<String, Double> kilograms() {
    Map<String, Double> units = new HashMap<>();
    List.of("g", "gram", "grams").forEach(unit -> units.put(unit, 0.001));
    List.of("kg", "kilogram", "kilograms").forEach(unit -> units.put(unit, 1.0));
    List.of("t", "mt", "tonne", "tonnes").forEach(unit -> units.put(unit, 1e3));
    List.of("kt", "1000 t").forEach(unit -> units.put(unit, 1e6));
    List.of("lb", "lbs", "pound", "pounds").forEach(unit -> units.put(unit, POUND));
    units.put("1000 lb", 1000 * POUND);
    return Map.copyOf(units);
  }
}
