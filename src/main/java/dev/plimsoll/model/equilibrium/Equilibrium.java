package dev.plimsoll.model.equilibrium;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Regresses the catch rate, or its logarithm, on effort (Taghavimotlagh et al.). */
public final class Equilibrium implements Model {
  private static final int FEWEST_FOR_A_TEST = 3;

  /** By degrees of freedom. Finding one takes longer than all the rest of a fit. */
  private static final Map<List<Double>, Double> T_QUANTILES = new ConcurrentHashMap<>();

  /** One year's effort and catch rate. */
  private record Observation(int year, double effort, double rate) {}

  @Override
  public String name() {
    return "equilibrium";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.choice("form", YieldCurve.FORMS, "The yield curve; schaefer by default"));
  }

  @Override
  public void check(Task task) {
    History history = task.stock().history();
    if (history.effort().isEmpty() || history.indices().size() != 1) {
      throw new BadInputException(
          task.request().where(),
          "The equilibrium model needs effort, and either catch or one cpue, in the same years.",
          "Add those columns to the data, or remove the model.");
    }
    Optional<Observation> barren =
        observations(history).stream().filter(each -> each.rate() == 0).findFirst();
    if (isFox(task) && barren.isPresent()) {
      throw new BadInputException(
          task.request().whereIs("form"),
          "The catch rate of " + barren.get().year() + " is 0, and Fox's form takes its logarithm.",
          "Leave that year's cells empty if it was not fished, or use form: schaefer.");
    }
  }

  @Override
  public void run(Task task, Findings findings) {
    History history = task.stock().history();
    List<Observation> years = observations(history);
    boolean fox = isFox(task);
    findings.restOn(List.of(History.CPUE, History.EFFORT));
    findings.label("form", fox ? "fox" : "schaefer");
    findings.number("years", years.size());
    history
        .catches()
        .ifPresent(catches -> findings.number("index_mismatch", mismatch(years, catches)));
    SimpleRegression regression = regress(years, fox);
    if (years.size() < FEWEST_FOR_A_TEST || Double.isNaN(regression.getSlope())) {
      return;
    }
    YieldCurve curve = curve(regression, fox);
    reportFit(regression, IntervalLevel.of(task), findings);
    reportReferencePoints(curve, findings);
    findings.keep(fitTable(years, curve));
    if (years.stream().allMatch(each -> each.rate() > 0)) {
      reportOtherForm(curve(regress(years, !fox), !fox), findings);
    }
  }

  private static boolean isFox(Task task) {
    return task.request().choice("form").filter("fox"::equals).isPresent();
  }

  private static List<Observation> observations(History history) {
    Series effort = history.effort().orElseThrow();
    Series index = history.indices().get(0);
    return index.points().keySet().stream()
        .filter(effort.points()::containsKey)
        .map(year -> new Observation(year, effort.at(year), index.at(year)))
        .toList();
  }

  private static SimpleRegression regress(List<Observation> years, boolean fox) {
    SimpleRegression regression = new SimpleRegression();
    years.forEach(
        each -> regression.addData(each.effort(), fox ? StrictMath.log(each.rate()) : each.rate()));
    return regression;
  }

  private static YieldCurve curve(SimpleRegression regression, boolean fox) {
    return new YieldCurve(fox, regression.getIntercept(), -regression.getSlope());
  }

  /** How far the index is from catch over effort, as a share of the larger. MSY takes its scale. */
  private static double mismatch(List<Observation> years, Series catches) {
    List<Observation> caught =
        years.stream().filter(each -> catches.points().containsKey(each.year())).toList();
    double implied = caught.stream().mapToDouble(each -> each.rate() * each.effort()).sum();
    double landed = caught.stream().mapToDouble(each -> catches.at(each.year())).sum();
    return Math.abs(implied - landed) / Math.max(implied, landed);
  }

  private static void reportFit(SimpleRegression fit, IntervalLevel level, Findings findings) {
    double freedom = fit.getN() - 2.0;
    TDistribution student = new TDistribution(null, freedom);
    double t =
        T_QUANTILES.computeIfAbsent(
            List.of(freedom, level.chance()),
            unused -> student.inverseCumulativeProbability((1 + level.chance()) / 2));
    reportInterval("a", fit.getIntercept(), t * fit.getInterceptStdErr(), findings);
    reportInterval("b", -fit.getSlope(), t * fit.getSlopeStdErr(), findings);
    findings.number("r_squared", fit.getRSquare());
    double ratio = Math.abs(fit.getSlope()) / fit.getSlopeStdErr();
    findings.number("p_value", Double.isNaN(ratio) ? 1 : 2 * student.cumulativeProbability(-ratio));
    findings.number("ss_regression", fit.getRegressionSumSquares());
    findings.number("ss_residual", fit.getSumSquaredErrors());
    findings.number("ss_total", fit.getTotalSumSquares());
    findings.number("df_residual", freedom);
    findings.number("ms_residual", fit.getMeanSquareError());
    findings.number("f_statistic", ratio * ratio);
  }

  private static void reportInterval(String term, double estimate, double half, Findings findings) {
    findings.number(term, estimate);
    findings.number(term + "_lower", estimate - half);
    findings.number(term + "_upper", estimate + half);
  }

  private static void reportReferencePoints(YieldCurve curve, Findings findings) {
    if (curve.b() <= 0) {
      return;
    }
    String a = "equilibrium.a";
    String b = "equilibrium.b";
    if (curve.fox()) {
      findings.number("effort_msy", curve.effortAtMsy(), "1 / " + b, b);
      findings.number("msy", curve.msy(), "exp(" + a + " − 1) / " + b, a, b);
    } else {
      findings.number("effort_msy", curve.effortAtMsy(), a + " / (2 × " + b + ")", a, b);
      findings.number("msy", curve.msy(), a + "² / (4 × " + b + ")", a, b);
    }
    findings.number(
        "cpue_msy",
        curve.msy() / curve.effortAtMsy(),
        curve.fox() ? "exp(" + a + " − 1)" : a + " / 2",
        a);
  }

  private static void reportOtherForm(YieldCurve other, Findings findings) {
    if (other.b() > 0) {
      findings.label("other_form", other.form());
      findings.number("other_msy", other.msy());
      findings.number("other_effort_msy", other.effortAtMsy());
      findings.number("other_cpue_msy", other.msy() / other.effortAtMsy());
    }
  }

  private static Table fitTable(List<Observation> years, YieldCurve curve) {
    return new Table(
        "equilibrium.fit",
        "Catch rate against effort",
        List.of(
            new Table.Column("year", "Year", Term.DATE),
            new Table.Column("effort", "Effort", "effort"),
            new Table.Column("observed", "Observed", "index"),
            new Table.Column("fitted", "Fitted", "index")),
        years.stream()
            .map(y -> new double[] {y.year(), y.effort(), y.rate(), curve.catchRate(y.effort())})
            .toList());
  }
}
