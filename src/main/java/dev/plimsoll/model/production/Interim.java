package dev.plimsoll.model.production;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.model.Task;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import java.util.stream.IntStream;

/**
 * The catches of the years between the data and the year advised on.
 *
 * @param assumed how many of them were not given, and repeat the last catch
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Interim(double[] catches, int assumed) {
  private static final int MOST_YEARS = 200;

  /** The same catches, with a report of the assumed ones that the data replaced. */
  static Interim of(Task task, Findings findings) {
    new InterimCatches(task).reportReplaced(findings, 0);
    return of(task);
  }

  static Interim of(Task task) {
    Series known = task.stock().history().catches().orElseThrow();
    int first = known.last() + 1;
    int advised = task.stock().year().orElse(first);
    if (advised - first > MOST_YEARS) {
      throw new BadInputException(
          task.request().where(),
          "The catches end in " + known.last() + ", and the advice is for " + advised + ".",
          "Check the year and the data's calendar.");
    }
    InterimCatches given = new InterimCatches(task);
    return new Interim(
        IntStream.range(first, advised)
            .mapToDouble(year -> given.in(year).orElse(known.latest()))
            .toArray(),
        (int) IntStream.range(first, advised).filter(year -> given.in(year).isEmpty()).count());
  }
}
