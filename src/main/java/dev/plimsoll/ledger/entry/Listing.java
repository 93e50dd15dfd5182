package dev.plimsoll.ledger.entry;

import java.util.List;
import java.util.Optional;

/**
 * One page of a list, newest first.
 *
 * @param next if there are older ones, the {@code before} of the next page
 */
public record Listing<T>(List<T> items, Optional<Long> next) {
  public static <T> Listing<T> empty() {
    return new Listing<>(List.of(), Optional.empty());
  }
}
