package dev.plimsoll.value;

/**
 * Anything that a rule can match and the audit trail can name. A dotted name has an owner and a
 * term: {@code anchovy.f_40} is the term {@code f_40} of the owner {@code anchovy}.
 */
public interface Fact {
  String name();

  Origin origin();

  /** What the fact holds, in a few words and without a unit. */
  String summary();

  /** Whether a user supplied it, in a stock file, an assessment or an override. */
  default boolean given() {
    return origin().kind().given();
  }

  /** Whether it was read from another program's assessment. */
  default boolean imported() {
    return origin().kind() == Origin.Kind.ASSESSMENT;
  }

  /** Whether a clause of the policy set it, and not a rule of a rule file. */
  default boolean byClause() {
    return origin().kind() == Origin.Kind.RULE
        && origin().where().filter(at -> !at.file().endsWith(".drl")).isPresent();
  }

  /** Whether a policy's own logic set it: a clause, or a rule of a file that no release ships. */
  default boolean own() {
    return origin().own();
  }

  /** The owner of the value that a rule adopted under this name, or the empty text. */
  default String adoptedFrom() {
    String source = origin().formula();
    return origin().inputs().contains(source) && !own()
        ? source.substring(0, Math.max(0, source.indexOf('.')))
        : "";
  }

  /**
   * The year that it describes, or 0 if it is not of the stock's state or its year is not known.
   */
  default int year() {
    return origin().year().orElse(0);
  }

  /** The part of the name before its dot, or the empty text. */
  default String owner() {
    return name().substring(0, Math.max(0, name().indexOf('.')));
  }

  /** The part of the name after its dot, or the whole name. */
  default String term() {
    return name().substring(name().indexOf('.') + 1);
  }
}
