package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.RuleDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up the futures as they come in, and keeps no decision. */
final class Tally {
  /** The bands are of the first futures only, so that they take a fixed amount of memory. */
  private static final int MOST_IN_BANDS = 2000;

  private static final int SINGLES = 3;

  private final int firstYear;
  private final PeriodTally all;
  private final PeriodTally early;
  private final PeriodTally late;
  private final double[][] biomass;
  private final double[][] caught;
  private final List<Performance.Single> singles = new ArrayList<>();
  private final Map<String, Integer> rules = new HashMap<>();
  private final Map<String, Integer> tiers = new TreeMap<>();
  private Optional<Dossier> firstUnadvised = Optional.empty();
  private int futures;
  private int decisions;

  Tally(Experiment experiment) {
    int years = experiment.years();
    this.firstYear = experiment.firstYear();
    this.all = new PeriodTally(0, years, experiment.futures());
    this.early = new PeriodTally(0, Math.min(years, Performance.EARLY_YEARS), experiment.futures());
    this.late =
        new PeriodTally(Math.max(0, years - Performance.LATE_YEARS), years, experiment.futures());
    this.biomass = new double[years][Math.min(experiment.futures(), MOST_IN_BANDS)];
    this.caught = new double[years][biomass[0].length];
  }

  void add(Trajectory future) {
    Stream.of(all, early, late).forEach(period -> period.add(future));
    for (int t = 0; futures < MOST_IN_BANDS && t < biomass.length; t++) {
      biomass[t][futures] = future.biomass(t);
      caught[t][futures] = future.caught(t);
    }
    if (futures++ < SINGLES) {
      singles.add(
          new Performance.Single(
              future.years().stream().map(year -> year.fished().biomass()).toList(),
              future.years().stream().map(year -> year.fished().caught()).toList()));
    }
    for (Ruling ruling : future.rulings()) {
      decisions++;
      ruling.rules().forEach(rule -> rules.merge(rule, 1, Integer::sum));
      ruling.tier().ifPresent(tier -> tiers.merge(tier, 1, Integer::sum));
    }
    firstUnadvised = firstUnadvised.or(future::firstUnadvised);
  }

  Performance performance() {
    return new Performance(
        all.values(firstYear),
        early.values(firstYear),
        late.values(firstYear),
        IntStream.range(0, biomass.length)
            .mapToObj(
                t ->
                    new Performance.Year(
                        firstYear + t, all.risk(t), band(biomass[t]), band(caught[t])))
            .toList(),
        List.copyOf(singles));
  }

  /** The share of the decisions in which a rule fired. */
  double share(RuleDefinition rule) {
    return (double) rules.getOrDefault(rule.name(), 0) / decisions;
  }

  Map<String, Double> tierShares() {
    Map<String, Double> shares = new TreeMap<>();
    tiers.forEach((tier, count) -> shares.put(tier, (double) count / decisions));
    return shares;
  }

  /** The evidence of the first decision that gave no advice. */
  Optional<Dossier> firstUnadvised() {
    return firstUnadvised;
  }

  private static Performance.Band band(double[] sample) {
    return new Performance.Band(
        PeriodTally.quantileOf(sample, 0.05),
        PeriodTally.quantileOf(sample, 0.5),
        PeriodTally.quantileOf(sample, 0.95));
  }
}
