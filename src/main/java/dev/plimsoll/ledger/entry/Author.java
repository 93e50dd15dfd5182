package dev.plimsoll.ledger.entry;

import java.util.Optional;

/**
 * Who makes an entry.
 *
 * @param subject the lasting identity that a sign-in provider gives them, whatever their name
 *     becomes: its issuer and its subject, parted by a space
 */
public record Author(String name, Optional<String> subject) {
  /** Someone known only by name. */
  public static Author named(String name) {
    return new Author(name, Optional.empty());
  }

  /** Whether both are one person: by subject if both have one, and otherwise by name. */
  public boolean sameAs(Author other) {
    return (subject.isPresent() && other.subject.isPresent())
        ? subject.equals(other.subject)
        : name.strip().equalsIgnoreCase(other.name.strip());
  }
}
