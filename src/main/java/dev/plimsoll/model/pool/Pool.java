package dev.plimsoll.model.pool;

import dev.plimsoll.model.Findings;
import dev.plimsoll.stock.Species;
import dev.plimsoll.stock.Stock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pools the species' fishing mortality, biomass and natural mortality (Fazli et al.). */
public record Pool(Stock stock) {
  /** The terms of the values {@code pool.*} that it gives. */
  public static final List<String> TERMS = List.of("f", "m", "biomass", "fishable_biomass");

  private static final String SHARE = "catch_share";

  /** The mean F of the species that have one, weighted by their shares of the catch; or NaN. */
  public double mortality() {
    return mean("f", SHARE);
  }

  /** How hard a species is fished beside the pool. One whose F is unknown is fished as hard. */
  public double efficiency(Species species) {
    double efficiency = value(species, "f") / mortality();
    return Double.isFinite(efficiency) ? efficiency : 1;
  }

  /** A species' share of the catch over the mean share. */
  public double weight(Species species) {
    return value(species, SHARE) * stock.species().size() / sum(SHARE);
  }

  /** The values {@code pool.*}, and each species' {@code efficiency} and {@code weight}. */
  public Findings findings() {
    Findings findings = new Findings("pool");
    if (stock.species().isEmpty()) {
      return findings;
    }
    reportMean("f", SHARE, findings);
    reportMean("m", "biomass", findings);
    reportSum("biomass", findings);
    if (having("fishable_biomass").size() == stock.species().size()) {
      reportSum("fishable_biomass", findings);
    }
    findings.restOn(names(stock.species(), SHARE));
    for (Species species : stock.species()) {
      Findings own = findings.of(species.name());
      own.number("weight", weight(species));
      String f = species.name() + ".f";
      if (stock.values().has(f) && mortality() > 0) {
        own.number("efficiency", efficiency(species), f + " / pool.f", f, "pool.f");
      } else {
        own.number("efficiency", efficiency(species));
      }
    }
    return findings;
  }

  private void reportSum(String term, Findings findings) {
    List<String> names = names(having(term), term);
    if (!names.isEmpty()) {
      findings.number(term, sum(term), String.join(" + ", names), names.toArray(String[]::new));
    }
  }

  private void reportMean(String term, String weight, Findings findings) {
    List<Species> known = having(term, weight);
    String products =
        known.stream()
            .map(each -> each.name() + "." + term + " × " + each.name() + "." + weight)
            .collect(Collectors.joining(" + "));
    findings.number(
        term,
        mean(term, weight),
        "(" + products + ") / (" + String.join(" + ", names(known, weight)) + ")",
        Stream.concat(names(known, term).stream(), names(known, weight).stream())
            .toArray(String[]::new));
  }

  private double mean(String term, String weight) {
    List<Species> known = having(term, weight);
    return known.stream().mapToDouble(each -> value(each, term) * value(each, weight)).sum()
        / known.stream().mapToDouble(each -> value(each, weight)).sum();
  }

  private double sum(String term) {
    return having(term).stream().mapToDouble(each -> value(each, term)).sum();
  }

  /** By id, so that the order of the stock file changes no digit. */
  private List<Species> having(String... terms) {
    return stock.species().stream()
        .filter(each -> Arrays.stream(terms).noneMatch(term -> Double.isNaN(value(each, term))))
        .sorted(Comparator.comparing(Species::name))
        .toList();
  }

  private double value(Species species, String term) {
    return stock.values().number(species.name() + "." + term).orElse(Double.NaN);
  }

  private static List<String> names(List<Species> species, String term) {
    return species.stream().map(each -> each.name() + "." + term).toList();
  }
}
