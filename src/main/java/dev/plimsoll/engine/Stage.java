package dev.plimsoll.engine;

import java.util.Locale;

/** The order in which rules get their turn. Within a stage it is the order of the files. */
public enum Stage {
  /** What is too old or cannot be right is dealt with before any other rule can act on it. */
  SCREENING,
  /** A rule that names no stage fires as soon as its conditions hold. */
  ANY,
  EVIDENCE,
  RELIABILITY,
  ADOPTION,
  ESTIMATES,
  FORECAST,
  STATUS,
  TIER,
  ABC,
  CEILING,
  TAC,
  EFFORT,
  NOTES,
  /** A policy's clauses, which take their turns among the others by what they read and set. */
  CLAUSE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
