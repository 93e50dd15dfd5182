package dev.plimsoll.model.production;

import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.Replicate;
import dev.plimsoll.model.dynamics.StatusThresholds;
import dev.plimsoll.model.dynamics.StockProjection;
import dev.plimsoll.value.Origin;
import java.util.List;

/** The bootstrap's projection. Rules of the first release know it by this name, and no other. */
public final class Projection extends StockProjection {
  Projection(
      List<Replicate> replicates, StatusThresholds borders, IntervalLevel level, Origin origin) {
    super(SurplusProduction.NAME, replicates, borders, level, origin);
  }
}
