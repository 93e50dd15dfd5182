package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Findings;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Kobe;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The stocks that a production model's data allow, at the start of the year advised on. Rules and
 * reports can ask them about any constant catch. Each has its own curve and reference points.
 */
public class StockProjection implements Fact {
  public static final String TERM = "projection";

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

  private final String model;
  private final List<Replicate> replicates;
  private final StatusThresholds borders;
  private final IntervalLevel level;
  private final Origin origin;

  public StockProjection(
      String model,
      List<Replicate> replicates,
      StatusThresholds borders,
      IntervalLevel level,
      Origin origin) {
    this.level = level;
    this.model = model;
    this.replicates = List.copyOf(replicates);
    this.borders = borders;
    this.origin = origin;
  }

  /** Offers itself to the rules, with the chance of each sector. */
  public void report(Findings findings) {
    List<String> sectors = replicates.stream().map(borders::sector).toList();
    for (String sector : Kobe.SECTORS) {
      findings.number(
          "p_" + sector, (double) Collections.frequency(sectors, sector) / sectors.size());
    }
    findings.offer(this);
    findings.keep(ProductionTables.replicates(model, replicates));
  }

  @Override
  public String name() {
    return model + "." + TERM;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return Numbers.rounded(replicates.size())
        + (hasProcessError() ? " stocks drawn from the fit" : " bootstrap replicates");
  }

  public List<Replicate> replicates() {
    return replicates;
  }

  public IntervalLevel level() {
    return level;
  }

  /** Whether its stocks have good and bad years. */
  public boolean hasProcessError() {
    return replicates.get(0).curve().continuous();
  }

  /** The outlook after one year of the catch, after two, and so on. */
  public List<Outlook> outlooks(double caught, int years) {
    double[] biomass = replicates.stream().mapToDouble(Replicate::start).toArray();
    List<Outlook> outlooks = new ArrayList<>();
    for (int year = 0; year < years; year++) {
      int now = year;
      Arrays.setAll(biomass, i -> replicates.get(i).next(biomass[i], caught, now));
      outlooks.add(outlook(biomass, caught));
    }
    return outlooks;
  }

  /** The chance that any of so many years of the catch leaves biomass under Blim. */
  public double risk(double caught, double years) {
    return (double) replicates.stream().filter(each -> each.falls(caught, years)).count()
        / replicates.size();
  }

  /** The largest constant catch whose risk is within that given; 0 if none is. */
  public double largestCatchWithin(double allowedRisk, double years) {
    if (risk(0, years) > allowedRisk) {
      return 0;
    }
    double safe = 0;
    // No stock can give more than it holds and grows.
    double unsafe =
        replicates.stream()
            .mapToDouble(
                each -> each.start() + each.curve().biomassAtMsy() * each.curve().rateAtMsy())
            .max()
            .orElse(0);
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
      Replicate.References references = replicates.get(i).references();
      ratios[i] = biomass[i] / references.biomass();
      boolean plentiful = ratios[i] >= borders.overfished();
      boolean light = caught <= borders.overfishing() * references.rate() * biomass[i];
      green += plentiful && light ? 1 : 0;
      notOverfished += plentiful ? 1 : 0;
      noOverfishing += light ? 1 : 0;
      belowLimit += biomass[i] < references.limit() ? 1 : 0;
    }
    double all = biomass.length;
    return new Outlook(
        level.of(ratios), green / all, notOverfished / all, noOverfishing / all, belowLimit / all);
  }
}
