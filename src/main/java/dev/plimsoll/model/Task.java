package dev.plimsoll.model;

import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Values;

/**
 * What a model is given.
 *
 * @param parameters the policy's parameters, as they stand for this stock and year
 */
public record Task(Stock stock, ModelRequest request, Values parameters, Progress progress) {}
