package dev.plimsoll.value;

/**
 * Names as signatures write them. One star stands for any text, as in {@code ceiling.*} or {@code
 * *.f_40}. A warning's code, and what is passed over, are names with a prefix.
 */
public final class Names {
  /** Any value. As what a rule sets, it means that this cannot be told. */
  public static final String ANY = "*";

  public static final String WARNING = "warning:";
  public static final String PASSED_OVER = "passed over:";

  private Names() {}

  public static boolean exact(String name) {
    return name.indexOf('*') < 0;
  }

  public static boolean ofValue(String name) {
    return name.indexOf(':') < 0;
  }

  /** Whether two names can mean the same. Any owner's and any term's are taken to differ. */
  public static boolean overlap(String one, String other) {
    if (exact(one) && exact(other)) {
      return one.equals(other);
    }
    if (exact(one)) {
      return overlap(other, one);
    }
    if (ofValue(one) != ofValue(other)) {
      return false;
    }
    String start = start(one);
    String end = end(one);
    if (exact(other)) {
      return other.startsWith(start) && other.endsWith(end);
    }
    return one.equals(ANY)
        || other.equals(ANY)
        || (start.isEmpty() == start(other).isEmpty()
            && (start.startsWith(start(other)) || start(other).startsWith(start))
            && (end.endsWith(end(other)) || end(other).endsWith(end)));
  }

  /** One name after another, with all from the first star to the last as one star. */
  public static String joined(String first, String second) {
    String both = first + second;
    String name = exact(both) ? both : start(both) + ANY + end(both);
    return name.equals("*.*") ? ANY : name;
  }

  private static String start(String name) {
    return name.substring(0, name.indexOf('*'));
  }

  private static String end(String name) {
    return name.substring(name.lastIndexOf('*') + 1);
  }
}
