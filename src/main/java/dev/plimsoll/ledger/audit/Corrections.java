package dev.plimsoll.ledger.audit;

import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.value.Document;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The wrong results that releases have corrected, by which replay explains a difference. */
record Corrections(Document list) {
  static final Corrections SHIPPED = new Corrections(Shipped.corrections());

  /**
   * The sentences of the corrections since a release whose signs a replay shows.
   *
   * @param newWarnings the codes of the warnings that the recorded advice did not have
   * @param present the names of the facts that the advice has now
   */
  List<String> explaining(
      String release,
      List<Difference.ValueChange> changes,
      List<String> newWarnings,
      Set<String> present) {
    List<String> changed = changes.stream().map(Difference.ValueChange::name).toList();
    return YamlReader.read(list).items().stream()
        .filter(entry -> Arrays.compare(numbers(entry.textOf("release")), numbers(release)) > 0)
        .filter(entry -> lists(entry, "warnings", newWarnings) || lists(entry, "values", changed))
        .filter(entry -> entry.itemsOf("with").stream().map(Node::text).allMatch(present::contains))
        .map(
            entry ->
                "Release " + entry.textOf("release") + " corrected this. " + entry.textOf("says"))
        .toList();
  }

  private static boolean lists(Node entry, String key, List<String> found) {
    return entry.itemsOf(key).stream().map(Node::text).anyMatch(found::contains);
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\d{1,9}")
        .matcher(version)
        .results()
        .mapToInt(part -> Integer.parseInt(part.group()))
        .toArray();
  }
}
