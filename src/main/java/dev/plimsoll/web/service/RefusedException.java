package dev.plimsoll.web.service;

import dev.plimsoll.problem.BadInputException;

/** A request that is turned down for a reason other than a fault in a file. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reasons, each with its HTTP status. */
  public enum Kind {
    NOT_SIGNED_IN(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    TOO_LARGE(413),
    BUSY(429),
    UNAVAILABLE(503);

    public final int status;

    Kind(int status) {
      this.status = status;
    }

    /** A refusal of this kind, from its cause and its cure. */
    public RefusedException because(String message) {
      return new RefusedException(this, message);
    }
  }

  private final Kind kind;

  private RefusedException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public static RefusedException notFound(String what, String name) {
    return Kind.NOT_FOUND.because(
        "There is no " + what + " " + BadInputException.quote(name) + ".");
  }

  public Kind kind() {
    return kind;
  }

  public String message() {
    return String.valueOf(getMessage());
  }
}
