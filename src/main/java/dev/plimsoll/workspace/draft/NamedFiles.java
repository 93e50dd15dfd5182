package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The files that a command names for a new stock, and what it says to read in them.
 *
 * @param sheets each is read from every file that has it; with none, sheets are suggested
 * @param columns each is a heading, or {@code ROLE=HEADING}; they take the place of the columns
 *     that are suggested for their role
 */
public record NamedFiles(List<Path> files, List<String> sheets, List<String> columns) {
  private static final Location COLUMN = Location.of("--column");

  /** The tables to read, and the sheets that could have served where the user named none. */
  record Tables(List<Source> sources, List<String> otherSheets) {}

  /** The tables in the files, each of which is known by its reference from the stock. */
  Tables tables(Map<String, DataFile> byReference) {
    List<Source> sources = new ArrayList<>();
    List<String> otherSheets = new ArrayList<>();
    Set<String> found = new HashSet<>();
    byReference.forEach(
        (reference, file) -> {
          List<Preview> all = Preview.of(file, Long.MAX_VALUE).tables();
          List<Preview> named = new ArrayList<>();
          for (String sheet : sheets) {
            Optional<Preview> shown =
                all.stream()
                    .filter(each -> Words.folded(each.sheet()).equals(Words.folded(sheet)))
                    .findFirst();
            if (shown.isPresent() || byReference.size() == 1) {
              named.add(shown.orElseGet(() -> Preview.of(file, sheet)));
              found.add(sheet);
            }
          }
          List<Preview> tables = named.isEmpty() ? Suggestions.tablesIn(all) : named;
          if (named.isEmpty()) {
            all.stream()
                .filter(each -> Suggestions.isUseful(each) && !tables.contains(each))
                .map(Preview::title)
                .forEach(otherSheets::add);
          }
          (tables.isEmpty() ? List.of(likeliest(all)) : tables)
              .forEach(table -> sources.add(new Source(reference, table, selection(table))));
        });
    requireAll(sheets, found::contains, "--sheet", "No file has the sheet ");
    requireAll(
        columns,
        typed ->
            sources.stream()
                .anyMatch(source -> source.preview().column(heading(typed)).isPresent()),
        "--column",
        "No table that is read has the column ");
    return new Tables(Suggestions.together(sources), otherSheets);
  }

  private static Preview likeliest(List<Preview> tables) {
    return tables.stream()
        .filter(each -> !each.years().isEmpty())
        .findFirst()
        .orElse(tables.get(0));
  }

  private Selection selection(Preview table) {
    Map<String, List<Preview.Column>> byRole = new LinkedHashMap<>();
    for (String typed : columns) {
      table
          .column(heading(typed))
          .ifPresent(
              column ->
                  byRole
                      .computeIfAbsent(role(typed, table), role -> new ArrayList<>())
                      .add(column));
    }
    Selection chosen = Suggestions.forTable(table);
    Map<String, List<String>> kept = new LinkedHashMap<>(chosen.columns());
    kept.keySet()
        .removeIf(
            name ->
                byRole.keySet().stream()
                    .anyMatch(
                        role ->
                            role.equals(name) || (Columns.isIndex(role) && Columns.isIndex(name))));
    kept.values()
        .removeIf(
            names ->
                byRole.values().stream()
                    .flatMap(List::stream)
                    .anyMatch(each -> names.contains(each.name())));
    chosen = chosen.withColumns(kept);
    for (Map.Entry<String, List<Preview.Column>> role : byRole.entrySet()) {
      chosen = Suggestions.with(chosen, role.getKey(), role.getValue());
    }
    return chosen;
  }

  private static String role(String typed, Preview table) {
    return statedRole(typed)
        .or(() -> Suggestions.roleByTitle(table))
        .orElseThrow(
            () ->
                new BadInputException(
                    COLUMN,
                    "Nothing says what "
                        + BadInputException.quote(typed)
                        + " holds in "
                        + table.title()
                        + ".",
                    "Write catch=, effort=, cpue= or year= before it."));
  }

  private static Optional<String> statedRole(String typed) {
    return typed.contains("=")
        ? Columns.nameOf(Heading.of(0, typed.split("=", 2)[0]))
        : Optional.empty();
  }

  private static String heading(String typed) {
    return statedRole(typed).isPresent() ? typed.split("=", 2)[1].strip() : typed;
  }

  private static void requireAll(
      List<String> typed, Predicate<String> found, String flag, String cause) {
    for (String each : typed) {
      if (!found.test(each)) {
        throw new BadInputException(
            Location.of(flag), cause + BadInputException.quote(each) + ".", "Check its spelling.");
      }
    }
  }
}
