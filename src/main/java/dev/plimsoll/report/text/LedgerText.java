package dev.plimsoll.report.text;

import dev.plimsoll.ledger.audit.Difference;
import dev.plimsoll.ledger.audit.FileChange;
import dev.plimsoll.ledger.audit.Replay;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.report.AllocationTable;
import dev.plimsoll.value.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The ledger's entries on a screen. */
public final class LedgerText {
  static final String ABOVE = "ABOVE THE ABC";

  private final Page page;

  public LedgerText(Page page) {
    this.page = page;
  }

  public void decisions(Listing<DecisionStatus> listing) {
    table(
        listing,
        "No decisions.",
        List.of(
            "Id",
            "Stock",
            "Year",
            "Policy",
            "Kobe",
            "ABC",
            "TAC",
            "Approved",
            "Recorded",
            "Status"),
        standing -> {
          Decision.Summary summary = standing.decision().summary();
          return List.of(
              String.valueOf(standing.decision().id()),
              summary.stock(),
              summary.year().map(String::valueOf).orElse("-"),
              summary.policy(),
              summary.kobe().orElse("-"),
              summary.abc().map(summary::shown).orElse("-"),
              summary.tac().map(summary::shown).orElse("-"),
              standing.approval().map(last -> summary.shown(last.tac())).orElse("-"),
              day(standing.decision().stamp()),
              standing.status() + (standing.aboveAbc() ? ", " + ABOVE : ""));
        });
  }

  public void policyChanges(Listing<PolicyChange> listing) {
    table(
        listing,
        "No changes of policy.",
        List.of("Id", "Policy", "Recorded", "By", "Reason", "Tested"),
        change ->
            List.of(
                String.valueOf(change.id()),
                change.policy(),
                day(change.stamp()),
                change.stamp().by(),
                change.reason(),
                change.tested().orElse("-")));
  }

  public void decision(DecisionStatus standing, StoredAdvice advice) {
    Decision decision = standing.decision();
    Decision.Summary summary = decision.summary();
    page.paragraph("", "  ", title(decision));
    page.blank();
    item(
        "TAC",
        summary
            .tac()
            .map(
                tac ->
                    summary.shown(tac) + " advised" + (summary.exceededBy(tac) ? ", " + ABOVE : ""))
            .orElse("none advised"));
    item("ABC", summary.abc().map(summary::shown).orElse("none"));
    summary.tier().ifPresent(tier -> item("Tier", tier));
    summary.kobe().ifPresent(kobe -> item("Kobe", kobe));
    item("Status", status(standing));
    item(
        "Recorded",
        stamp(decision.stamp())
            + ", with Plimsoll "
            + decision.stamp().version()
            + " and seed "
            + decision.seed());
    advice.notes().forEach(note -> item("Note", note));
    if (!advice.allocation().isEmpty()) {
      page.blank();
      page.table("  ", AllocationTable.HEADER, AllocationTable.rows(advice));
    }
    page.list(
        "Approvals",
        standing.approvals().stream().map(each -> signed(each) + fate(standing, each)).toList());
    page.list(
        "Overrides",
        advice.overrides().stream()
            .map(
                each ->
                    "%s = %s%s (%s)"
                        .formatted(
                            each.name(),
                            each.value().map(StoredAdvice.Figure::shown).orElse("not set"),
                            each.replaced().map(old -> " instead of " + old.shown()).orElse(""),
                            each.from()))
            .toList());
    reasons(advice);
    page.list("Passed over", advice.passedOver());
    page.list("Warnings", advice.warnings());
    page.heading("Files");
    page.table(
        "  ",
        List.of("Role", "File", "SHA-256"),
        decision.files().stream()
            .map(file -> List.of(file.role().word(), file.name(), "%.12s".formatted(file.hash())))
            .toList());
  }

  public void approval(Approval approval, Optional<Approval> replaced) {
    page.paragraph(
        "",
        "Decision %s (%s%s) is approved at %s"
            .formatted(
                approval.decision(),
                approval.stock(),
                approval.year().map(year -> ", " + year).orElse(""),
                signed(approval)));
    replaced.ifPresent(
        old ->
            page.paragraph(
                "",
                old.equals(approval)
                    ? "That approval was already in force, so nothing was added."
                    : "This supersedes decision " + old.decision() + " at " + signed(old)));
  }

  public void withdrawal(Withdrawal withdrawal) {
    page.paragraph(
        "",
        "The approval of decision "
            + withdrawal.decision()
            + " is withdrawn: "
            + signed(withdrawal));
    withdrawal
        .year()
        .ifPresent(
            year ->
                page.paragraph(
                    "", "No TAC is now approved for " + withdrawal.stock() + " in " + year + "."));
  }

  public void policyChange(PolicyChange change, Optional<String> before, String after) {
    page.line(
        "Entry %s: the policy %s was %s"
            .formatted(change.id(), change.policy(), before.isEmpty() ? "made" : "changed"));
    page.blank();
    item("Recorded", stamp(change.stamp()));
    item("Reason", change.reason());
    change.tested().ifPresent(found -> item("Tested", found));
    page.blank();
    DifferenceText.lines(
        page, FileChange.Lines.between(before.orElse(""), after), Integer.MAX_VALUE);
  }

  public void verification(Verification found) {
    String entries =
        Numbers.rounded((double) found.entries()) + (found.entries() == 1 ? " entry" : " entries");
    if (found.fault().isPresent()) {
      page.paragraph("", "The ledger is NOT intact. " + found.fault().get().message());
      page.line("Sound before that: " + entries + ", ending in " + found.head());
      return;
    }
    page.line("The ledger is intact: " + entries + ".");
    found
        .noted()
        .ifPresent(id -> page.line("The head that was noted is that of entry " + id + "."));
    page.line("Head: " + found.head());
    page.line(
        "Keep the head elsewhere. With --head, a later check can tell that nothing was cut or rewritten.");
  }

  /** Lists the policies whose files are not as their last changes left them, if there are any. */
  public void notAsEntered(List<PolicyChange> last) {
    page.list(
        "Policies that differ from the ledger",
        last.stream().map(LedgerText::notAsEntered).toList());
  }

  public static String notAsEntered(PolicyChange last) {
    return "The file of the policy %s is not the one last entered, as entry %s. Advice follows the file."
        .formatted(last.policy(), last.id());
  }

  /** A decision that was replayed, or could not be. */
  public void replay(Replay replay) {
    Decision.Summary summary = replay.decision().summary();
    String which =
        "Decision %s (%s%s)"
            .formatted(
                replay.decision().id(),
                summary.stock(),
                summary.year().map(year -> ", " + year).orElse(""));
    if (replay.refusal().isPresent()) {
      page.line(which + " was NOT replayed.");
    } else if (replay.differs()) {
      page.line(
          which
              + " DIFFERS"
              + (replay.corrections().isEmpty()
                  ? "."
                  : ", because a wrong result has since been corrected."));
      replay.corrections().forEach(sentence -> page.paragraph("  ", sentence));
    } else {
      page.line(
          which
              + (replay.exact()
                  ? " is reproduced to the last digit: "
                  : " is reproduced to a part in a million: ")
              + summary.tac().map(tac -> "advised TAC " + summary.shown(tac)).orElse("no TAC")
              + ".");
    }
    for (Difference.ValueChange change : replay.values()) {
      page.paragraph("  - ", change.name() + " was " + change.described(", and is now ", "absent"));
    }
    replay.differences().forEach(sentence -> page.paragraph("  - ", sentence));
    replay.notes().forEach(sentence -> page.paragraph("  Note: ", sentence));
  }

  static String title(Decision decision) {
    Decision.Summary summary = decision.summary();
    return "Decision %s: %s (%s)%s, under the policy %s"
        .formatted(
            decision.id(),
            summary.name(),
            summary.stock(),
            summary.year().map(year -> ", for " + year).orElse(""),
            summary.policy());
  }

  static String status(DecisionStatus standing) {
    return standing
        .approval()
        .map(
            last ->
                "approved at "
                    + amount(last)
                    + standing
                        .supersededBy()
                        .map(other -> ", then superseded by decision " + other.decision())
                        .orElse(""))
        .orElse(
            (standing.withdrawal().isPresent()
                    ? "its approval was withdrawn"
                    : "advised, not approved")
                + (standing.aboveAbc() ? ", " + ABOVE : ""));
  }

  /** The firings that led to the TAC, or to whatever was concluded if there was none. */
  private void reasons(StoredAdvice advice) {
    Set<String> behind = advice.behind("tac");
    boolean all = advice.value("tac").isEmpty();
    List<String> steps =
        advice.trace().stream()
            .filter(step -> step.outputs().stream().anyMatch(name -> all || behind.contains(name)))
            .map(step -> step.says().isEmpty() ? step.rule() : step.says())
            .toList();
    if (!steps.isEmpty()) {
      page.heading("Reasons");
    }
    for (int i = 0; i < steps.size(); i++) {
      page.paragraph(String.format(Locale.ROOT, "%3d. ", i + 1), steps.get(i));
    }
  }

  private <T> void table(
      Listing<T> listing, String none, List<String> header, Function<T, List<String>> row) {
    if (listing.items().isEmpty()) {
      page.line(none);
    } else {
      page.table("", header, listing.items().stream().map(row).toList());
    }
    listing.next().ifPresent(id -> page.heading("There are older ones. Add --before " + id + "."));
  }

  private void item(String label, String text) {
    page.paragraph("  %-10s".formatted(label), text);
  }

  private static String signed(Approval approval) {
    return "%s: entry %s, %s.%s"
        .formatted(
            amount(approval),
            approval.id(),
            stamp(approval.stamp()),
            approval.reason().isEmpty() ? "" : " Reason: " + approval.reason());
  }

  private static String signed(Withdrawal withdrawal) {
    return "entry %s, %s. Reason: %s"
        .formatted(withdrawal.id(), stamp(withdrawal.stamp()), withdrawal.reason());
  }

  private static String fate(DecisionStatus standing, Approval approval) {
    return standing
        .withdrawalOf(approval)
        .map(withdrawal -> " (withdrawn: " + signed(withdrawal) + ")")
        .orElse(standing.inForce().equals(Optional.of(approval)) ? "" : " (superseded)");
  }

  private static String amount(Approval approval) {
    return Numbers.rounded(approval.tac())
        + " "
        + approval.unit()
        + (approval.aboveAbc() ? ", " + ABOVE : "");
  }

  private static String stamp(Entry.Stamp stamp) {
    return "by "
        + stamp.by()
        + " on "
        + stamp.at().toString().replace("T", " at ").replace("Z", " UTC");
  }

  private static String day(Entry.Stamp stamp) {
    return stamp.at().toString().split("T", 2)[0];
  }
}
