package dev.plimsoll.ledger.audit;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Release;
import dev.plimsoll.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Recomputes decisions from the ledger alone. It runs stored code, so no server may offer it. */
public final class Replayer implements AutoCloseable {
  private static final int PAGE = 100;

  private final Ledger ledger;
  private final Advisor advisor;
  private final Function<Advice, String> asJson;
  private final TrustedRules trust;
  private final boolean trustAll;

  // The last decision's data stay unpacked and parsed, since a batch often shares one large file.
  private List<StoredFile> unpacked = List.of();
  private Map<String, Path> copies = Map.of();
  private FileCache parsed = new FileCache();
  private Optional<FreshFolder> scratch = Optional.empty();

  /**
   * Makes a replayer.
   *
   * @param asJson writes advice as it was written for {@link Ledger#record}
   * @param trustAll whether to run even the rules that nothing vouches for
   */
  public Replayer(
      Ledger ledger,
      Advisor advisor,
      Function<Advice, String> asJson,
      TrustedRules trust,
      boolean trustAll) {
    this.ledger = ledger;
    this.advisor = advisor;
    this.asJson = asJson;
    this.trust = trust;
    this.trustAll = trustAll;
  }

  /** Replays every decision, oldest first. */
  public void replayAll(Consumer<Replay> done) {
    for (List<Decision> page = after(0);
        !page.isEmpty();
        page = after(page.get(page.size() - 1).id())) {
      page.forEach(decision -> done.accept(replay(decision)));
    }
  }

  public Replay replay(Decision decision) {
    List<String> notes = new ArrayList<>();
    if (!decision.stamp().ofThisRelease()) {
      notes.add(
          "It was recorded by Plimsoll %s, and this is %s."
              .formatted(decision.stamp().version(), Release.version()));
    }
    try {
      List<String> strangers = trust.strangers(decision);
      if (!strangers.isEmpty() && !trustAll) {
        throw new BadInputException(
            Location.of("decision " + decision.id()),
            "It was not replayed, because rules are code, and these are neither a release's nor the"
                + " workspace's: "
                + String.join(", ", strangers)
                + ".",
            "Read them with \"plimsoll ledger export\", and if you trust them add --trust-rules.");
      }
      if (!strangers.isEmpty()) {
        notes.add("Run on your word alone: " + String.join(", ", strangers) + ".");
      }
      StoredAdvice then = ledger.advice(decision);
      Snapshot snapshot = snapshot(decision);
      Advice advice = advisor.advise(snapshot.read(parsed));
      return new ReplayComparison(decision, then, advice, new StoredAdvice(asJson.apply(advice)))
          .result(notes);
    } catch (BadInputException refusal) {
      return new Replay(decision, List.of(), List.of(), List.of(), notes, Optional.of(refusal));
    }
  }

  @Override
  public void close() {
    scratch.ifPresent(FreshFolder::discard);
    scratch = Optional.empty();
    unpacked = List.of();
    copies = Map.of();
    parsed = new FileCache();
  }

  private List<Decision> after(long id) {
    return ledger.decisionsAfter(id, PAGE);
  }

  private Snapshot snapshot(Decision decision) {
    List<StoredFile> data = decision.files(StoredFile.Role.DATA);
    if (!data.equals(unpacked)) {
      close();
      FreshFolder folder = FreshFolder.temporary();
      scratch = Optional.of(folder);
      copies = folder.unpack(ledger, data);
      unpacked = data;
    }
    return ledger.snapshot(decision, copies);
  }
}
