package dev.plimsoll.ledger.entry;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.value.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * Advice as it was recorded, with everything that made it.
 *
 * @param files the stock's, its data, the policy's and then its parents', the rules, the vocabulary
 * @param advice the hash of the advice's JSON
 * @param fired the hash of the names of the rules that fired
 */
public record Decision(
    Stamp stamp,
    Summary summary,
    long seed,
    Choices choices,
    List<StoredFile> files,
    String advice,
    String fired)
    implements Entry {

  /**
   * What a list shows of the advice.
   *
   * @param unit that of the ABC and the TAC
   */
  public record Summary(
      String stock,
      String name,
      Optional<Integer> year,
      String policy,
      Optional<String> tier,
      Optional<String> kobe,
      Optional<Double> abc,
      Optional<Double> tac,
      String unit) {

    /** Whether a TAC would be above this ABC. Without an ABC, none is. */
    public boolean exceededBy(double catchLimit) {
      return abc.filter(limit -> catchLimit > limit).isPresent();
    }

    /** A catch in this stock's unit, as people read it. */
    public String shown(double amount) {
      return (Numbers.rounded(amount) + " " + unit).strip();
    }
  }

  public Decision {
    files = List.copyOf(files);
  }

  public List<StoredFile> files(StoredFile.Role role) {
    return files.stream().filter(file -> file.role() == role).toList();
  }
}
