package dev.plimsoll.ledger.entry;

import java.util.Locale;

/**
 * A file behind a decision.
 *
 * @param name as the advice shows it
 * @param reference for data, the path as the stock file writes it; otherwise empty
 * @param hash the SHA-256 of its content
 */
public record StoredFile(Role role, String name, String reference, String hash, long size) {
  /** What a file is to a decision. */
  public enum Role {
    STOCK,
    DATA,
    POLICY,
    RULES,
    VOCABULARY;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The name without its folders. */
  public String lastName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
