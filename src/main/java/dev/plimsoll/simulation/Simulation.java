package dev.plimsoll.simulation;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How one policy did for one stock in one scenario.
 *
 * @param policy its name, or what else tells it from the others under test
 * @param limit in words, as they follow "under"
 * @param limitBiomass where every future has the same
 * @param unfished the same futures with no fishing
 * @param rules those that could bear on the TAC, in their turn
 * @param tiers the share of the decisions that each made
 */
public record Simulation(
    Stock stock,
    String policy,
    String scenario,
    int futures,
    String limit,
    OptionalDouble limitBiomass,
    Performance performance,
    Performance unfished,
    List<RuleUse> rules,
    Map<String, Double> tiers,
    List<String> assumptions,
    List<Warning> warnings) {
  public static String futuresInWords(int count) {
    return Numbers.rounded(count) + (count == 1 ? " future" : " futures");
  }

  /** A rule, and the share of the decisions in which it fired. */
  public record RuleUse(RuleDefinition rule, double share) {}
}
