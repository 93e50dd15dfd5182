package dev.plimsoll.engine;

import java.util.Locale;

/** With file and line, it orders the alternatives for one name, and rules that do not interact. */
public enum Stage {
  /** What is too old or cannot be right is dealt with before any other rule can act on it. */
  SCREENING,
  /** A rule that names no stage comes as early as it can. */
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
