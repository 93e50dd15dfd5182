package dev.plimsoll.ledger.audit;

import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which stored rules may be run. A rule is code, and whoever can write the ledger can also
 * recompute its chain, so a sound chain vouches for nothing here.
 */
public final class TrustedRules {

  private static final Pattern RULE_FILE =
      Pattern.compile("rules(/[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M} _.-]*){1,2}\\.drl");

  private final Workspace workspace;
  private final Set<String> released;
  private final Map<StoredFile, Boolean> known = new HashMap<>();

  /** Trusts the rules of this and earlier releases, and those that are in a workspace now. */
  public TrustedRules(Workspace workspace) {
    this(workspace, Shipped.released());
  }

  public TrustedRules(Workspace workspace, String released) {
    this.workspace = workspace;
    this.released = released.lines().collect(Collectors.toSet());
  }

  /** The names of a decision's rule files that nothing vouches for. */
  public List<String> strangers(Decision decision) {
    return decision.files(StoredFile.Role.RULES).stream()
        .filter(file -> !known.computeIfAbsent(file, this::vouchesFor))
        .map(StoredFile::name)
        .toList();
  }

  private boolean vouchesFor(StoredFile file) {
    String name = file.name();
    if (!RULE_FILE.matcher(name).matches()) {
      return false;
    }
    Predicate<Document> same = document -> document.hash().equals(file.hash());
    String stem = ShippedRules.nameOf(name);
    return released.contains(file.hash() + "  " + name)
        || Shipped.built(name).filter(same).isPresent()
        || Shipped.read(name).filter(same).isPresent()
        || (workspace.ruleFileNames().contains(stem) && same.test(workspace.ruleFile(stem)));
  }
}
