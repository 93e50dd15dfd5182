package dev.plimsoll.input.data;

import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import java.util.Collection;
import java.util.regex.Pattern;

/** Tells the rows of a table from the totals and notes around them. */
final class TotalsAndNotes {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand |sub-? ?)?(totals?|totale|totaal|totaux|sum|summe|suma|somme|gesamt|mean|average|avg|median"
              + "|min|max|minimum|maximum|sd|all years|overall|promedio|moyenne|mittelwert"
              + "|итого|всего|جمع|مجموع|کل|میانگین|المجموع|合计|合計)(?![\\p{L}]).*");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?s)([#*†`]|(sources?|notes?|quelle|fuente|منبع|ماخذ)(?![\\p{L}])|fao\\.).*");

  private TotalsAndNotes() {}

  /** Whether a row that has no year or age can be left out with no loss of data. */
  static boolean isMargin(Row row, Collection<Heading> figures) {
    return figures.stream().noneMatch(heading -> row.cell(heading.column()).isNumber())
        || isNote(row)
        || Wording.of(row.filled().get(0)) == Wording.TOTAL
        || row.filled().stream().anyMatch(text -> SUMMARY.matcher(Words.folded(text)).matches());
  }

  static boolean isNote(Row row) {
    return NOTE.matcher(Words.folded(row.filled().get(0))).matches();
  }

  /** Whether a row's words say that it sums up others, or is no part of their sum. */
  static boolean isSummary(Row row) {
    return row.cells().stream().map(cell -> Wording.of(cell.text())).anyMatch(Wording::isNoPart);
  }
}
