package dev.plimsoll.simulation.truth;

import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.model.dynamics.ProductionCurve;
import dev.plimsoll.stock.Series;
import java.util.Optional;
import java.util.function.Function;

/** A stock that is one pool of biomass. */
final class BiomassTruth implements Truth {
  /** The most of the stock that a year's catch can take. */
  static final double MOST_TAKEN = 0.9;

  /** What is left of a stock that is fished out, over its capacity. */
  private static final double REMNANT = 1e-6;

  private final ProductionCurve production;
  private final References references;
  private final Function<Series, Optional<IndexFit>> fits;
  private double biomass;

  BiomassTruth(
      ProductionCurve production,
      double biomass,
      double limit,
      Function<Series, Optional<IndexFit>> fits) {
    this.production = production;
    this.references = new References(production.biomassAtMsy(), production.rateAtMsy(), limit);
    this.fits = fits;
    this.biomass = Math.max(biomass, REMNANT * production.capacity());
  }

  @Override
  public References references() {
    return references;
  }

  @Override
  public double biomass() {
    return biomass;
  }

  @Override
  public double fishable() {
    return biomass;
  }

  @Override
  public double surveyed() {
    return biomass;
  }

  @Override
  public Optional<Forecast> forecast() {
    return Optional.empty();
  }

  @Override
  public Optional<IndexFit> fitOf(Series index) {
    return fits.apply(index);
  }

  @Override
  public Fished fish(double attempted, double processError) {
    // A stock that is fished all year also yields what it grows meanwhile.
    double there =
        production.continuous() ? biomass / 2 + production.next(biomass / 2, 0) : biomass;
    double caught = Math.min(attempted, MOST_TAKEN * Math.max(biomass, there));
    Fished year = new Fished(biomass, caught / biomass, caught);
    biomass = next(production, biomass, caught) * processError;
    return year;
  }

  /** Biomass a year on, with no error. Something is always left. */
  static double next(ProductionCurve production, double biomass, double caught) {
    return Math.max(production.next(biomass, caught), REMNANT * production.capacity());
  }
}
