package dev.plimsoll.engine;

import java.util.Locale;

/** The order in which rules get their turn. Within a stage it is the order of the files. */
public enum Stage {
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
  NOTES;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
