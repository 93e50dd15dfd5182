package dev.plimsoll.web.view;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.audit.Basis;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.StockDecisions;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;

/** A stock's present advice, beside what the ledger has recorded and approved for it. */
public record AdviceAndDecisions(Optional<Advice> advice, Optional<StockDecisions> decisions) {
  /** The decision recorded last. */
  public Optional<Decision> recorded() {
    return decisions.map(each -> each.latest().decision());
  }

  /** The approval in force, for the latest year that has one. */
  public Optional<Approval> approved() {
    return decisions.flatMap(StockDecisions::approved).flatMap(DecisionStatus::inForce);
  }

  /** Whether the last decision is for the year now advised on. */
  public boolean recordedThisYear() {
    return recorded().filter(decision -> isThisYear(decision.summary().year())).isPresent();
  }

  public boolean approvedThisYear() {
    return approved().filter(approval -> isThisYear(approval.year())).isPresent();
  }

  /** What has changed since this year's last decision was recorded, in words; or the empty text. */
  public String changed() {
    return recorded().filter(unused -> recordedThisYear()).map(this::changedSince).orElse("");
  }

  /** The same since the approved decision, if that is for this year and is not the last one. */
  public String changedSinceApproved() {
    return decisions
        .flatMap(StockDecisions::approved)
        .map(DecisionStatus::decision)
        .filter(decision -> approvedThisYear() && !recorded().equals(Optional.of(decision)))
        .map(this::changedSince)
        .orElse("");
  }

  /**
   * The decision to measure the advice against: the approved or else the last, unless it is the
   * advice.
   */
  public Optional<DecisionStatus> lastDecided() {
    return decisions
        .map(each -> each.approved().orElse(each.latest()))
        .filter(
            last ->
                !isThisYear(last.decision().summary().year())
                    || !changedSince(last.decision()).isEmpty());
  }

  /** Last year's TAC and where it comes from, in a sentence; or the empty text with no year. */
  public String previous() {
    return advice
        .flatMap(each -> each.stock().year().map(year -> previous(each, year - 1)))
        .orElse("");
  }

  private static String previous(Advice advice, int last) {
    Optional<Value> tac = advice.stock().values().get("previous_tac");
    if (tac.filter(value -> value.origin().kind() == Origin.Kind.LEDGER).isEmpty()) {
      return "No TAC is approved for "
          + last
          + tac.map(
                  value ->
                      ", so last year's TAC is the "
                          + advice.notation().show(value)
                          + " in the stock's files.")
              .orElse(".");
    }
    Optional<Value> replaced =
        advice.dossier().departures().stream()
            .filter(each -> each.name().equals("previous_tac"))
            .flatMap(each -> each.replaced().stream())
            .filter(own -> !own.content().equals(tac.get().content()))
            .findFirst();
    return "Last year's TAC of %s is taken from %s.%s"
        .formatted(
            advice.notation().show(tac.get()),
            tac.get().origin().detail(),
            replaced
                .map(
                    own ->
                        " The "
                            + advice.notation().show(own)
                            + " in the stock's files is not used.")
                .orElse(""));
  }

  private boolean isThisYear(Optional<Integer> year) {
    return advice.filter(each -> each.stock().year().equals(year)).isPresent();
  }

  private String changedSince(Decision decision) {
    List<String> changes =
        advice.map(now -> Basis.of(now).changesSince(Basis.of(decision))).orElse(List.of());
    return String.join(", ", changes);
  }
}
