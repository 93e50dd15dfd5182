package dev.plimsoll.simulation.truth;

import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.stock.Series;
import java.util.Optional;

/** One future's stock, at the start of a year. It changes as it is fished. */
public sealed interface Truth permits BiomassTruth, AgeTruth {
  /**
   * How a year went.
   *
   * @param biomass at its start; with ages, the spawning biomass
   * @param rate the harvest rate; with ages, F
   */
  record Fished(double biomass, double rate, double caught) {}

  /** What its status is judged against, in the terms of {@link Fished}. */
  record References(double biomassAtMsy, double rateAtMsy, double limit) {}

  /** How an index was found to follow this stock in the past. */
  record IndexFit(double q, double sigma) {}

  References references();

  /** The biomass that a perfect assessment would give before the year's fishing. */
  double biomass();

  /** The biomass of the fish that can be caught. */
  double fishable();

  /** The biomass that an index follows. */
  double surveyed();

  /** Its numbers at age, if it has ages. */
  Optional<Forecast> forecast();

  /** Empty unless this stock was fitted to the index. */
  Optional<IndexFit> fitOf(Series index);

  /** Takes as much of a catch as it can give, and moves on a year with that process error. */
  Fished fish(double attempted, double processError);
}
