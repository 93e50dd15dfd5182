package dev.plimsoll.report;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.simulation.Performance;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Statistic;
import dev.plimsoll.simulation.Tuning;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results for one stock in one scenario, in words, with the policies side by side.
 *
 * @param results one for each policy
 */
public record SimulationWords(List<Simulation> results) {
  public static final String NO_FISHING = "No fishing";

  /** The statistics that are also shown for the first years and the last. */
  private static final List<Statistic> BY_PERIOD = List.of(Statistic.RISK_3, Statistic.MEAN_CATCH);

  private static final Set<Stage> SETTING_THE_TAC =
      Set.of(Stage.ANY, Stage.TIER, Stage.ABC, Stage.CEILING, Stage.TAC, Stage.CLAUSE);

  /** One stock's results, a scenario at a time. */
  public static List<SimulationWords> byScenario(List<Simulation> results) {
    return results.stream()
        .collect(
            Collectors.groupingBy(Simulation::scenario, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(SimulationWords::new)
        .toList();
  }

  /** The risk, the catch and its swing. */
  public static String sentence(Simulation result) {
    Performance found = result.performance();
    Function<Statistic, String> shown =
        statistic -> statistic.show(found.value(statistic), result.stock().units());
    double risk = found.value(Statistic.RISK_3);
    double unavoidable = result.unfished().value(Statistic.RISK_3);
    double unadvised = found.value(Statistic.NO_ADVICE);
    String lead =
        result.scenario().equals(SimulationSettings.BASE)
            ? "Under"
            : "In the scenario " + result.scenario() + ", under";
    String danger =
        risk == 0
            ? "the stock never falls under %s in %s"
                .formatted(result.limit(), Simulation.futuresInWords(result.futures()))
            : "the stock is under %s in %s of futures in the worst year, %s, and at some time in %s"
                .formatted(
                    result.limit(),
                    shown.apply(Statistic.RISK_3),
                    found.years().stream()
                        .filter(year -> year.risk() == risk)
                        .findFirst()
                        .orElseThrow()
                        .year(),
                    shown.apply(Statistic.RISK_2));
    return "%s %s %s; the catch averages %s and swings by %s a year.%s%s"
        .formatted(
            lead,
            result.policy(),
            danger,
            shown.apply(Statistic.MEAN_CATCH),
            shown.apply(Statistic.AAV),
            unavoidable >= 0.05
                ? " Even with no fishing, the risk in the worst year is "
                    + Statistic.RISK_3.show(unavoidable, result.stock().units())
                    + "."
                : "",
            unadvised >= 0.05
                ? " In "
                    + shown.apply(Statistic.NO_ADVICE)
                    + " of the years the policy gives no advice, and the last TAC stays."
                : "");
  }

  /** What was tuned, and whether it holds on fresh futures. */
  public static String sentence(Tuning tuning) {
    DoubleFunction<String> shown =
        value ->
            Double.isNaN(value)
                ? "absent"
                : tuning.target().statistic().show(value, tuning.fresh().get(0).stock().units());
    return "%s = %s just meets %s%s, with %s on the futures that it was tuned on. On fresh futures, which are those reported here, it gives %s%s."
        .formatted(
            tuning.parameter(),
            Numbers.plain(tuning.value()),
            tuning.target().text(),
            tuning.fresh().size() > 1 ? " in every scenario" : "",
            shown.apply(tuning.tunedResult()),
            shown.apply(tuning.freshResult()),
            tuning.target().metBy(tuning.freshResult())
                ? ""
                : ", and so misses the target: leave a margin, or use more futures");
  }

  /** One stock's main figures in one paragraph, for a record. */
  public static String brief(List<Simulation> results) {
    Simulation first = results.get(0);
    String warnings =
        results.stream()
            .flatMap(each -> each.warnings().stream())
            .map(Warning::code)
            .distinct()
            .collect(Collectors.joining(", "));
    return byScenario(results).stream()
        .map(SimulationWords::briefly)
        .collect(
            Collectors.joining(
                " ",
                "Simulated in %s of %s, with the limit at %s. "
                    .formatted(
                        Simulation.futuresInWords(first.futures()),
                        Words.counted(first.performance().years().size(), "year"),
                        first.limit().replace("its limit of ", "")),
                warnings.isEmpty() ? "" : " Warnings: " + warnings + "."));
  }

  private String briefly() {
    return results.stream()
        .map(
            each -> {
              Function<Statistic, String> shown =
                  statistic ->
                      statistic.show(each.performance().value(statistic), each.stock().units());
              return "%s has a risk of %s in the worst year, a mean catch of %s and a swing of %s"
                  .formatted(
                      each.policy(),
                      shown.apply(Statistic.RISK_3),
                      shown.apply(Statistic.MEAN_CATCH),
                      shown.apply(Statistic.AAV));
            })
        .collect(Collectors.joining("; ", "In the scenario " + scenario() + ", ", "."));
  }

  /** What all scenarios and policies of a stock have in common. */
  public static List<String> shared(
      List<Simulation> results, Function<Simulation, List<String>> lines) {
    return lines.apply(results.get(0)).stream()
        .filter(line -> results.stream().allMatch(each -> lines.apply(each).contains(line)))
        .toList();
  }

  public static List<String> warningsOf(Simulation result) {
    return result.warnings().stream().map(Warning::message).toList();
  }

  public String scenario() {
    return results.get(0).scenario();
  }

  /** This scenario's lines that are not among the shared ones. A policy's own bear its name. */
  public List<String> own(Function<Simulation, List<String>> lines, List<String> shared) {
    List<String> common = shared(results, lines);
    return Stream.concat(
            common.stream().filter(line -> !shared.contains(line)),
            results.stream()
                .flatMap(
                    each ->
                        lines.apply(each).stream()
                            .filter(line -> !common.contains(line))
                            .map(line -> each.policy() + ": " + line)))
        .toList();
  }

  /** The statistics, with a column for each policy and one for no fishing. */
  public WordTable table() {
    List<Performance> columns =
        Stream.concat(
                results.stream().map(Simulation::performance), Stream.of(results.get(0).unfished()))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Statistic statistic : Statistic.values()) {
      if (statistic != Statistic.MEAN_RENT || columns.get(0).get(statistic).isPresent()) {
        rows.add(row(statistic.title(), statistic, columns, Performance::values));
      }
      if (BY_PERIOD.contains(statistic) && columns.get(0).years().size() > Performance.LATE_YEARS) {
        rows.add(
            row(
                "… in the first " + Performance.EARLY_YEARS + " years",
                statistic,
                columns,
                Performance::early));
        rows.add(
            row(
                "… in the last " + Performance.LATE_YEARS + " years",
                statistic,
                columns,
                Performance::late));
      }
    }
    return new WordTable(
        Stream.of(
                Stream.of("Measure"),
                results.stream().map(Simulation::policy),
                Stream.of(NO_FISHING))
            .flatMap(Function.identity())
            .toList(),
        rows);
  }

  /** The tiers that decided, or the empty text. */
  public static String tiers(Simulation result) {
    return result.tiers().entrySet().stream()
        .map(tier -> tier.getKey() + " in " + share(tier.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** The rules that set the ABC or the TAC, and any other that fired only at times. */
  public static WordTable rules(Simulation result) {
    return new WordTable(
        List.of("Rule", "Decisions"),
        result.rules().stream()
            .filter(
                use ->
                    use.share() > 0
                        && (setsCatch(use.rule())
                            || (use.share() < 1
                                && use.rule().stage().compareTo(Stage.RELIABILITY) <= 0
                                && use.rule().stage() != Stage.EVIDENCE)))
            .map(use -> List.of(use.rule().name(), share(use.share())))
            .toList());
  }

  /** The rules that could have set the ABC or the TAC, and so were not put to the test. */
  public static List<String> neverFired(Simulation result) {
    return result.rules().stream()
        .filter(use -> use.share() == 0 && setsCatch(use.rule()))
        .map(use -> use.rule().name())
        .toList();
  }

  private static boolean setsCatch(RuleDefinition rule) {
    return SETTING_THE_TAC.contains(rule.stage())
        && (rule.stage() != Stage.TIER
            || rule.signature().sets().stream()
                .anyMatch(name -> name.matches("tier_level|f_tier|f_ramp|\\w*abc")));
  }

  private static String share(double share) {
    return Statistic.RISK_1.show(share, Units.DEFAULT);
  }

  private List<String> row(
      String title,
      Statistic statistic,
      List<Performance> columns,
      Function<Performance, Map<Statistic, Performance.Measured>> period) {
    return Stream.concat(
            Stream.of(title),
            columns.stream()
                .map(
                    each ->
                        Optional.ofNullable(period.apply(each).get(statistic))
                            .map(found -> cell(statistic, found))
                            .orElse(statistic == Statistic.REBUILT ? "never" : "-")))
        .toList();
  }

  private String cell(Statistic statistic, Performance.Measured found) {
    String value = statistic.show(found.value(), results.get(0).stock().units());
    if (!(found.error() > 1e-9 * Math.abs(found.value()))) {
      return value;
    }
    double error = (value.endsWith("%") ? 100 : 1) * found.error();
    return value + " ± " + Numbers.rounded(error, error < 1 ? 1 : 2);
  }
}
