package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the rows of a table from the totals and notes around them. */
final class Margins {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand |sub-? ?)?(totals?|totale|totaal|totaux|sum|summe|suma|somme|gesamt|mean|average|avg|median"
              + "|min|max|minimum|maximum|sd|all years|overall|promedio|moyenne|mittelwert"
              + "|итого|всего|جمع|مجموع|کل|میانگین|المجموع|合计|合計)(?![\\p{L}]).*");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(grand |sub-? ?)?totals?( -.*|:|( \\S+){0,2})|sum|mean|average|جمع( کل)?|مجموع");
  private static final Pattern NOTE =
      Pattern.compile("([#*†`]|(sources?|notes?|quelle|fuente|منبع|ماخذ)(?![\\p{L}])|fao\\.).*");

  private Margins() {}

  /** Whether a row that has no year or age can be left out with no loss of data. */
  static boolean isMargin(Row row, Collection<Heading> figures) {
    List<String> texts = row.filled().stream().map(Words::folded).toList();
    return figures.stream().noneMatch(heading -> row.cell(heading.column()).isNumber())
        || NOTE.matcher(texts.get(0)).matches()
        || texts.stream().anyMatch(text -> SUMMARY.matcher(text).matches());
  }

  /** Whether a row is labelled as the total of others, which a sum must not count again. */
  static boolean isTotal(Row row) {
    return row.cells().stream()
        .anyMatch(
            cell ->
                cell.text().length() > 2
                    && Character.isLetter(cell.text().charAt(0))
                    && TOTAL.matcher(Words.folded(cell.text())).matches());
  }
}
