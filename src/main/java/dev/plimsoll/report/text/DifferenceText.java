package dev.plimsoll.report.text;

import dev.plimsoll.ledger.audit.Difference;
import dev.plimsoll.ledger.audit.FileChange;
import dev.plimsoll.ledger.audit.TacMove;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.report.Headline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Two decisions on a screen: why the TAC moved, and then all else that differs. */
public final class DifferenceText {
  private static final int MOST_LINES = 12;
  private static final int WIDEST_LINE = 88;
  private static final List<Map.Entry<String, String>> GROUPS =
      List.of(
          Map.entry("input", "Inputs"),
          Map.entry("parameter", "Parameters"),
          Map.entry("override", "Overrides"),
          Map.entry("model", "Estimates by models"),
          Map.entry("rule", "Conclusions"));

  private final Page page;

  public DifferenceText(Page page) {
    this.page = page;
  }

  public void write(Difference difference, Optional<TacMove> move) {
    Decision before = difference.before().decision();
    Decision after = difference.after().decision();
    for (DecisionStatus standing : List.of(difference.before(), difference.after())) {
      page.paragraph(
          "", "  ", LedgerText.title(standing.decision()) + "; " + LedgerText.status(standing));
    }
    move.filter(TacMove::moved).ifPresent(each -> TacMoveText.write(page, each));
    Optional<Difference.ValueChange> tac =
        difference.values().stream().filter(change -> change.name().equals("tac")).findFirst();
    page.heading(
        tac.map(
                change ->
                    "The advised TAC moved from "
                        + change.described(" to ", "none")
                        + percent(change)
                        + ".")
            .orElse(
                after
                    .summary()
                    .tac()
                    .map(
                        same -> "The advised TAC is the same: " + after.summary().shown(same) + ".")
                    .orElse("Neither advised a TAC.")));
    if (tac.isPresent()) {
      why(difference);
    }
    for (Map.Entry<String, String> group : GROUPS) {
      page.list(
          group.getValue() + (tac.isPresent() ? " that also differ" : " that differ"),
          difference.values().stream()
              .filter(change -> change.group().equals(group.getKey()))
              .filter(change -> tac.isEmpty() || !change.behindTac())
              .map(change -> change.name() + ": " + change.described(" to ", "absent"))
              .toList());
    }
    page.list("Rules that fired only in decision " + before.id(), difference.firedBefore());
    page.list("Rules that fired only in decision " + after.id(), difference.firedAfter());
    List<String> settings = new ArrayList<>();
    if (before.seed() != after.seed()) {
      settings.add("seed: " + before.seed() + " to " + after.seed());
    }
    if (!before.stamp().version().equals(after.stamp().version())) {
      settings.add("Plimsoll: " + before.stamp().version() + " to " + after.stamp().version());
    }
    page.list("Settings that differ", settings);
    page.heading(difference.files().isEmpty() ? "Their files are the same." : "Files that differ");
    difference.files().forEach(this::file);
  }

  /** What changed among the values that the TAC rests on: first the causes, then their effects. */
  private void why(Difference difference) {
    List<Difference.ValueChange> behind =
        difference.values().stream().filter(Difference.ValueChange::behindTac).toList();
    List<String> causes = new ArrayList<>();
    for (Difference.ValueChange change : behind) {
      if (!change.group().equals("rule")) {
        causes.add(withOrigin(change));
      }
    }
    difference.files().stream()
        .filter(
            change ->
                change.file().role() == StoredFile.Role.RULES
                    || change.file().role() == StoredFile.Role.DATA)
        .forEach(
            change ->
                causes.add(change.file().name() + " was " + change.change() + " (see below)"));
    page.list("What changed that the TAC may rest on", causes);
    page.list(
        "What followed",
        behind.stream()
            .filter(change -> change.group().equals("rule"))
            .map(DifferenceText::withOrigin)
            .toList());
  }

  private void file(FileChange change) {
    String name = change.file().name();
    page.line(
        "  "
            + name
            + ": "
            + change.change()
            + change
                .before()
                .map(StoredFile::name)
                .filter(old -> !old.equals(name))
                .map(old -> ", from " + old)
                .orElse(""));
    change.lines().ifPresent(lines -> lines(page, lines, MOST_LINES));
  }

  static void lines(Page page, FileChange.Lines lines, int most) {
    if (lines.removed().isEmpty() && lines.added().isEmpty()) {
      page.line("    The lines are the same, but for their ends.");
    }
    lines(page, "-", lines.removed(), most);
    lines(page, "+", lines.added(), most);
  }

  private static void lines(Page page, String sign, List<FileChange.Line> lines, int most) {
    for (FileChange.Line line : lines.subList(0, Math.min(most, lines.size()))) {
      String text = line.text();
      boolean cut = most == MOST_LINES && text.length() > WIDEST_LINE;
      page.line(
          String.format(
              Locale.ROOT,
              "    %s %4d  %s",
              sign,
              line.number(),
              cut ? text.substring(0, WIDEST_LINE) + "…" : text));
    }
    if (lines.size() > most) {
      page.line("    " + sign + " and " + (lines.size() - most) + " more lines");
    }
  }

  private static String withOrigin(Difference.ValueChange change) {
    String from = change.after().or(change::before).orElseThrow().from();
    return change.name() + ": " + change.described(" to ", "absent") + " (" + from + ")";
  }

  private static String percent(Difference.ValueChange change) {
    if (change.before().isPresent()
        && change.after().isPresent()
        && change.before().get().unit().equals(change.after().get().unit())
        && change.before().get().content() instanceof Double before
        && change.after().get().content() instanceof Double after
        && before > 0) {
      return " (" + Headline.signed(after / before - 1) + ")";
    }
    return "";
  }
}
