package dev.plimsoll.model.economics;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Roots;
import dev.plimsoll.model.equilibrium.YieldCurve;
import dev.plimsoll.value.Table;
import java.util.List;
import java.util.stream.IntStream;

/** The long-run economics of a fishery: rent is price × yield − cost × effort. */
public record GordonSchaefer(YieldCurve curve, double price, double cost) {
  private static final int CURVE_POINTS = 60;
  private static final String A = "yield_curve.a";
  private static final String B = "yield_curve.b";
  private static final String PRICE = "price";
  private static final String COST = "cost_per_effort";

  /** The economics on Schaefer's or Fox's curve of intercept a and slope −b. */
  public static GordonSchaefer on(String form, double a, double b, double price, double cost) {
    return new GordonSchaefer(YieldCurve.of(form, a, b), price, cost);
  }

  /** Whether the first unit of effort on an unfished stock earns more than it costs. */
  public boolean pays() {
    return price * curve.catchRate(0) > cost;
  }

  public double rentAt(double effort) {
    return price * curve.yieldAt(effort) - cost * effort;
  }

  public double effortAtMey() {
    if (!pays()) {
      return 0;
    }
    if (!curve.fox()) {
      return (price * curve.a() - cost) / (2 * price * curve.b());
    }
    // In x = bE the marginal rent is p e^(a − x) (1 − x) − c, which falls through 0 by x = 1.
    return Roots.between(x -> price * StrictMath.exp(curve.a() - x) * (1 - x) - cost, 0, 1)
            .orElseThrow()
        / curve.b();
  }

  /** Infinite on Fox's curve if effort is free. */
  public double effortAtOpenAccess() {
    return pays() ? curve.effortAtCatchRate(cost / price) : 0;
  }

  /** The values named {@code economics.*}, and the table {@code economics.curves}. */
  public Findings findings() {
    Findings findings = new Findings("economics");
    double effort = effortAtMey();
    String effortMey = "economics.effort_mey";
    if (pays() && !curve.fox()) {
      findings.number(
          "effort_mey",
          effort,
          "(price × yield_curve.a − cost_per_effort) / (2 × price × yield_curve.b)",
          PRICE,
          COST,
          A,
          B);
    } else {
      findings.number("effort_mey", effort);
    }
    String rate =
        (curve.fox() ? "exp" : "") + "(yield_curve.a − yield_curve.b × economics.effort_mey)";
    findings.number("mey", curve.yieldAt(effort), effortMey + " × " + rate, effortMey, A, B);
    reportMoney("mey", curve.yieldAt(effort), effort, findings);
    findings.number("effort_msy", curve.effortAtMsy());
    findings.number("msy", curve.msy());
    reportMoney("msy", curve.msy(), curve.effortAtMsy(), findings);

    double open = effortAtOpenAccess();
    if (Double.isFinite(open)) {
      findings.number("effort_open_access", open);
      findings.number("yield_open_access", curve.yieldAt(open));
    } else {
      findings.absent(
          "effort_open_access", "On Fox's curve, effort that costs nothing always pays.");
    }
    findings.keep(curves(Double.isFinite(open) ? open : 0));
    return findings;
  }

  private void reportMoney(String point, double yield, double effort, Findings findings) {
    String yieldName = "economics." + point;
    String revenue = "economics.revenue_" + point;
    String effortName = "economics.effort_" + point;
    findings.number("revenue_" + point, price * yield, "price × " + yieldName, PRICE, yieldName);
    findings.number(
        "rent_" + point,
        rentAt(effort),
        revenue + " − " + COST + " × " + effortName,
        revenue,
        COST,
        effortName);
  }

  private Table curves(double openAccess) {
    double reach =
        curve.fox() ? Math.max(3 / curve.b(), 1.1 * openAccess) : 2 * curve.effortAtMsy();
    return new Table(
        "economics.curves",
        "Sustainable yield, revenue and cost against effort",
        List.of(
            new Table.Column("effort", "Effort", "effort"),
            new Table.Column("yield", "Yield", "catch"),
            new Table.Column("revenue", "Revenue", "currency"),
            new Table.Column("cost", "Cost", "currency")),
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> reach * i / CURVE_POINTS)
            .mapToObj(e -> new double[] {e, curve.yieldAt(e), price * curve.yieldAt(e), cost * e})
            .toList());
  }
}
