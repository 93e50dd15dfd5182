package dev.plimsoll.web.desk;

import dev.plimsoll.advice.live.Edition;
import dev.plimsoll.advice.live.PolicySet;
import dev.plimsoll.advice.live.Proposal;
import dev.plimsoll.input.PolicyEdit;
import dev.plimsoll.input.file.FencedFile;
import dev.plimsoll.input.file.Shipped;
import dev.plimsoll.ledger.PolicyChange;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.util.Optional;

/** Opens policies for editing, and saves them with an entry in the ledger. Thread-safe. */
public final class PolicyEditor {
  private final Desk desk;
  private final Registry registry;

  public PolicyEditor(Desk desk, Registry registry) {
    this.desk = desk;
    this.registry = registry;
  }

  /** A policy's file as it is on disk, even if it is broken; or an empty one, if there is none. */
  public Draft open(String name) {
    PolicySet known = desk.edition().policies();
    if (known.policy(name).isEmpty()
        && known.failures().stream().noneMatch(f -> f.id().equals(name))) {
      Draft.newName(name);
    }
    return onDisk(name)
        .map(Draft::of)
        .orElseGet(() -> new Draft(new Document("policies/" + name + ".yaml", ""), ""));
  }

  /** A new policy that extends another. */
  public Draft start(String name, String title, String parent) {
    Edition edition = desk.refresh();
    desk.policy(edition, parent);
    if (edition.workspace().policyNames().stream().anyMatch(name::equalsIgnoreCase)) {
      throw RefusedException.Kind.CONFLICT.because(
          "There is already a policy "
              + BadInputException.quote(name)
              + ". Choose another short name.");
    }
    return new Draft(
        PolicyEdit.extending(Draft.newName(name), title.isBlank() ? name : title, parent), "");
  }

  /** What the draft would do. It is refused if the file has changed since it was opened. */
  public Proposal preview(Draft draft) {
    draft.requireBase(onDisk(draft.document().stem()));
    return desk.propose(draft.document());
  }

  /**
   * Saves a draft in the workspace and enters it in the ledger: both, or neither.
   *
   * @param consent whether the manager has accepted that examples differ or stocks are refused
   */
  public PolicyChange save(Draft draft, String by, String reason, boolean consent) {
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
    PolicyChange change = write(draft, by, reason);
    desk.refresh();
    return change;
  }

  private synchronized PolicyChange write(Draft draft, String by, String reason) {
    Document after = draft.document();
    Optional<Document> before = onDisk(after.stem());
    draft.requireBase(before);
    FencedFile file = desk.file(after.name());
    Runnable undo = file.restorer();
    return registry.write(
        ledger ->
            ledger.changePolicy(
                after.stem(),
                before.map(Document::text),
                after.text(),
                by,
                reason,
                () -> {
                  // Another server on this ledger may have saved it since the check above.
                  draft.requireBase(onDisk(after.stem()));
                  file.write(after.text());
                },
                undo));
  }

  private Optional<Document> onDisk(String name) {
    String stem = "policies/" + name;
    return desk.file(stem + ".yaml")
        .read()
        .or(() -> desk.file(stem + ".yml").read())
        .or(() -> Shipped.read(stem + ".yaml"));
  }
}
