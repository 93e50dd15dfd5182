package dev.plimsoll.stock;

/**
 * What is believed of a positive number before the data: that it is lognormal.
 *
 * @param sd the standard deviation of its logarithm
 */
public record Prior(double median, double sd) {
  /** How many standard deviations a logarithm is above the median's. */
  public double distance(double log) {
    return (log - StrictMath.log(median)) / sd;
  }

  public double logSd() {
    return StrictMath.log(sd);
  }
}
