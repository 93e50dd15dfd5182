package dev.plimsoll.model.production;

/**
 * The natural logarithm, of which a search takes hundreds of thousands. {@code StrictMath}'s is a
 * call out of Java, and {@code Math}'s differs between processors. This one is plain arithmetic.
 */
final class Logarithm {
  private static final int FRACTION_BITS = 52;
  private static final int TABLE_BITS = 8;
  private static final int SPARE_BITS = FRACTION_BITS - TABLE_BITS;
  private static final int ENTRIES = 1 << TABLE_BITS;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN_2 = StrictMath.log(2);
  private static final double[] LOGS = new double[ENTRIES];
  private static final double[] INVERSES = new double[ENTRIES];

  static {
    for (int i = 0; i < ENTRIES; i++) {
      double entry = 1 + (double) i / ENTRIES;
      LOGS[i] = StrictMath.log(entry);
      INVERSES[i] = 1 / entry;
    }
  }

  private Logarithm() {}

  /**
   * Takes that of each number. With x = 2^k c (1 + z) and c from the table, z is so small that five
   * terms give ln(1 + z).
   */
  static void ofEach(double[] numbers, double[] logs) {
    for (int i = 0; i < numbers.length; i++) {
      double x = numbers[i];
      long bits = Double.doubleToRawLongBits(x);
      long nearest = (bits - ONE + (1L << (SPARE_BITS - 1))) >> SPARE_BITS;
      int entry = (int) nearest & (ENTRIES - 1);
      long k = nearest >> TABLE_BITS;
      double scaled = Double.longBitsToDouble(bits - (k << FRACTION_BITS));
      double z = (scaled - (1 + entry * (1.0 / ENTRIES))) * INVERSES[entry];
      double square = z * z;
      double rest = square * (z * (1.0 / 3) - 0.5 + square * (z * 0.2 - 0.25));
      logs[i] =
          x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE
              ? (int) k * LN_2 + LOGS[entry] + (z + rest)
              : StrictMath.log(x);
    }
  }
}
