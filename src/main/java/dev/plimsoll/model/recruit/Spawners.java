package dev.plimsoll.model.recruit;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;

/**
 * A spawners-per-recruit curve that rules can ask. It is named {@code per_recruit.spawners} for the
 * stock, and {@code ID.spawners} for a species against its own F.
 */
public record Spawners(String name, Curves curves, Origin origin) implements Fact {
  /** Spawners per recruit at that F, as a share of those with no fishing. */
  public double potentialAt(double f) {
    return curves.spawningPotential(f);
  }

  @Override
  public String summary() {
    return "spawners per recruit at any F";
  }
}
