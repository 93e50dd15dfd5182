package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * What stocks take from outside their files: the TAC and ABC approved for the year before.
 *
 * @param revision rises whenever the values of some stock may have changed
 * @param lookup the values of a stock for its year, which may be none
 */
public record CarriedValues(LongSupplier revision, Function<Stock, List<Value>> lookup) {
  public static final CarriedValues NONE = new CarriedValues(() -> 0, stock -> List.of());

  /** Reads a stock; first without the values, since it takes that to know its year. */
  public Dossier load(Function<Choices, Dossier> reader, Choices choices) {
    Dossier plain = reader.apply(choices);
    List<Value> values = lookup.apply(plain.stock());
    return values.isEmpty() ? plain : reader.apply(choices.carrying(values));
  }
}
