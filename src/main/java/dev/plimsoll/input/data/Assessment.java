package dev.plimsoll.input.data;

import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;

/**
 * Another program's results, read as estimates.
 *
 * @param year the year that they advise on, where they imply one
 */
public record Assessment(List<Value> values, Optional<Integer> year) {}
