package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Map;

/**
 * What one run of the rules came to.
 *
 * @param facts by name: those put in, then those concluded
 * @param remarks findings that the reader should see beside the answer
 */
public record Outcome(
    Map<String, Fact> facts,
    List<Step> trace,
    List<PassedOver> passedOver,
    List<Warning> warnings,
    List<String> remarks,
    List<Table> tables) {}
