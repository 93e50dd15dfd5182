package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which columns of a table were not read, and warns of those that might have served. */
final class UnusedColumns {
  private UnusedColumns() {}

  static void report(
      HeadedTable table,
      Map<String, List<Heading>> columns,
      TableOptions options,
      DeclaredSeries declared,
      ReadingNotes notes) {
    Set<String> filters =
        options.where().stream().map(each -> Words.key(each.key())).collect(Collectors.toSet());
    List<Heading> unused =
        table.headings().stream()
            .filter(each -> !each.text().isEmpty())
            .filter(each -> each.column() > 0 || !Columns.countsRows(table, each))
            .filter(each -> columns.values().stream().noneMatch(used -> used.contains(each)))
            .filter(
                each -> !filters.contains(Words.key(each.text())) && !WrittenUnits.headsUnits(each))
            .toList();
    if (unused.isEmpty()) {
      return;
    }
    notes.note("not used: " + listed(unused));
    Set<String> named =
        options.columns().stream()
            .map(each -> Columns.require(each, declared))
            .map(name -> declared.isIndex(name) ? Columns.CPUE : name)
            .collect(Collectors.toSet());
    for (String name : List.of(Columns.CATCH, Columns.CPUE, Columns.EFFORT)) {
      List<Heading> taken =
          columns.entrySet().stream()
              .filter(
                  each ->
                      name.equals(Columns.CPUE)
                          ? declared.isIndex(each.getKey())
                          : each.getKey().equals(name))
              .flatMap(each -> each.getValue().stream())
              .toList();
      List<Heading> rivals =
          unused.stream()
              .filter(
                  each ->
                      taken.isEmpty()
                          ? Columns.resembled(each).equals(Optional.of(name))
                          : Columns.rivals(each, name, taken.get(0)))
              .toList();
      if (named.contains(name) || rivals.isEmpty()) {
        continue;
      }
      if (taken.isEmpty()) {
        notes.warn(
            "unused-column",
            listed(rivals)
                + " may be "
                + name
                + ", but "
                + (rivals.size() > 1 ? "were" : "was")
                + " not used. Choose it if it is."
                + SettingHint.of("columns: {%1$s: HEADING} or {%1$s: none}".formatted(name)));
      } else {
        notes.warn(
            "column-passed-over",
            name
                + " was read from "
                + listed(taken)
                + ", and "
                + listed(rivals)
                + (rivals.size() > 1 ? " were" : " was")
                + " passed over. Say which is meant."
                + SettingHint.of("columns: {" + name + ": HEADING}"));
      }
    }
  }

  private static String listed(List<Heading> headings) {
    return Words.listed(headings.stream().map(Heading::text).distinct().toList());
  }
}
