package dev.plimsoll.model.richards;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;

/**
 * One scenario in the last year of data, for the rules to place in a sector.
 *
 * @param letter a, b or c
 * @param biomassRatio X/Xmsy
 * @param catchRatio the catch over MSY
 * @param atMsy whether its α is scenario B's to three decimals
 * @param falling whether biomass is under that of the year before
 */
public record Scenario(
    String letter,
    double biomassRatio,
    double catchRatio,
    boolean atMsy,
    boolean falling,
    Origin origin)
    implements Fact {
  @Override
  public String name() {
    return "richards.scenario_" + letter;
  }

  /** The scenario as a reader knows it. */
  public String title() {
    return switch (letter) {
      case "a" -> "A (the stock barely survives)";
      case "b" -> "B (it ends at Xmsy)";
      default -> "C (it grows despite its last catch)";
    };
  }

  @Override
  public String summary() {
    return "biomass %s times Xmsy and %s on the year before, catch %s times MSY"
        .formatted(
            Numbers.rounded(biomassRatio, 3),
            falling ? "down" : "not down",
            Numbers.rounded(catchRatio, 3));
  }
}
