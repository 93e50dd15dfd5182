package dev.plimsoll.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 16;
  private static final int LONGEST_NAME = 200;

  private Spelling() {}

  /**
   * A cure for an unknown name: the nearest known one, or else a short list, or else the advice.
   */
  public static String cure(String typed, Collection<String> known, String otherwise) {
    Optional<String> nearest = nearest(typed, known);
    if (nearest.isPresent()) {
      return "Did you mean \"" + nearest.get() + "\"?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? otherwise
        : "Use one of: " + String.join(", ", known) + ".";
  }

  /** The known name within a few slips of the typed one. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String plain = plain(typed);
    int allowed = Math.max(1, plain.length() / 3);
    DamerauLevenshteinDistance slips = new DamerauLevenshteinDistance(allowed);
    return known.stream()
        .filter(name -> slips.apply(plain, plain(name)) >= 0)
        .min(Comparator.comparing((String name) -> slips.apply(plain, plain(name))));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
  }
}
