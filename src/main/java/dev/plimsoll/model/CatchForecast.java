package dev.plimsoll.model;

import dev.plimsoll.value.Fact;

/**
 * A model's account of the year advised on, which turns a fishing mortality into a catch and back.
 */
public interface CatchForecast extends Fact {
  double catchAt(double f);

  /** NaN if no F takes so much. */
  double mortalityCatching(double caught);
}
