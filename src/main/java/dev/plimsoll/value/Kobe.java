package dev.plimsoll.value;

/**
 * The names of the four sectors of the Kobe plot. Where their borders lie is for a policy to say.
 */
public final class Kobe {
  private Kobe() {}

  public static String sector(boolean overfished, boolean overfishing) {
    if (overfished) {
      return overfishing ? "red" : "yellow";
    }
    return overfishing ? "orange" : "green";
  }
}
