package dev.plimsoll.stock;

import java.util.List;

/**
 * How one file was read, so that a reader of the advice can check it.
 *
 * @param notes short phrases: the columns taken, the years, the rows skipped
 */
public record Reading(String file, List<String> notes) {
  public Reading {
    notes = List.copyOf(notes);
  }
}
