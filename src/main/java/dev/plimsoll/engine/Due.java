package dev.plimsoll.engine;

import dev.plimsoll.value.Document;

/**
 * Work that waits on Drools' agenda for its turn: a name's clauses, a warning, or an allocation.
 * One fixed rule fires them all, so no text of a policy ever becomes code.
 */
public final class Due {
  /** Room for this many between the turns of two rules. */
  static final int PLACES = 1000;

  static final String NAME = "Plimsoll: a policy's clauses";
  static final Document RULE =
      new Document(
          "clauses.drl",
          "rule \"%s\" salience($due.getSalience()) when $due : %s() then $due.run(); end"
              .formatted(NAME, Due.class.getName()));

  private final int salience;
  private final Runnable work;

  /** Comes just before the rule of that turn, and after those with a lower place. */
  Due(int turn, int place, Runnable work) {
    this.salience = salienceOf(turn) + PLACES - 1 - place;
    this.work = work;
  }

  /** The salience of a rule. All are under 0, at which Drools first looks at the fixed rule. */
  static int salienceOf(int turn) {
    return -PLACES * (turn + 1);
  }

  public int getSalience() {
    return salience;
  }

  public void run() {
    work.run();
  }
}
