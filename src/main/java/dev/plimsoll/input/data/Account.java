package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The notes and warnings that come of reading one table. */
final class Account {
  private static final int MOST_LINES_LISTED = 5;

  private final Headed table;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Integer> skipped = new ArrayList<>();

  Account(Headed table, Options options) {
    this.table = table;
    if (!table.grid().sheet().isEmpty()) {
      note("sheet " + BadInputException.quote(table.grid().sheet()));
    }
    for (Node filter : options.where()) {
      List<String> texts = filter.items().stream().map(Node::text).toList();
      note(
          "rows where "
              + filter.key()
              + " is "
              + (texts.isEmpty() ? "empty" : Words.listed(texts)));
    }
    table.titles().forEach(this::skip);
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String code, String message) {
    warnings.add(new Warning(code, table.grid().where() + ": " + message));
  }

  void skip(Row row) {
    skipped.add(row.line());
  }

  void include(Figures figures) {
    notes.addAll(figures.notes());
    warnings.addAll(figures.warnings());
  }

  List<Warning> warnings() {
    return warnings;
  }

  Reading reading() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(table.grid().notes());
    if (!skipped.isEmpty()) {
      all.add(
          "skipped as titles, totals or notes: "
              + (skipped.size() == 1 ? "line " : "lines ")
              + skipped.stream()
                  .sorted()
                  .limit(MOST_LINES_LISTED)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + (skipped.size() > MOST_LINES_LISTED
                  ? " and " + (skipped.size() - MOST_LINES_LISTED) + " more"
                  : ""));
    }
    return new Reading(table.grid().where().file(), all);
  }
}
