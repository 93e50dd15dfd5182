package dev.plimsoll.problem;

/**
 * A place in a user's input.
 *
 * @param file the file as the user would name it, or a flag such as {@code --set}
 * @param line counted from 1; 0 where the whole file is meant
 */
public record Location(String file, int line) {
  public static Location of(String file) {
    return new Location(file, 0);
  }

  public Location atLine(int other) {
    return new Location(file, other);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
