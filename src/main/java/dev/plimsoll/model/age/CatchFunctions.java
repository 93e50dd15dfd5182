package dev.plimsoll.model.age;

import dev.plimsoll.formula.Builtin;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.CatchForecast;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Range;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** The functions of a formula that ask what fishing would do. */
public final class CatchFunctions {
  private CatchFunctions() {}

  /**
   * By the stock's forecast, or else by Baranov's equation. Throws {@link NoResultException} if
   * there is no answer.
   */
  public static double answer(
      Builtin function,
      double[] arguments,
      Optional<Fact> model,
      DoubleSupplier fishable,
      DoubleSupplier m) {
    double x = arguments[0];
    if (x < 0) {
      throw new NoResultException("gives " + function.word() + " a number under 0");
    }
    Fact forecast = model.orElse(null);
    double result;
    if (function == Builtin.CATCH_AT) {
      result =
          forecast instanceof CatchForecast known
              ? known.catchAt(x)
              : fishable.getAsDouble() * Baranov.harvestRate(x, m.getAsDouble());
    } else if (function == Builtin.F_CATCHING) {
      result =
          forecast instanceof CatchForecast known
              ? known.mortalityCatching(x)
              : Baranov.mortalityFor(
                  x / fishable.getAsDouble(), m.getAsDouble(), Baranov.HIGHEST_F);
    } else if (forecast instanceof Forecast ages) {
      result =
          function == Builtin.SPAWNERS_AT
              ? ages.spawningBiomassAt(x)
              : meanCatch(ages, x, arguments[1]);
    } else {
      throw new NoResultException(
          "needs a forecast for "
              + function.word()
              + ": the model age_structured, with numbers at age");
    }
    if (!Double.isFinite(result)) {
      throw new NoResultException("asks for a catch that the stock cannot give");
    }
    return result;
  }

  private static double meanCatch(Forecast forecast, double f, double years) {
    if (!Range.wholeBetween(1, 100).contains(years)) {
      throw new NoResultException(
          "gives mean_catch_at years that are not a whole number from 1 to 100");
    }
    return forecast.meanCatchAt(f, (int) years);
  }
}
