package dev.plimsoll.input.draft;

import dev.plimsoll.input.assessment.Format;
import dev.plimsoll.input.assessment.PosteriorDraws;
import dev.plimsoll.input.assessment.StandardGraphs;
import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.table.Book;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a data file seems to hold, for a user to confirm. It is made even if no column is known.
 *
 * @param sheets those of a workbook; none for a text file
 * @param rows the first few, each with a text under each heading
 * @param suggested the columns that were recognised, the sheet shown, and the calendar if it shows
 */
public record Preview(
    DataFile file,
    Kind kind,
    List<String> sheets,
    List<String> headings,
    List<List<String>> rows,
    Selection suggested) {

  /** The sorts of file. */
  public enum Kind {
    YEARS_DOWN,
    YEARS_ACROSS,
    ASSESSMENT
  }

  private static final int ROWS_SHOWN = 8;

  /** Looks at a sheet, or else at the one that is most like a table of catches. */
  public static Preview of(DataFile file, Optional<String> sheet) {
    Map<String, String> options = new HashMap<>();
    if (Format.of(file) != Format.TABLE) {
      return new Preview(
          file,
          Kind.ASSESSMENT,
          List.of(),
          List.of(),
          List.of(),
          new Selection(Map.of(), Map.of(), options));
    }
    Book book = Book.read(file, Optional.empty());
    Headed table =
        sheet
            .map(name -> List.of(book.sheet(Node.typed("sheet", name, file.where()))))
            .orElseGet(book::filled)
            .stream()
            .map(grid -> Columns.table(grid, List.of()))
            .reduce((best, next) -> next.score() > best.score() ? next : best)
            .orElseThrow();
    if (book.sheetNames().size() > 1 || sheet.isPresent()) {
      options.put("sheet", table.grid().sheet());
    }
    List<Row> rows = table.rows().stream().limit(ROWS_SHOWN).toList();
    Kind kind = kindOf(table);
    Map<String, String> columns = new LinkedHashMap<>();
    Stream<String> years = Columns.yearsAcross(table.headings()).stream().map(Heading::text);
    if (kind == Kind.YEARS_DOWN) {
      Map<String, Heading> known = recognised(table);
      known.forEach((name, heading) -> columns.put(name, heading.text()));
      columns.values().removeIf(String::isEmpty);
      years =
          Stream.ofNullable(known.get(Columns.YEAR))
              .flatMap(year -> rows.stream().map(row -> row.text(year.column())));
    }
    if (years.anyMatch(text -> Years.looksSolarHijri(Years.of(text).orElse(0)))) {
      options.put("calendar", "solar-hijri");
    }
    return new Preview(
        file,
        kind,
        book.sheetNames(),
        table.headings().stream().map(Heading::text).toList(),
        rows.stream()
            .map(row -> table.headings().stream().map(each -> row.text(each.column())).toList())
            .toList(),
        new Selection(columns, Map.of(), options));
  }

  private static Kind kindOf(Headed table) {
    if (Math.max(StandardGraphs.known(table.headings()), PosteriorDraws.known(table.headings()))
        >= Headed.CONVINCING) {
      return Kind.ASSESSMENT;
    }
    return Columns.yearsAcross(table.headings()).isEmpty() ? Kind.YEARS_DOWN : Kind.YEARS_ACROSS;
  }

  private static Map<String, Heading> recognised(Headed table) {
    try {
      return Columns.recognised(table);
    } catch (BadInputException twoAlike) {
      // The user chooses between them; a draft with neither says why it cannot be read.
      return Map.of();
    }
  }
}
