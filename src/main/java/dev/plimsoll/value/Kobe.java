package dev.plimsoll.value;

import java.util.List;

/**
 * The names of the four sectors of the Kobe plot. Where their borders lie is for a policy to say.
 */
public final class Kobe {
  public static final List<String> SECTORS = List.of("green", "yellow", "orange", "red");

  private Kobe() {}

  public static String sector(boolean overfished, boolean overfishing) {
    if (overfished) {
      return overfishing ? "red" : "yellow";
    }
    return overfishing ? "orange" : "green";
  }
}
