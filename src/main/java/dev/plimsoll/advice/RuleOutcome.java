package dev.plimsoll.advice;

import dev.plimsoll.engine.Obstacle;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Step;
import java.util.List;
import java.util.Optional;

/**
 * What became of one rule for one stock.
 *
 * @param obstacle why it did not fire, where it did not
 */
public record RuleOutcome(RuleDefinition rule, List<Step> firings, Optional<Obstacle> obstacle) {}
