package dev.plimsoll.report.text;

import dev.plimsoll.ledger.Approval;
import dev.plimsoll.ledger.Decision;
import dev.plimsoll.ledger.Difference;
import dev.plimsoll.ledger.Entry;
import dev.plimsoll.ledger.FileChange;
import dev.plimsoll.ledger.Listing;
import dev.plimsoll.ledger.PolicyChange;
import dev.plimsoll.ledger.Replay;
import dev.plimsoll.ledger.Standing;
import dev.plimsoll.ledger.StoredAdvice;
import dev.plimsoll.ledger.Verification;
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

  public void decisions(Listing<Standing> listing) {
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
        List.of("Id", "Policy", "Recorded", "By", "Reason"),
        change ->
            List.of(
                String.valueOf(change.id()),
                change.policy(),
                day(change.stamp()),
                change.stamp().by(),
                change.reason()));
  }

  public void decision(Standing standing, StoredAdvice advice) {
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
    page.list(
        "Approvals",
        standing.approvals().stream()
            .map(
                each ->
                    signed(each)
                        + (standing.supersededBy().isEmpty()
                                && standing.approval().equals(Optional.of(each))
                            ? ""
                            : " (superseded)"))
            .toList());
    page.list(
        "Overrides",
        advice.values().values().stream()
            .filter(value -> value.kind().equals("override") || value.kind().equals("ledger"))
            .map(value -> value.name() + " = " + value.shown() + " (" + value.from() + ")")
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
                "", "This supersedes decision " + old.decision() + " at " + signed(old)));
  }

  public void policyChange(PolicyChange change, Optional<String> before, String after) {
    page.line(
        "Entry %s: the policy %s was %s"
            .formatted(change.id(), change.policy(), before.isEmpty() ? "made" : "changed"));
    page.blank();
    item("Recorded", stamp(change.stamp()));
    item("Reason", change.reason());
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
      page.line(which + " DIFFERS.");
    } else {
      page.line(
          which
              + " is reproduced to the last digit: "
              + summary.tac().map(tac -> "advised TAC " + summary.shown(tac)).orElse("no TAC")
              + ".");
    }
    for (Difference.ValueChange change : replay.values()) {
      page.paragraph(
          "  - ",
          "%s was %s, and is now %s"
              .formatted(
                  change.name(),
                  change.before().map(StoredAdvice.Figure::exact).orElse("absent"),
                  change.after().map(StoredAdvice.Figure::exact).orElse("absent")));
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

  static String status(Standing standing) {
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
        .orElse("advised, not approved" + (standing.aboveAbc() ? ", " + ABOVE : ""));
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
