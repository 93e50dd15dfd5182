package dev.plimsoll.stock;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Kobe;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.stream.IntStream;

/** An assessment's draws of the biomass ratio and the fishing ratio, for one year. */
public final class RatioDraws implements Fact {
  private final double[] biomass;
  private final double[] fishing;
  private final Origin origin;

  public RatioDraws(double[] biomass, double[] fishing, Origin origin) {
    this.biomass = biomass.clone();
    this.fishing = fishing.clone();
    this.origin = origin;
  }

  @Override
  public String name() {
    return "assessment.draws";
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return Numbers.rounded(biomass.length) + " draws";
  }

  /** The share that lie in a Kobe sector, with its borders at these ratios. */
  public double share(String sector, double overfishedUnder, double overfishingOver) {
    long count =
        IntStream.range(0, biomass.length)
            .filter(
                i ->
                    Kobe.sector(biomass[i] < overfishedUnder, fishing[i] > overfishingOver)
                        .equals(sector))
            .count();
    return (double) count / biomass.length;
  }
}
