package dev.plimsoll.web.access;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user may do. Each role may do all that those before it may. */
public enum Role {
  /** Reads, and asks what if. */
  VIEWER,
  /** Edits stocks, and records advice. */
  ANALYST,
  /** Edits policies, and approves decisions. */
  MANAGER;

  public static Optional<Role> named(String word) {
    return Stream.of(values()).filter(role -> role.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
