package dev.plimsoll.value;

/** A named word, such as a tier or a Kobe sector. */
public record Label(String name, String value, Origin origin) implements Value {
  @Override
  public Object content() {
    return value;
  }

  @Override
  public String summary() {
    return value;
  }
}
