package dev.plimsoll.value;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A named, finite number. */
public record Quantity(String name, double value, Origin origin) implements Value {
  public Quantity {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " would be " + value + ", which is not a number");
    }
    // Adding zero turns -0.0 into 0.0, which Drools would otherwise index apart.
    value += 0.0;
  }

  /** This name with a bound's number, and with the bound in its formula. */
  public Quantity heldTo(Quantity most) {
    UnaryOperator<String> least =
        text -> "min(" + (text.isEmpty() ? typed() : text) + ", " + most.name + ")";
    return new Quantity(
        name,
        most.value,
        new Origin(
            origin.kind(),
            origin.detail(),
            origin.where(),
            least.apply(origin.formula()),
            Stream.concat(origin.inputs().stream(), Stream.of(most.name)).distinct().toList(),
            origin.working().isEmpty() ? "" : least.apply(origin.working()),
            origin.year(),
            origin.own()));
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
