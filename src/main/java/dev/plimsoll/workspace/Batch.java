package dev.plimsoll.workspace;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on many stocks at once, and hands over the results in order, holding few in memory. */
public final class Batch {
  private Batch() {}

  /** Does the work for each stock. One bad stock does not stop the others. */
  public static <T> void run(
      List<StockFile> stocks,
      Function<StockFile, T> work,
      Consumer<T> done,
      Consumer<Failure> failed) {
    Futures.inOrder(
        "stocks",
        stocks.size(),
        i -> work.apply(stocks.get(i)),
        (pending, i) -> {
          T result;
          try {
            result = Futures.await(pending);
          } catch (BadInputException refusal) {
            failed.accept(new Failure(stocks.get(i).id(), refusal));
            return;
          }
          done.accept(result);
        });
  }
}
