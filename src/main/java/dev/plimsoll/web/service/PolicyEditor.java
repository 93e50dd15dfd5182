package dev.plimsoll.web.service;

import dev.plimsoll.input.policy.PolicyEdit;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.PolicyFiles;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.live.PolicySet;
import dev.plimsoll.workspace.live.Proposal;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens policies for editing, and saves them with an entry in the ledger. Thread-safe. */
public final class PolicyEditor {
  private final AdviceService adviceService;
  private final LedgerService ledgerService;

  public PolicyEditor(AdviceService adviceService, LedgerService ledgerService) {
    this.adviceService = adviceService;
    this.ledgerService = ledgerService;
  }

  /** A policy's file as it is on disk, even if it is broken; or an empty one, if there is none. */
  public FileDraft open(String name) {
    PolicySet known = adviceService.version().policies();
    if (known.policy(name).isEmpty()
        && known.failures().stream().noneMatch(f -> f.id().equals(name))) {
      FileDraft.newName(name);
    }
    return onDisk(name)
        .map(FileDraft::of)
        .orElseGet(() -> new FileDraft(new Document("policies/" + name + ".yaml", ""), ""));
  }

  /** A new policy that extends another. */
  public FileDraft start(String name, String title, String parent) {
    WorkspaceVersion version = adviceService.refresh();
    adviceService.policy(version, parent);
    if (version.workspace().policyNames().stream().anyMatch(name::equalsIgnoreCase)) {
      throw RefusedException.Kind.CONFLICT.because(
          "There is already a policy "
              + BadInputException.quote(name)
              + ". Choose another short name.");
    }
    return new FileDraft(
        PolicyEdit.extending(FileDraft.newName(name), title.isBlank() ? name : title, parent), "");
  }

  /** What the draft would do. It is refused if the file has changed since it was opened. */
  public Proposal preview(FileDraft draft) {
    draft.requireBase(onDisk(draft.document().stem()));
    return adviceService.propose(draft.document());
  }

  /**
   * Enters a draft in the ledger, and then saves it in the workspace.
   *
   * @param tested what a test of the draft found, such as a simulation; at most 4,000 characters
   * @param consent whether the manager has accepted that examples differ or stocks are refused
   */
  public PolicyChange save(
      FileDraft draft, Author by, String reason, Optional<String> tested, boolean consent) {
    Document after = draft.document();
    if (reason.isBlank()) {
      throw new BadInputException(
          Location.of("Reason"), "A change of policy needs a reason.", "Say why it is made.");
    }
    if (preview(draft).needsConsent() && !consent) {
      throw new BadInputException(
          after.where(),
          "Some worked examples would differ, or some stocks would be refused. Nothing was saved.",
          "Tick the box to save all the same.");
    }
    PolicyChange change =
        ledgerService.write(
            ledger -> files(ledger).save(after, draft::requireBase, by, reason, tested));
    adviceService.refresh();
    return change;
  }

  /** Completes the saves that were entered but cut short, and gives them. */
  public List<PolicyChange> settle() {
    List<PolicyChange> completed =
        ledgerService.read(ledger -> files(ledger).settle()).orElse(List.of());
    if (!completed.isEmpty()) {
      adviceService.refresh();
    }
    return completed;
  }

  /** The last change of each policy whose file is not as that change left it. */
  public List<PolicyChange> notAsEntered() {
    settle();
    return ledgerService.read(ledger -> files(ledger).notAsEntered()).orElse(List.of());
  }

  private PolicyFiles files(Ledger ledger) {
    return new PolicyFiles(ledger, root());
  }

  private Optional<Document> onDisk(String name) {
    return PolicyFiles.onDisk(root(), name);
  }

  private Path root() {
    return adviceService.root();
  }
}
