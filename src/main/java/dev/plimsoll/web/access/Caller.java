package dev.plimsoll.web.access;

/** Someone who has been let in. The ledger knows them by this name. */
public record Caller(String name, Role role) {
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
