package dev.plimsoll.model.age;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a {@link Fishery} of a table's columns, and refuses those that do not go together. */
record FisheryColumns(AgeTable table, ModelRequest request) {
  static final String MEAN_AGES = "mean_f_ages";
  static final String FLEETS = "fleets";
  static final String HELD = "held_fleets";
  static final String F = "_f";
  static final String WEIGHT = "_weight";

  private static final String SELECTIVITY = "selectivity";
  private static final String F_AT_AGE = "f_at_age";
  private static final String CATCH_WEIGHT = "catch_weight";
  private static final String ADD_AGES =
      "Add the ages that F is the mean of, such as mean_f_ages: [2, 6].";

  /** How far from 1 the fleets' largest sum may be, for rounding, and still be a selectivity. */
  private static final double ROUNDING = 1e-3;

  Fishery fishery() {
    List<String> ids = request.ids(FLEETS);
    checkHeld(ids);
    List<Fleet> fleets = ids.isEmpty() ? List.of(whole()) : listed(ids);
    if (request.interval(MEAN_AGES).isEmpty()) {
      Fishery unscaled = new Fishery(fleets, 0, 1);
      double highest =
          IntStream.range(0, table.cells).mapToDouble(unscaled::pattern).max().orElseThrow();
      if (unscaled.holdsFleets() || (!ids.isEmpty() && Math.abs(highest - 1) > ROUNDING)) {
        throw refuse(FLEETS, "The fleets give F at age, which needs mean_f_ages.", ADD_AGES);
      }
      return unscaled;
    }
    ModelRequest.Interval ages = request.interval(MEAN_AGES).orElseThrow();
    if (ages.low() < table.firstAge || ages.high() > table.age(table.ages - 1)) {
      throw refuse(
          MEAN_AGES,
          "mean_f_ages reaches outside the table, whose ages are %s to %s."
              .formatted(table.firstAge, table.age(table.ages - 1)),
          "Give ages that the table has.");
    }
    double scaled = meanF(fleets, false, ages);
    if (scaled == 0) {
      throw refuse(
          MEAN_AGES,
          "No F that can be scaled falls on the ages of mean_f_ages.",
          "Give ages that are fished, by a fleet that is not held.");
    }
    return new Fishery(fleets, meanF(fleets, true, ages), scaled);
  }

  /** Whether F multiplies the column {@code selectivity} just as it stands. */
  boolean selectivityStands() {
    return request.ids(FLEETS).isEmpty() && request.interval(MEAN_AGES).isEmpty();
  }

  private Fleet whole() {
    boolean averaged = request.interval(MEAN_AGES).isPresent();
    if (table.has(F_AT_AGE) && !averaged && !table.has(SELECTIVITY)) {
      throw refuse("table", "The column f_at_age needs mean_f_ages.", ADD_AGES);
    }
    if (table.has(F_AT_AGE) && averaged && table.has(SELECTIVITY)) {
      throw refuseTable("The table has both selectivity and f_at_age.", "Keep one.");
    }
    Fleet whole =
        new Fleet(
            "",
            full(table.has(F_AT_AGE) && averaged ? F_AT_AGE : SELECTIVITY),
            full(table.has(CATCH_WEIGHT) ? CATCH_WEIGHT : "weight"),
            false);
    if (whole.catchesNothing()) {
      throw refuseTable(
          "No age has both a selectivity and a weight.", "Give the ages that are fished.");
    }
    return whole;
  }

  private List<Fleet> listed(List<String> ids) {
    for (String column : List.of(SELECTIVITY, F_AT_AGE, CATCH_WEIGHT)) {
      if (table.has(column)) {
        throw refuseTable(
            "The table has " + column + ", but each fleet has its own F and weight.",
            "Remove the column, or remove fleets.");
      }
    }
    List<String> unread = table.source.unread();
    for (String column : unread) {
      String id = column.substring(0, Math.max(0, column.length() - F.length()));
      if (column.endsWith(F) && unread.contains(id + WEIGHT)) {
        throw refuse(
            FLEETS,
            "The table has the columns of a fleet " + id + ", whose catch would be left out.",
            "Add it to fleets, or remove its columns.");
      }
    }
    return ids.stream().map(this::fleet).toList();
  }

  private Fleet fleet(String id) {
    for (String column : List.of(id + F, id + WEIGHT)) {
      if (!table.has(column)) {
        throw refuse(
            FLEETS,
            "The table has no column " + column + ".",
            "Give each fleet its F at age as ID_f, and its weight at age as ID_weight.");
      }
    }
    double[] pattern = full(id + F);
    double[] weight =
        Arrays.stream(table.column(id + WEIGHT, Range.NOT_NEGATIVE, cell -> pattern[cell] > 0))
            .map(given -> Double.isNaN(given) ? 0 : given)
            .toArray();
    Fleet fleet = new Fleet(id, pattern, weight, request.ids(HELD).contains(id));
    if (fleet.catchesNothing() && Arrays.stream(pattern).sum() > 0) {
      throw refuse(
          FLEETS,
          "The fleet " + id + " has no weight at any age that it fishes.",
          "Give its weights in " + id + WEIGHT + ".");
    }
    return fleet;
  }

  private void checkHeld(List<String> ids) {
    for (String id : request.ids(HELD)) {
      if (!ids.contains(id)) {
        throw refuse(
            HELD, id + " is not among the fleets.", Spelling.cure(id, ids, "List it there."));
      }
    }
    if (!ids.isEmpty() && request.ids(HELD).containsAll(ids)) {
      throw refuse(HELD, "Every fleet is held.", "Leave at least one to follow the advice.");
    }
  }

  private double meanF(List<Fleet> fleets, boolean held, ModelRequest.Interval ages) {
    return fleets.stream()
        .filter(fleet -> fleet.held() == held)
        .mapToDouble(
            fleet ->
                IntStream.range(0, table.cells)
                    .filter(cell -> table.age(cell) >= ages.low() && table.age(cell) <= ages.high())
                    .mapToDouble(cell -> fleet.pattern()[cell])
                    .average()
                    .orElseThrow())
        .sum();
  }

  private double[] full(String column) {
    return table.column(column, Range.NOT_NEGATIVE, cell -> true);
  }

  private BadInputException refuse(String option, String cause, String cure) {
    return new BadInputException(request.whereIs(option), cause, cure);
  }

  private BadInputException refuseTable(String cause, String cure) {
    return new BadInputException(table.source.where(), cause, cure);
  }
}
