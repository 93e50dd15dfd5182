package dev.plimsoll.ledger.audit;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.Snapshot;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a decision out as a workspace, in which plain {@code advise} gives the same values. So
 * what was chosen on the command line goes into the stock file, and paths that would lead outside
 * are turned inward. A file that is amended for that is also written as it was.
 */
public final class Export {
  /**
   * What was written.
   *
   * @param stock the stock's file, from the folder
   * @param amendments how files were changed, in phrases
   */
  public record Result(String stock, List<String> amendments) {}

  private final Ledger ledger;
  private final Decision decision;
  private final Snapshot files;
  private final FreshFolder folder;
  private final List<String> amendments = new ArrayList<>();

  private Export(Ledger ledger, Decision decision, Path target) {
    this.ledger = ledger;
    this.decision = decision;
    this.files = ledger.snapshot(decision, Map.of());
    this.folder = FreshFolder.at(target);
  }

  /** Writes all of it into a new or empty folder, or leaves nothing there. */
  public static Result write(Ledger ledger, Decision decision, Path target) {
    Export export = new Export(ledger, decision, target);
    try {
      return export.write();
    } catch (RuntimeException failed) {
      export.folder.discard();
      throw failed;
    }
  }

  private Result write() {
    AmendedYaml stock = new AmendedYaml(files.stock());
    data(stock);
    List<AmendedYaml> lineage = files.lineage().stream().map(AmendedYaml::new).toList();
    policies(stock, lineage);
    choices(stock, lineage);
    String name = "stocks/" + FreshFolder.harmless(files.stock().stem() + ".yaml");
    write(name, stock);
    Set<String> taken = new HashSet<>();
    for (Document rules : files.rules()) {
      // Only a forged entry has two of one name.
      String file =
          Stream.of((ShippedRules.nameOf(rules.name()) + ".drl").split("/", 2))
              .map(FreshFolder::harmless)
              .collect(Collectors.joining("/"));
      folder.write(
          "rules/" + (taken.add(file) ? file : FreshFolder.harmless(rules.hash() + ".drl")),
          rules.text());
    }
    files.vocabulary().ifPresent(names -> folder.write(Workspace.VOCABULARY_FILE, names.text()));
    folder.write("as-recorded/advice.json", ledger.advice(decision).json());
    folder.write("README.txt", readme(name));
    return new Result(name, List.copyOf(amendments));
  }

  private void data(AmendedYaml stock) {
    Set<String> taken = new HashSet<>();
    int moved = 0;
    for (StoredFile file : decision.files(StoredFile.Role.DATA)) {
      String path = file.reference().replace('\\', '/').replaceFirst("^\\./", "");
      String name = path.startsWith("../data/") ? path.substring("../".length()) : "stocks/" + path;
      if (!FreshFolder.isHarmless(name)
          || Disk.endsWithAny(name, List.of(".yaml", ".yml"))
          || !taken.add(name.toLowerCase(Locale.ROOT))) {
        name = "gathered/" + ++moved + "/" + FreshFolder.harmless(file.lastName());
        stock.redirect(file.reference(), "../" + name);
      }
      folder.write(name, out -> ledger.copy(file, out));
    }
  }

  /** Gives each policy a name of its own, by which the stock or its child then calls it. */
  private void policies(AmendedYaml stock, List<AmendedYaml> lineage) {
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (Document file : files.lineage()) {
      String stem =
          file.stem()
              .replaceAll("(?i)[^\\p{L}\\p{N}\\p{M} _.-]|\\.(?=ya?ml$)| $", "_")
              .replaceFirst("^[^\\p{L}\\p{N}]+", "");
      stem = stem.isEmpty() || stem.length() > 75 ? "policy" : stem;
      String name = stem;
      for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
        name = stem + "-" + n;
      }
      names.add(name);
    }
    for (int i = 0; i < names.size(); i++) {
      AmendedYaml caller = i == 0 ? stock : lineage.get(i - 1);
      String key = i == 0 ? "policy" : "extends";
      String called = caller.root().get(key).map(Node::text).orElse(Workspace.DEFAULT_POLICY);
      boolean unsaid =
          i > 0 && names.get(i).equals(Policy.CHECKS) && caller.root().get(key).isEmpty();
      if (!unsaid && !called.equals(names.get(i))) {
        caller.put(List.of(key), names.get(i));
      }
    }
    for (int i = 0; i < names.size(); i++) {
      write("policies/" + FreshFolder.harmless(names.get(i) + ".yaml"), lineage.get(i));
    }
  }

  private void choices(AmendedYaml stock, List<AmendedYaml> lineage) {
    Choices choices = decision.choices();
    choices.year().ifPresent(year -> stock.put(List.of("year"), year.toString()));
    for (Value carried : choices.carried()) {
      stock.put(
          placeOfEstimate(stock.root(), carried.name()),
          carried instanceof Quantity number
              ? Numbers.plain(number.value())
              : carried.content().toString());
    }
    choices
        .set()
        .forEach(
            (typed, text) -> {
              String name = typed.toLowerCase(Locale.ROOT);
              boolean parameter =
                  lineage.stream()
                      .flatMap(policy -> policy.root().entriesOf("parameters").stream())
                      .anyMatch(entry -> entry.name().equals(name));
              stock.put(
                  parameter ? List.of("parameters", name) : placeOfEstimate(stock.root(), typed),
                  text);
            });
  }

  private static List<String> placeOfEstimate(Node stock, String typed) {
    for (Node species : stock.itemsOf("species")) {
      String id = species.textOf("id");
      if (typed.startsWith(id + ".")) {
        String name = typed.substring(id.length() + 1).toLowerCase(Locale.ROOT);
        return List.of("species", id, "estimates", name);
      }
    }
    // Of a stock's blocks, only economics wins over estimates.
    String name = typed.toLowerCase(Locale.ROOT);
    boolean economic = stock.get("economics").flatMap(block -> block.entry(name)).isPresent();
    return List.of(economic ? "economics" : "estimates", name);
  }

  private void write(String name, AmendedYaml draft) {
    folder.write(name, draft.text());
    if (!draft.changes().isEmpty()) {
      folder.write("as-recorded/" + name, draft.original());
      draft.changes().forEach(change -> amendments.add(name + ": " + change));
    }
  }

  private String readme(String stock) {
    Entry.Stamp stamp = decision.stamp();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Decision %s, recorded by %s at %s with Plimsoll %s."
            .formatted(stamp.id(), stamp.by(), stamp.at(), stamp.version()));
    lines.add("");
    lines.add("To reproduce the advice on " + stock + ", run this here:");
    lines.add("");
    lines.add("    plimsoll advise");
    lines.add("");
    lines.add(
        "That runs the files in rules/, which are code. Read any that you do not know first.");
    lines.add("The advice as it was recorded is as-recorded/advice.json.");
    if (!amendments.isEmpty()) {
      lines.add("");
      lines.add(
          "These changes make the folder stand alone. The unchanged files are in as-recorded/.");
      amendments.forEach(amendment -> lines.add("  - " + amendment));
    }
    return lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
        .collect(Collectors.joining());
  }
}
