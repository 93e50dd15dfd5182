package dev.plimsoll.value;

/** A named yes-or-no. */
public record Flag(String name, boolean value, Origin origin) implements Value {
  @Override
  public Object content() {
    return value;
  }

  @Override
  public String summary() {
    return Boolean.toString(value);
  }
}
