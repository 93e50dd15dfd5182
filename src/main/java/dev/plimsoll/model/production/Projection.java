package dev.plimsoll.model.production;

import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bootstrap's stocks at the start of the year advised on, which rules and reports can ask about
 * any constant catch. Each has its own r, K and reference points. There is no process error.
 */
public final class Projection implements Fact {
  public static final String NAME = "surplus_production.projection";

  private static final int HALVINGS = 50;

  /**
   * The stock at the start of one year, with the catch going on through it.
   *
   * @param biomassRatio B/Bmsy
   */
  public record Outlook(
      Spread biomassRatio,
      double green,
      double notOverfished,
      double noOverfishing,
      double belowLimit) {}

  private final List<Population> replicates;
  private final double[] starts;
  private final Borders borders;
  private final Origin origin;

  Projection(List<Population> replicates, double[] interim, Borders borders, Origin origin) {
    this.replicates = replicates;
    this.starts = replicates.stream().mapToDouble(each -> each.biomassAfter(interim)).toArray();
    this.borders = borders;
    this.origin = origin;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return Numbers.rounded(replicates.size()) + " bootstrap replicates";
  }

  /** The outlook after one year of the catch, after two, and so on. */
  public List<Outlook> outlooks(double caught, int years) {
    double[] biomass = starts.clone();
    List<Outlook> outlooks = new ArrayList<>();
    for (int year = 0; year < years; year++) {
      Arrays.setAll(biomass, i -> replicates.get(i).next(biomass[i], caught));
      outlooks.add(outlook(biomass, caught));
    }
    return outlooks;
  }

  /** The chance that any of so many years of the catch leaves biomass under Blim. */
  public double risk(double caught, double years) {
    int fallen = 0;
    for (int i = 0; i < starts.length; i++) {
      Population population = replicates.get(i);
      double limit = borders.limit(population);
      double biomass = starts[i];
      for (int year = 0; year < years; year++) {
        biomass = population.next(biomass, caught);
        if (biomass < limit) {
          fallen++;
          break;
        }
      }
    }
    return (double) fallen / starts.length;
  }

  /** The largest constant catch whose risk is within that given; 0 if none is. */
  public double largestCatchWithin(double allowedRisk, double years) {
    double safe = 0;
    // No stock can give more than it holds after a year's growth.
    double unsafe =
        IntStream.range(0, starts.length)
            .mapToDouble(i -> replicates.get(i).next(starts[i], 0))
            .max()
            .orElse(0);
    if (risk(0, years) > allowedRisk) {
      return 0;
    }
    // Risk rises in steps, and only halving keeps to the safe side of a step.
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (safe + unsafe) / 2;
      if (risk(middle, years) <= allowedRisk) {
        safe = middle;
      } else {
        unsafe = middle;
      }
    }
    return safe;
  }

  private Outlook outlook(double[] biomass, double caught) {
    double[] ratios = new double[biomass.length];
    int green = 0, notOverfished = 0, noOverfishing = 0, belowLimit = 0;
    for (int i = 0; i < biomass.length; i++) {
      Population population = replicates.get(i);
      ratios[i] = biomass[i] / population.biomassAtMsy();
      boolean plentiful = ratios[i] >= borders.overfished();
      boolean light = caught <= borders.overfishing() * population.harvestRateAtMsy() * biomass[i];
      green += plentiful && light ? 1 : 0;
      notOverfished += plentiful ? 1 : 0;
      noOverfishing += light ? 1 : 0;
      belowLimit += biomass[i] < borders.limit(population) ? 1 : 0;
    }
    double all = biomass.length;
    return new Outlook(
        Spread.of(ratios), green / all, notOverfished / all, noOverfishing / all, belowLimit / all);
  }
}
