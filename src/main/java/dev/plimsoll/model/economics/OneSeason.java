package dev.plimsoll.model.economics;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Roots;
import dev.plimsoll.value.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * A fleet that looks no further than this season, on a Schaefer stock (Lleonart and Merino). Where
 * it settles is the immediate maximum economic yield, IMEY.
 */
public record OneSeason(double r, double capacity, double q, double price, double cost) {
  private static final int CURVE_POINTS = 40;
  private static final int SEASONS = 25;
  private static final int MOST_DOUBLINGS = 40;

  /** Below this, (e^α − 1)/α and its slope are taken from their series, which lose no digits. */
  private static final double SMALL = 1e-5;

  public double yieldFrom(double biomass, double effort) {
    return q * effort / beta() * StrictMath.log1p(beta() * biomass * growth(alpha(effort)));
  }

  public double biomassAfter(double biomass, double effort) {
    double alpha = alpha(effort);
    return biomass * StrictMath.exp(alpha) / (1 + beta() * biomass * growth(alpha));
  }

  public double rent(double biomass, double effort) {
    return price * yieldFrom(biomass, effort) - cost * effort;
  }

  /** The effort that earns the most in one season from that biomass. */
  public double bestEffort(double biomass) {
    if (marginalRent(biomass, 0) <= 0) {
      return 0;
    }
    double high = r / q;
    for (int i = 0; i < MOST_DOUBLINGS && marginalRent(biomass, high) > 0; i++) {
      high *= 2;
    }
    return Roots.between(effort -> marginalRent(biomass, effort), 0, high).orElse(Double.NaN);
  }

  /** The effort that is best for the season at the biomass that it holds steady. */
  public double effortAtImey() {
    if (price * q * capacity <= cost) {
      return 0;
    }
    // Free effort can pay all the way to r/q, where the stock is gone.
    return Roots.between(
            effort -> marginalRent(steadyBiomass(effort), effort), 0, r / q * (1 - 1e-12))
        .orElse(r / q);
  }

  /** The values of IMEY, the DIMEY curve, and the path to IMEY from a biomass. */
  public Findings findings(double start) {
    Findings findings = new Findings("economics");
    double effort = effortAtImey();
    double biomass = steadyBiomass(effort);
    findings.number("effort_imey", effort);
    findings.number("biomass_imey", biomass);
    findings.number("imey", yieldFrom(biomass, effort));
    findings.number("rent_imey", rent(biomass, effort));
    findings.keep(dimey());
    findings.keep(path(start));
    return findings;
  }

  /** Season by season, from any biomass. */
  public Table path(double start) {
    List<double[]> rows = new ArrayList<>();
    double biomass = start;
    for (int season = 1; season <= SEASONS; season++) {
      double effort = bestEffort(biomass);
      rows.add(
          new double[] {
            season, biomass, effort, yieldFrom(biomass, effort), rent(biomass, effort)
          });
      biomass = biomassAfter(biomass, effort);
    }
    return new Table(
        "economics.path",
        "Where the fleet goes with no limit, season by season",
        List.of(
            new Table.Column("season", "Season", ""),
            new Table.Column("biomass", "Biomass", "catch"),
            new Table.Column("effort", "Effort", "effort"),
            new Table.Column("yield", "Catch", "catch"),
            new Table.Column("rent", "Rent", "currency")),
        rows);
  }

  private Table dimey() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 1; i <= CURVE_POINTS; i++) {
      double biomass = capacity * i / CURVE_POINTS;
      double effort = bestEffort(biomass);
      rows.add(new double[] {biomass, effort, yieldFrom(biomass, effort)});
    }
    return new Table(
        "economics.dimey",
        "The effort that earns most in one season, at each biomass (DIMEY)",
        List.of(
            new Table.Column("biomass", "Biomass", "catch"),
            new Table.Column("effort", "Effort", "effort"),
            new Table.Column("yield", "Catch", "catch")),
        rows);
  }

  private double steadyBiomass(double effort) {
    return Math.max(0, alpha(effort) / beta());
  }

  private double marginalRent(double biomass, double effort) {
    double alpha = alpha(effort);
    double crowding = beta() * biomass;
    double growth = growth(alpha);
    double growthSlope =
        Math.abs(alpha) < SMALL ? 0.5 + alpha / 3 : (StrictMath.exp(alpha) - growth) / alpha;
    double marginalYield =
        q
            / beta()
            * (StrictMath.log1p(crowding * growth)
                - q * effort * crowding * growthSlope / (1 + crowding * growth));
    return price * marginalYield - cost;
  }

  private double alpha(double effort) {
    return r - q * effort;
  }

  private double beta() {
    return r / capacity;
  }

  private static double growth(double alpha) {
    return Math.abs(alpha) < SMALL
        ? 1 + alpha / 2 + alpha * alpha / 6
        : StrictMath.expm1(alpha) / alpha;
  }
}
