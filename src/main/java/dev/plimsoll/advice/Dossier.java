package dev.plimsoll.advice;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.policy.Allocation;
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
 * @param parameters the policy's, for this stock and year, after the departures; and the defaults
 *     of the inputs that the stock does not give
 * @param allocations the stock's, or else the policy's
 * @param vocabulary the shipped names, the workspace's and the policy's parameters
 */
public record Dossier(
    Stock stock,
    Policy policy,
    Values parameters,
    List<Departure> departures,
    List<Allocation> allocations,
    Vocabulary vocabulary,
    Sources sources) {

  /** The files and choices behind a dossier, other than its policy's. */
  public record Sources(
      Document stock, List<DataFile> data, Optional<Document> vocabulary, Choices choices) {
    /** Those of a stock that was made in memory. */
    public static final Sources NONE =
        new Sources(new Document("", ""), List.of(), Optional.empty(), Choices.NONE);
  }

  /** The same policy, on another stock and with other parameters. */
  public Dossier with(Stock other, Values itsParameters) {
    return new Dossier(other, policy, itsParameters, List.of(), allocations, vocabulary, sources);
  }

  public Notation notation() {
    return new Notation(vocabulary, stock.units());
  }
}
