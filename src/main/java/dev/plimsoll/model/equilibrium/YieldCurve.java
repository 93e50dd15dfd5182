package dev.plimsoll.model.equilibrium;

import java.util.List;

/**
 * Sustainable yield against effort. The catch rate is a − bE in Schaefer's form, and its logarithm
 * is in Fox's.
 */
public record YieldCurve(boolean fox, double a, double b) {
  public static final List<String> FORMS = List.of("schaefer", "fox");

  public static YieldCurve of(String form, double a, double b) {
    return new YieldCurve(form.equals("fox"), a, b);
  }

  public String form() {
    return fox ? "fox" : "schaefer";
  }

  public double catchRate(double effort) {
    return fox ? StrictMath.exp(a - b * effort) : Math.max(0, a - b * effort);
  }

  public double yieldAt(double effort) {
    return effort * catchRate(effort);
  }

  public double effortAtMsy() {
    return fox ? 1 / b : a / (2 * b);
  }

  public double msy() {
    return yieldAt(effortAtMsy());
  }

  /** The effort that brings the catch rate down to this. */
  public double effortAtCatchRate(double rate) {
    return (a - (fox ? StrictMath.log(rate) : rate)) / b;
  }
}
