package dev.plimsoll.input;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Vocabulary;
import java.util.List;
import java.util.Optional;

/**
 * Everything that one piece of advice is made from, read and checked.
 *
 * @param parameters the policy's, for this stock and year, after the departures
 * @param vocabulary the shipped names, the workspace's and the policy's parameters
 */
public record Dossier(
    Stock stock,
    Policy policy,
    Values parameters,
    List<Departure> departures,
    Vocabulary vocabulary,
    Sources sources) {

  /** The files and choices behind a dossier, other than its policy's. */
  public record Sources(
      Document stock, List<DataFile> data, Optional<Document> vocabulary, Choices choices) {}

  public Notation notation() {
    return new Notation(vocabulary, stock.units());
  }
}
