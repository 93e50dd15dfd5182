package dev.plimsoll.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * A made-up stock, and a policy that extends a shipped one with made-up clauses. Many of them lack
 * a value, and some go in a circle, as real drafts do.
 *
 * @param policy may list the rule file {@code local}, which is {@link #RULES}
 */
public record RandomCase(String stock, String policy) {
  /** Rules in the style of earlier releases, which declare nothing. */
  public static final String RULES =
      """
      rule "A red stock is held to three quarters"
          @stage("ceiling")
          @says("The stock is red, so the TAC is at most {ceiling.red}.")
          @formula("0.75 × abc")
      when
          Quantity( name == "abc" )
          Label( name == "kobe", value == "red" )
      then
          advice.calculate("ceiling.red");
      end

      rule "The TAC is at most thrice the last"
          @says("The TAC may be at most three times the last.")
      when
          Quantity( name == "previous_tac", value > 0, $previous : value )
          not Flag( name == "overfished", value == false )
      then
          String name = "ceiling.history";
          advice.conclude(name, 3 * $previous);
      end
      """;

  private static final List<String> PARENTS =
      words(
          "five-tier five-tier five-tier five-tier five-tier-mey npfmc npfmc pfmc-40-10 ices-msy ices-msy"
              + " ices-rb ices-rfb ices-chr ices-2-over-3 japan-1a japan-2 mafmc islope dcac"
              + " northeast-arctic-cod ramp-clauses ramp-20-35 custom common");
  private static final List<String> WEIGHTS =
      words(
          "abc abc abc biomass biomass msy previous_tac catch ofl b_msy b_40 fishable_biomass"
              + " previous_abc tac tac_buffered b_100 abc_high dead_abc");
  private static final List<String> RATES =
      words("f_msy f_msy f_40 m f f_proxy f_tier f_abc f_ofl");
  private static final List<String> RATIOS =
      words(
          "depletion depletion b_ratio b_ratio_at_advice f_ratio tier_ratio index_ratio effort_cut");
  private static final List<String> SET_WEIGHTS =
      words(
          "abc abc abc tac tac ceiling.a ceiling.a ceiling.b tac_limited tac_start tac_ceiling b_lim"
              + " b_msy b_trigger msy biomass fishable_biomass ofl");
  private static final List<String> SET_RATES =
      words("f_abc f_abc f_abc f_tier f_tier f_msy f_proxy m");

  public static RandomCase draw(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String parent = pick(PARENTS, random);
    return new RandomCase(stock(parent, random), policy(parent, random));
  }

  private static String policy(String parent, Random random) {
    StringBuilder policy = new StringBuilder("extends: " + parent + "\nparameters:\n");
    policy.append("  management_buffer: ").append(random.nextInt(3) / 10.0).append('\n');
    policy.append(random.nextInt(4) == 0 ? "  max_increase: 0.15\n  max_decrease: 0.2\n" : "");
    policy.append(random.nextInt(8) == 0 ? "  mixed_fishery: pooled\n" : "");
    if (parent.equals("ices-msy")) {
      policy.append(pick(List.of("", "", "  f_decimals: 2\n", "  trigger_lag: 1\n"), random));
    } else if (parent.equals("npfmc") && random.nextInt(4) == 0) {
      policy.append("  alpha: {from: {2027: 0.3}}\n");
    } else if (parent.equals("custom")) {
      policy.append(
          "control_rule: {indicator: %s, points: [[0.1, 0], [0.9, 1]], %s}\n"
              .formatted(
                  pick(words("depletion b_ratio"), random),
                  pick(
                      List.of("times: [f_msy], gives: f_abc", "times: [msy], gives: abc"),
                      random)));
    }
    policy.append(random.nextInt(5) == 0 ? "rules: [local]\n" : "");
    policy.append(
        random.nextInt(5) == 0
            ? "allocation: {tac: [{id: north, share: 0.3}, {id: south}]}\n"
            : "");
    int clauses = random.nextInt(4);
    policy.append(clauses > 0 ? "clauses:\n" : "");
    for (int i = 0; i < clauses; i++) {
      policy.append("- ").append(clause(random)).append('\n');
    }
    return policy.toString();
  }

  private static String clause(Random random) {
    boolean ofRate = random.nextInt(4) == 0;
    String target = pick(ofRate ? SET_RATES : SET_WEIGHTS, random);
    String input = other(ofRate ? RATES : WEIGHTS, target, random);
    String ratio = pick(RATIOS, random);
    String to =
        switch (random.nextInt(8)) {
          case 0 -> "0";
          case 1 -> "%s * ramp(%s, 0.1, 0, 0.8, 1)".formatted(input, ratio);
          case 2 -> ofRate ? "0.9" : "catch_at(" + pick(RATES, random) + ")";
          case 3 -> ofRate ? input : "limit_change(" + input + ", previous_tac, 20%, 20%)";
          default -> number(0.3, 1.4, random) + " * " + input;
        };
    String when =
        switch (random.nextInt(7)) {
          case 0, 1 -> "known(" + input + ")";
          case 2 -> "known(%s) and %s < %s".formatted(ratio, ratio, number(0.2, 1.2, random));
          case 3 ->
              pick(
                  List.of("kobe == 'red'", "kobe != 'red'", "year > 2030", ratio + " > 0.5"),
                  random);
          default -> "";
        };
    return "{set: %s, %sto: \"%s\"}"
        .formatted(target, when.isEmpty() ? "" : "when: \"" + when + "\", ", to);
  }

  private static String stock(String parent, Random random) {
    Map<String, String> given = new LinkedHashMap<>();
    boolean forecast = random.nextInt(4) == 0;
    boolean mixed = !forecast && random.nextInt(5) == 0;
    boolean fitted = !forecast && !mixed && random.nextInt(5) == 0;
    double chance = forecast || fitted ? 0.12 : pick(List.of(0.3, 0.6, 0.9), random);
    for (String name : words("biomass fishable_biomass b_msy b_40")) {
      maybe(given, name, 1500, 6000, chance, random);
    }
    maybe(given, "b_100", 8000, 12000, chance, random);
    maybe(given, "b_lim", 500, 3500, 0.4, random);
    for (String name : words("f_40 f_35 f_0_1 m f")) {
      maybe(given, name, 0.1, 0.6, chance, random);
    }
    maybe(given, "f_msy", 0.1, 0.9, fitted ? chance : 0.75, random);
    for (String name : words("u_msy u_msy_harmonic u depletion")) {
      maybe(given, name, 0.1, 0.6, chance / 2, random);
    }
    for (String name : words("msy ofl expected_catch catch")) {
      maybe(given, name, 300, 900, chance / (name.equals("msy") ? 1 : 2), random);
    }
    maybe(given, "cpue_msy", 0.7, 1.5, chance, random);
    maybe(given, "previous_tac", 0, random.nextInt(10) == 0 ? 0 : 1200, 0.75, random);
    maybe(given, "previous_abc", 300, 1200, parent.startsWith("ices") ? 0.9 : 0.3, random);
    String own =
        switch (parent) {
          case "ices-msy" ->
              "b_trigger: 4000"
                  + (random.nextBoolean() ? ", f_msy_low: 0.08, f_msy_high: 0.95" : "");
          case "japan-1a" -> "b_ban: 300";
          case "pfmc-40-10" -> "assessment_year: 2023";
          case "ices-rb", "ices-rfb", "ices-chr", "ices-2-over-3" ->
              "length_ratio: 0.9, harvest_rate_target: 500"
                  + (random.nextBoolean() ? ", discard_rate: 0.3, discard_survival: 0.5" : "");
          default -> "vessels: 20";
        };
    if (parent.equals("pfmc-40-10") || parent.equals("mafmc")) {
      maybe(given, "ofl", 300, 900, 0.9, random);
    }
    boolean data = fitted || random.nextInt(3) > 0;
    List<String> models = new ArrayList<>();
    if (forecast) {
      models.add(forecast(random));
    }
    if (fitted) {
      models.add(
          pick(
              List.of(
                  "surplus_production: {bootstrap: 0}",
                  "surplus_production: {bootstrap: 40}",
                  "equilibrium: {}",
                  "catch_msy: {resilience: medium, trials: 2000}"),
              random));
    }
    return "name: Made up\nyear: 2026\nestimates: {%s, %s}\n%s%s%s%s"
        .formatted(
            own,
            given.entrySet().stream()
                .map(each -> each.getKey() + ": " + each.getValue())
                .collect(Collectors.joining(", ")),
            data ? data(random) : "",
            mixed ? species(random) : "",
            models.isEmpty() ? "" : "models: {" + String.join(", ", models) + "}\n",
            random.nextInt(5) == 0 ? "economics: {price: 10, cost_per_effort: 4}\n" : "");
  }

  private static String forecast(Random random) {
    List<String> rows = new ArrayList<>();
    for (int age = 1; age <= 4; age++) {
      rows.add(
          "{age: %s, m: 0.2, maturity: %s, weight: %s, selectivity: %s, numbers: %s}"
              .formatted(
                  age,
                  Math.min(1, (age - 1) / 2.0),
                  0.4 * age,
                  Math.min(1, age / 3.0),
                  random.nextInt(300_000, 3_000_000)));
    }
    return "age_structured: {numbers_year: 2025, interim_catch: {2025: 400}, recruits: 2000000, f_before_spawning: %s, table: [%s]}"
        .formatted(pick(words("0 0.3"), random), String.join(", ", rows));
  }

  /** Twenty years of a Schaefer stock, fished down and then let grow. */
  private static String data(Random random) {
    List<String> rows = new ArrayList<>();
    double biomass = 7000;
    double hardest = random.nextDouble(0.1, 0.35);
    for (int year = 0; year < 20; year++) {
      double caught = biomass * (0.05 + hardest * Math.sin(year / 8.0));
      double cpue = biomass / 4000 * random.nextDouble(0.95, 1.05);
      rows.add(
          String.format(
              Locale.ROOT,
              "{year: %d, catch: %.1f, effort: %.1f}",
              2006 + year,
              caught,
              caught / cpue));
      biomass += 0.45 * biomass * (1 - biomass / 8000) - caught;
    }
    return "data: [" + String.join(", ", rows) + "]\n";
  }

  private static String species(Random random) {
    return words("anchovy sprat").stream()
        .map(
            id ->
                "{id: %s, catch_share: %s, estimates: {biomass: %s, f: %s, f_40: %s, m: 0.3}}"
                    .formatted(
                        id,
                        number(1, 5, random),
                        number(800, 3000, random),
                        number(0.2, 0.6, random),
                        number(0.1, 0.5, random)))
        .collect(Collectors.joining(", ", "species: [", "]\n"));
  }

  private static void maybe(
      Map<String, String> given,
      String name,
      double low,
      double high,
      double chance,
      Random random) {
    if (random.nextDouble() < chance) {
      given.put(name, number(low, high, random));
    }
  }

  private static String number(double low, double high, Random random) {
    return String.format(
        Locale.ROOT, high > 100 ? "%.0f" : "%.2f", low + (high - low) * random.nextDouble());
  }

  private static String other(List<String> names, String than, Random random) {
    return pick(names.stream().filter(name -> !name.equals(than)).toList(), random);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
