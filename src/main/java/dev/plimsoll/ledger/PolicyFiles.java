package dev.plimsoll.ledger;

import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.StagedFile;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.store.Chain;
import dev.plimsoll.ledger.store.ContentStore;
import dev.plimsoll.ledger.store.Queries;
import dev.plimsoll.ledger.store.Sql;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Keeps a workspace's policy files in step with the ledger, so that no saved policy is ever in
 * force without its entry. A save stages the text beside the file, commits the entry, and only then
 * puts the text in place. Whoever finds a staged text later completes or discards it, as the ledger
 * says. Any number of threads and processes may do so at once.
 */
public record PolicyFiles(Ledger ledger, Path root) {
  /** A policy's file as it is on disk, or else the shipped one. */
  public static Optional<Document> onDisk(Path root, String policy) {
    String stem = "policies/" + policy;
    return new FencedFile(root, stem + ".yaml")
        .read()
        .or(() -> new FencedFile(root, stem + ".yml").read())
        .or(() -> Shipped.read(stem + ".yaml"));
  }

  /**
   * Enters a policy's new text in the ledger, and then puts it in force.
   *
   * @param check is given the text that would be replaced, while no other writer can change it. If
   *     it throws, nothing is done. It must not call the ledger.
   * @param tested what a test of the new text found
   */
  public PolicyChange save(
      Document after,
      Consumer<Optional<Document>> check,
      Author by,
      String reason,
      Optional<String> tested) {
    Author author = EntryTexts.author(by);
    String why = EntryTexts.reasonFor("A change of policy", reason);
    Optional<String> found =
        tested
            .map(text -> EntryTexts.text("tested", "The result of the test", text))
            .filter(text -> !text.isEmpty());
    List<StagedFile> staged = new ArrayList<>();
    PolicyChange change;
    try {
      change =
          ledger.write(
              EntryTexts.NOTHING,
              sql -> {
                settle(sql);
                Optional<Document> before = onDisk(root, after.stem());
                check.accept(before);
                staged.add(StagedFile.write(new FencedFile(root, after.name()), after.text()));
                Optional<String> old =
                    before.isPresent()
                        ? Optional.of(ContentStore.put(sql, before.get().text()))
                        : Optional.empty();
                String fresh = ContentStore.put(sql, after.text());
                return Chain.append(
                    sql,
                    author,
                    stamp -> new PolicyChange(stamp, after.stem(), old, fresh, why, found));
              });
    } catch (BadInputException failed) {
      try {
        if (!staged.isEmpty()) {
          settle();
        }
      } catch (BadInputException leftForLater) {
        failed.addSuppressed(leftForLater);
      }
      throw failed;
    }
    try {
      staged.get(0).install();
    } catch (BadInputException unwritable) {
      throw new BadInputException(
          after.where(),
          "The change is entry "
              + change.id()
              + " in the ledger, but is not yet in force. "
              + unwritable.message(),
          "It takes effect when the server next starts.");
    }
    return change;
  }

  /** Deals with the saves that were cut short, and gives those that it put in force. */
  public List<PolicyChange> settle() {
    return StagedFile.in(root, "policies").isEmpty()
        ? List.of()
        : ledger.store().write("", this::settle);
  }

  /** The last change of each policy whose file is not as that change left it. */
  public List<PolicyChange> notAsEntered() {
    return ledger.store().read(sql -> new Queries(sql).lastPolicyChanges()).stream()
        .filter(change -> !holds(change.policy(), Optional.of(change.after())))
        .toList();
  }

  /** Texts are staged only by a writer in its turn, so none that is found now awaits its commit. */
  private List<PolicyChange> settle(Sql sql) throws SQLException {
    List<PolicyChange> completed = new ArrayList<>();
    for (StagedFile staged : StagedFile.in(root, "policies")) {
      Optional<Document> text = staged.read();
      // A file that was edited by hand since is left as it is, and shown as not the one entered.
      Optional<PolicyChange> entered =
          new Queries(sql)
              .lastPolicyChanges().stream()
                  .filter(
                      change ->
                          text.filter(
                                  each ->
                                      each.stem().equals(change.policy())
                                          && each.hash().equals(change.after()))
                              .isPresent())
                  .filter(change -> holds(change.policy(), change.before()))
                  .findFirst();
      if (entered.isPresent()) {
        staged.install();
        completed.add(entered.get());
      } else {
        staged.discard();
      }
    }
    return completed;
  }

  private boolean holds(String policy, Optional<String> hash) {
    try {
      return onDisk(root, policy).map(Document::hash).equals(hash);
    } catch (BadInputException unreadable) {
      return false;
    }
  }
}
