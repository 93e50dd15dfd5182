package dev.plimsoll.io.table;

import java.util.Locale;
import java.util.Set;

/** Tells the rows that look ahead from those that record. It must be shown the rows in order. */
public final class ProjectedRows {
  private static final Set<String> WORDS =
      Set.of(
          "forecast", "forecasts", "fore", "projected", "projection", "projections", "proj", "prj");
  private static final int LONGEST = 30;

  private boolean underTitle;

  /** Whether a row says that it is projected, or stands under a line that says only that. */
  public boolean holds(Row row) {
    boolean says = false;
    boolean figures = false;
    for (Row.Cell cell : row.cells()) {
      figures |= cell.isNumber();
      says |= !cell.isNumber() && says(cell.text());
    }
    if (!figures && row.filled().size() == 1) {
      underTitle = says;
    }
    return says || underTitle;
  }

  /** The word may stand alone, or in brackets after a year. */
  public static boolean says(String text) {
    String word = text.substring(text.indexOf('(') + 1);
    return word.length() > 2
        && text.length() <= LONGEST
        && "fFpP".indexOf(word.charAt(0)) >= 0
        && WORDS.contains(word.replaceAll("[).:*]+$", "").toLowerCase(Locale.ROOT));
  }
}
