package dev.plimsoll.io.table;

/**
 * The last sentence of a message, which gives its cure as it is typed in a stock file. A form has
 * an input for the same cure, and leaves the sentence out.
 */
public final class SettingHint {
  private static final String START = " In a stock file, write ";

  private SettingHint() {}

  public static String of(String setting) {
    return START + setting + " beside file.";
  }

  public static String without(String message) {
    int start = message.lastIndexOf(START);
    return start < 0 ? message : message.substring(0, start);
  }
}
