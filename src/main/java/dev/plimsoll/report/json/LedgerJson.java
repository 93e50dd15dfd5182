package dev.plimsoll.report.json;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.ledger.audit.Difference;
import dev.plimsoll.ledger.audit.FileChange;
import dev.plimsoll.ledger.audit.Replay;
import dev.plimsoll.ledger.audit.TacMove;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.problem.BadInputException;
import java.util.List;
import java.util.Optional;

/** The ledger's entries as JSON. */
public final class LedgerJson {
  private final Json json;

  public LedgerJson(Json json) {
    this.json = json;
  }

  /** The fields {@code decisions} and, if there are older ones, {@code next_before}. */
  public void decisions(Listing<DecisionStatus> page) {
    json.objects("decisions", page.items(), this::standing);
    json.field("next_before", page.next());
  }

  public void policyChanges(Listing<PolicyChange> page) {
    json.objects("policy_changes", page.items(), this::change);
    json.field("next_before", page.next());
  }

  /** One decision: its fields as in a list, its files, and {@code advice} as advise gives it. */
  public void decision(DecisionStatus standing, StoredAdvice advice) {
    Decision decision = standing.decision();
    standing(standing);
    json.field("seed", decision.seed());
    Choices choices = decision.choices();
    json.object(
        "choices",
        () -> {
          json.field("policy", choices.policy());
          json.field("year", choices.year());
          json.field("set", choices.set());
        });
    json.objects("files", decision.files(), this::file);
    json.objects(
        "advice",
        List.of(advice),
        one -> {
          json.field("decision", decision.id());
          one.fields().forEach(json::field);
        });
  }

  /** The field {@code approval}. */
  public void approval(Approval approval) {
    json.object("approval", () -> approved(approval));
  }

  /** The field {@code withdrawal}. */
  public void withdrawal(Withdrawal withdrawal) {
    json.object("withdrawal", () -> withdrawn(withdrawal));
  }

  /** The field {@code policy_change}, with its texts. */
  public void policyChange(PolicyChange change, Optional<String> before, String after) {
    json.object(
        "policy_change",
        () -> {
          change(change);
          json.field("before", before);
          json.field("after", after);
        });
  }

  public void difference(Difference difference, Optional<TacMove> move) {
    json.object("before", () -> standing(difference.before()));
    json.object("after", () -> standing(difference.after()));
    move.ifPresent(each -> json.object("tac_move", () -> move(each)));
    json.objects("files", difference.files(), this::fileChange);
    json.objects(
        "values",
        difference.values(),
        change -> {
          value(change, "before", "after");
          json.field("group", change.group());
          json.field("behind_tac", change.behindTac());
        });
    json.field("fired_only_before", difference.firedBefore());
    json.field("fired_only_after", difference.firedAfter());
  }

  private void move(TacMove move) {
    json.field("says", move.headline());
    json.field("from", move.from());
    json.field("to", move.to());
    json.objects(
        "parts",
        move.parts(),
        part -> {
          json.field("cause", part.code());
          json.field("amount", part.amount());
          json.field("note", AdviceJson.stated(part.note()));
        });
  }

  public void verification(Verification found) {
    json.field("intact", found.intact());
    json.field("entries", found.entries());
    json.field("head", found.head());
    json.field("noted_entry", found.noted());
    found
        .fault()
        .ifPresent(
            fault ->
                json.object(
                    "fault",
                    () -> {
                      json.field("entry", Optional.of(fault.entry()).filter(id -> id > 0));
                      json.field("message", fault.message());
                    }));
  }

  /** The last change of each policy whose file is not as that left it. */
  public void notAsEntered(List<PolicyChange> last) {
    json.objects("policies_not_as_entered", last, this::change);
  }

  /** One item of a list. */
  public void replay(Replay replay) {
    json.object(
        () -> {
          json.field("decision", replay.decision().id());
          json.field("stock", replay.decision().summary().stock());
          json.field("year", replay.decision().summary().year());
          json.field("recorded_version", replay.decision().stamp().version());
          json.field("result", replay.result());
          json.objects("values", replay.values(), each -> value(each, "recorded", "replayed"));
          json.field("differences", replay.differences());
          json.field("corrections", replay.corrections());
          json.field("notes", replay.notes());
          json.field("message", replay.refusal().map(BadInputException::describe));
        });
  }

  private void standing(DecisionStatus standing) {
    Decision.Summary summary = standing.decision().summary();
    json.field("id", standing.decision().id());
    json.field("stock", summary.stock());
    json.field("name", summary.name());
    json.field("year", summary.year());
    json.field("policy", summary.policy());
    json.field("tier", summary.tier());
    json.field("kobe", summary.kobe());
    json.field("abc", summary.abc());
    json.field("tac", summary.tac());
    json.field("unit", summary.unit());
    json.field("status", standing.status());
    json.field("approved_tac", standing.approval().map(Approval::tac));
    json.field("above_abc", standing.aboveAbc());
    json.field("superseded_by", standing.supersededBy().map(Approval::decision));
    stamp(standing.decision().stamp());
    json.objects("approvals", standing.approvals(), this::approved);
    json.objects("withdrawals", standing.withdrawals(), this::withdrawn);
  }

  private void withdrawn(Withdrawal withdrawal) {
    json.field("id", withdrawal.id());
    json.field("decision", withdrawal.decision());
    json.field("approval", withdrawal.approval());
    json.field("reason", withdrawal.reason());
    stamp(withdrawal.stamp());
  }

  private void approved(Approval approval) {
    json.field("id", approval.id());
    json.field("decision", approval.decision());
    json.field("tac", approval.tac());
    json.field("unit", approval.unit());
    json.field("reason", AdviceJson.stated(approval.reason()));
    json.field("above_abc", approval.aboveAbc());
    stamp(approval.stamp());
  }

  private void change(PolicyChange change) {
    json.field("id", change.id());
    json.field("policy", change.policy());
    json.field("reason", change.reason());
    json.field("tested", change.tested());
    stamp(change.stamp());
  }

  private void stamp(Entry.Stamp stamp) {
    json.field("by", stamp.by());
    json.field("subject", stamp.author().subject());
    json.field("at", stamp.at());
    json.field("version", stamp.version());
  }

  private void file(StoredFile file) {
    json.field("role", file.role().word());
    json.field("file", file.name());
    json.field("sha256", file.hash());
    json.field("size", file.size());
  }

  private void fileChange(FileChange change) {
    json.field("role", change.file().role().word());
    json.field("file", change.file().name());
    json.field("change", change.change());
    change
        .lines()
        .ifPresent(
            lines -> {
              json.objects("removed", lines.removed(), this::line);
              json.objects("added", lines.added(), this::line);
            });
  }

  private void line(FileChange.Line line) {
    json.field("line", line.number());
    json.field("text", line.text());
  }

  private void value(Difference.ValueChange change, String first, String second) {
    json.field("name", change.name());
    change.before().ifPresent(figure -> figure(first, figure));
    change.after().ifPresent(figure -> figure(second, figure));
  }

  private void figure(String key, StoredAdvice.Figure figure) {
    json.object(
        key,
        () -> {
          json.field("value", figure.content());
          json.field("unit", AdviceJson.stated(figure.unit()));
          json.field("from", figure.from());
        });
  }
}
