package dev.plimsoll.value;

/** A named, finite number. */
public record Quantity(String name, double value, Origin origin) implements Value {
  public Quantity {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " would be " + value + ", which is not a number");
    }
    // Adding zero turns -0.0 into 0.0, which Drools would otherwise index apart.
    value += 0.0;
  }

  @Override
  public Object content() {
    return value;
  }

  @Override
  public String summary() {
    return Numbers.rounded(value);
  }
}
