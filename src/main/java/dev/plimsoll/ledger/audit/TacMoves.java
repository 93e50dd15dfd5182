package dev.plimsoll.ledger.audit;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Release;
import dev.plimsoll.value.Values;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Works out why a TAC moved. Where the policy changed, it advises on the later stock under the
 * earlier policy. It does so only if that policy's rules are still the workspace's, word for word,
 * so it runs no code that only the ledger holds.
 *
 * @param asJson writes advice as it is written for {@link Ledger#record}
 */
public record TacMoves(
    Ledger ledger,
    Supplier<Workspace> workspace,
    Function<Dossier, Advice> advisor,
    Function<Advice, String> asJson) {

  /** From one decision to another of the same stock. */
  public Optional<TacMove> between(DecisionStatus earlier, Decision later) {
    if (!earlier.decision().summary().stock().equals(later.summary().stock())) {
      return Optional.empty();
    }
    return TacMove.of(
        earlier,
        side(earlier.decision()),
        side(later),
        () -> crossed(earlier.decision(), () -> dossier(later)));
  }

  /** From a decision to advice that need not be recorded. */
  public Optional<TacMove> since(DecisionStatus earlier, Advice advice) {
    TacMove.Side now =
        new TacMove.Side(
            new StoredAdvice(asJson.apply(advice)), Basis.of(advice), Release.version());
    return TacMove.of(
        earlier, side(earlier.decision()), now, () -> crossed(earlier.decision(), advice::dossier));
  }

  private TacMove.Side side(Decision decision) {
    return new TacMove.Side(
        ledger.advice(decision), Basis.of(decision), decision.stamp().version());
  }

  private Optional<StoredAdvice> crossed(Decision earlier, Supplier<Dossier> later) {
    try {
      Dossier then = dossier(earlier);
      Workspace present = workspace.get();
      if (!then.policy().rules().stream()
          .allMatch(file -> present.ruleFile(file.name()).text().equals(file.text()))) {
        return Optional.empty();
      }
      Dossier now = later.get();
      // The default of an input gives way to a figure that the stock has gained since.
      Values parameters =
          Values.of(
              then.parameters().all().stream()
                  .filter(
                      value ->
                          then.policy().parameters().containsKey(value.name())
                              || !now.stock().values().has(value.name()))
                  .toList());
      Dossier crossed =
          new Dossier(
              now.stock(),
              then.policy(),
              parameters,
              List.of(),
              then.allocations(),
              then.vocabulary(),
              now.sources());
      return Optional.of(new StoredAdvice(asJson.apply(advisor.apply(crossed))));
    } catch (BadInputException refusal) {
      if (refusal.where().equals(ledger.where())) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private Dossier dossier(Decision decision) {
    FreshFolder folder = FreshFolder.temporary();
    try {
      Map<String, Path> copies = folder.unpack(ledger, decision.files(StoredFile.Role.DATA));
      return ledger.snapshot(decision, copies).read(new FileCache());
    } finally {
      folder.discard();
    }
  }
}
