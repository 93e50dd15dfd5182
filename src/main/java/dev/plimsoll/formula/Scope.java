package dev.plimsoll.formula;

import dev.plimsoll.stock.Series;
import java.util.List;
import java.util.Optional;

/** All that a formula can see of a stock. */
@FunctionalInterface
public interface Scope {
  /** A Double, a String, a Boolean or a Series, if the stock has one of that name. */
  Optional<Object> find(String name);

  /** The same, for a formula that cannot do without it. */
  default Object require(String name) {
    return find(name).orElseThrow(() -> new NoResultException("needs " + name));
  }

  /** The answer of a function that asks what fishing would do. */
  default double forecast(Builtin function, double[] arguments) {
    throw new NoResultException("needs a forecast for " + function.word());
  }

  /** Hears that a series lacks some of the years that a formula asked for. */
  default void gap(Series part, int from, int to) {}

  /** Hears that series which were joined year by year have later figures than this year's. */
  default void endsEarly(List<Series> joined, int last) {}
}
