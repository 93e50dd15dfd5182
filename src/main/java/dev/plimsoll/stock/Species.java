package dev.plimsoll.stock;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;

/**
 * One species of a mixed fishery. Its estimates, its biology and its {@code catch_share} are among
 * the stock's values, named {@code ID.TERM}; its maturity is the series {@code ID.maturity}.
 *
 * @param name its id
 * @param title its name for people
 */
public record Species(String name, String title, Origin origin) implements Fact {
  @Override
  public String summary() {
    return title;
  }
}
