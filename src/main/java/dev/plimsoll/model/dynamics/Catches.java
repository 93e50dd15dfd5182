package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Task;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;
import java.util.Arrays;

/** An unbroken run of yearly catches, of which some are above zero. */
public final class Catches {
  public static final int MOST_YEARS = 1000;

  private final Series series;
  private final double[] relative;
  private final double largest;

  private Catches(Series series) {
    this.series = series;
    this.largest = series.max();
    this.relative = Arrays.stream(series.numbers()).map(each -> each / largest).toArray();
  }

  /** The stock's catches as they were read, or the reason why the model cannot run. */
  public static Series series(Task task) {
    return task.stock()
        .history()
        .catches()
        .orElseThrow(
            () ->
                new BadInputException(
                    task.request().where(),
                    task.request().model() + " needs a catch for each year.",
                    "Add a catch column to the data, or remove the model."));
  }

  /** The stock's catches, or the reason why the model cannot run on them. */
  public static Catches of(Task task) {
    String model = task.request().model();
    Series series = series(task);
    Location where = series.origin().where().orElse(task.request().where());
    for (int year = series.first(); year < series.last(); year++) {
      if (!series.points().containsKey(year)) {
        throw new BadInputException(
            where,
            "There is no catch for " + year + ", and " + model + " needs one for each year.",
            "Fill it in, with 0 if nothing was caught, or start the data after the gap.");
      }
    }
    if (series.max() == 0) {
      throw new BadInputException(
          where,
          "Every catch is 0, so " + model + " can learn nothing of the stock's size.",
          "Check the catch column, or remove the model.");
    }
    if (series.count() > MOST_YEARS) {
      throw new BadInputException(
          where,
          "There are "
              + series.count()
              + " years of catch; "
              + model
              + " takes "
              + MOST_YEARS
              + ".",
          "Start the data later.");
    }
    return new Catches(series);
  }

  public int firstYear() {
    return series.first();
  }

  public int lastYear() {
    return series.last();
  }

  public int years() {
    return relative.length;
  }

  /** The largest catch, in the stock's unit. */
  public double largest() {
    return largest;
  }

  /** Each catch over the largest. Working in these, a model gives one answer in any unit. */
  public double[] relative() {
    return relative.clone();
  }
}
