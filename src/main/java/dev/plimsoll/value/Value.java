package dev.plimsoll.value;

/** A fact that is one number, one word or one yes-or-no. */
public sealed interface Value extends Fact permits Quantity, Label, Flag {
  /** The value as a {@code Double}, a {@code String} or a {@code Boolean}. */
  Object content();

  /** The content as it is typed in a file: every digit, and no separators. */
  default String typed() {
    return this instanceof Quantity quantity ? Numbers.plain(quantity.value()) : summary();
  }

  /** The same content under another name and origin. */
  default Value as(String name, Origin origin) {
    return of(name, content(), origin);
  }

  /** The value that holds a number, a boolean or text. */
  static Value of(String name, Object content, Origin origin) {
    if (content instanceof Number number) {
      return new Quantity(name, number.doubleValue(), origin);
    }
    if (content instanceof Boolean flag) {
      return new Flag(name, flag, origin);
    }
    return new Label(name, content.toString(), origin);
  }
}
