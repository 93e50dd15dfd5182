package dev.plimsoll.model;

import java.util.List;

/** A method that turns a stock's data into estimates and diagnostics. */
public interface Model {
  /** Its key under {@code models}, and the owner of its values. */
  String name();

  /** What a stock file may set. */
  List<Option> options();

  /** Whether it reads a policy's parameter that no rule need read. */
  default boolean reads(String parameter) {
    return false;
  }

  /** Refuses, with a {@code BadInputException}, input that the method cannot take. It is quick. */
  void check(Task task);

  /** Calculates, on a task that was checked. A poor fit is reported for the rules to judge. */
  void run(Task task, Findings findings);
}
