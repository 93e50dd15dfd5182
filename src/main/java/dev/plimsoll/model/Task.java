package dev.plimsoll.model;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Values;

/**
 * What a model is given.
 *
 * @param parameters the policy's parameters, as they stand for this stock and year
 */
public record Task(Stock stock, ModelRequest request, Values parameters, Progress progress) {
  /** A parameter that the model cannot do without, unless an option of that name is set. */
  public double parameter(String name) {
    return request
        .number(name)
        .or(() -> parameters.number(name).stream().boxed().findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    request.where(),
                    request.model() + " needs the parameter " + name + ".",
                    "Set it, or use a policy that extends common."));
  }
}
