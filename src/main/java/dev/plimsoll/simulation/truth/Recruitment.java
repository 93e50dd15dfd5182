package dev.plimsoll.simulation.truth;

/** How many fish a spawning biomass gives, on average. */
sealed interface Recruitment {
  double from(double spawners);

  /** The recruits that replace themselves where each leaves so much spawning biomass. */
  double steady(double spawnersPerRecruit);

  /** As many from any stock. */
  record Constant(double recruits) implements Recruitment {
    @Override
    public double from(double spawners) {
      return recruits;
    }

    @Override
    public double steady(double spawnersPerRecruit) {
      return recruits;
    }
  }

  /** In proportion to the spawners, up to a hinge. */
  record HockeyStick(double recruits, double hinge) implements Recruitment {
    @Override
    public double from(double spawners) {
      return recruits * Math.min(1, spawners / hinge);
    }

    @Override
    public double steady(double spawnersPerRecruit) {
      return recruits * spawnersPerRecruit >= hinge ? recruits : 0;
    }
  }

  /** Beverton and Holt's curve, through the recruits and the spawners of the unfished stock. */
  record BevertonHolt(double recruits, double unfished, double steepness) implements Recruitment {
    @Override
    public double from(double spawners) {
      return spawners == 0
          ? 0
          : 4
              * steepness
              * recruits
              * spawners
              / (unfished * (1 - steepness) + spawners * (5 * steepness - 1));
    }

    @Override
    public double steady(double spawnersPerRecruit) {
      return Math.max(
          0,
          (4 * steepness * recruits * spawnersPerRecruit - unfished * (1 - steepness))
              / ((5 * steepness - 1) * spawnersPerRecruit));
    }
  }
}
