package dev.plimsoll.io.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The names of the shipped rule files, today's and those of earlier releases. A name is what a
 * policy lists, such as {@code tac/risk}, and its file is {@code rules/tac/risk.drl}.
 */
public final class ShippedRules {
  private static final String INDEX = "rule-files.txt";

  /** Each of today's names, with the name of the earlier file that held its rules. */
  private static final Map<String, String> FORMER_NAMES = new LinkedHashMap<>();

  static {
    Shipped.resource(INDEX, INDEX)
        .orElseThrow()
        .text()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .forEach(
            line -> {
              int gap = line.indexOf(' ');
              FORMER_NAMES.put(line.substring(0, gap), line.substring(gap).strip());
            });
  }

  private ShippedRules() {}

  public static List<String> names() {
    return List.copyOf(FORMER_NAMES.keySet());
  }

  public static List<String> formerNames() {
    return FORMER_NAMES.values().stream().distinct().toList();
  }

  public static Optional<String> formerName(String name) {
    return Optional.ofNullable(FORMER_NAMES.get(name));
  }

  /** Today's files that hold the rules of an earlier one, in their order. */
  public static List<String> successors(String formerName) {
    return names().stream().filter(name -> formerName.equals(FORMER_NAMES.get(name))).toList();
  }

  /** Whether a file is a shipped one, or takes the place of one, whatever its text. */
  public static boolean includes(String file) {
    return FORMER_NAMES.containsKey(nameOf(file)) || FORMER_NAMES.containsValue(nameOf(file));
  }

  public static String fileOf(String name) {
    return "rules/" + name + ".drl";
  }

  /** The name in a path, which may have the folder {@code rules} and the ending or not. */
  public static String nameOf(String file) {
    String name = file.startsWith("rules/") ? file.substring("rules/".length()) : file;
    boolean ended = name.regionMatches(true, name.length() - 4, ".drl", 0, 4);
    return ended ? name.substring(0, name.length() - 4) : name;
  }
}
