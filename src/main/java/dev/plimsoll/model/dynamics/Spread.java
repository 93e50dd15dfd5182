package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Findings;

/** A central estimate and the ends of its interval. */
public record Spread(double lower, double median, double upper) {
  /** Reports the ends as the interval of a value. */
  public void report(String term, Findings findings) {
    findings.number(term + "_lower", lower);
    findings.number(term + "_upper", upper);
  }
}
