package dev.plimsoll.web.access;

import dev.plimsoll.ledger.entry.Author;

/** Someone who has been let in, as the ledger knows them. */
public record Caller(Author author, Role role) {
  public Caller(String name, Role role) {
    this(Author.named(name), role);
  }

  public String name() {
    return author.name();
  }

  public boolean may(Role needed) {
    return role.compareTo(needed) >= 0;
  }

  public boolean analyst() {
    return may(Role.ANALYST);
  }

  public boolean manager() {
    return may(Role.MANAGER);
  }
}
