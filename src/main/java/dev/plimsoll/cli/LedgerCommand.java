package dev.plimsoll.cli;

import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.ledger.Approval;
import dev.plimsoll.ledger.Decision;
import dev.plimsoll.ledger.Difference;
import dev.plimsoll.ledger.Entry;
import dev.plimsoll.ledger.Export;
import dev.plimsoll.ledger.Filter;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.Listing;
import dev.plimsoll.ledger.PolicyChange;
import dev.plimsoll.ledger.Replayer;
import dev.plimsoll.ledger.Standing;
import dev.plimsoll.ledger.StoredAdvice;
import dev.plimsoll.ledger.Trust;
import dev.plimsoll.ledger.Verification;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.LedgerJson;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.report.text.DifferenceText;
import dev.plimsoll.report.text.LedgerText;
import dev.plimsoll.value.Range;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists, shows, approves, verifies, replays and exports recorded decisions.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "  plimsoll advise stocks/kilka.yaml --record",
      "  plimsoll ledger list --stock kilka",
      "  plimsoll ledger approve 1 --by \"Fisheries Council\""
    })
final class LedgerCommand {
  private final Session session;

  LedgerCommand(Session session) {
    this.session = session;
  }

  @Command(
      description = "Lists decisions, newest first.",
      footer = {
        "  plimsoll ledger list --stock kilka --status approved",
        "  plimsoll ledger list --rule \"tier 4\" --format json"
      })
  int list(@Mixin FilterOptions options, @Mixin FormatOption format) {
    Filter filter = options.filter();
    Optional<Ledger> found = Ledger.existing(session.ledger());
    if (found.isEmpty()) {
      session.terminal.tell("There is no ledger at " + Ledger.where(session.ledger()) + " yet.");
    }
    try {
      if (options.policyChanges) {
        Listing<PolicyChange> changes =
            found.map(ledger -> ledger.policyChanges(filter)).orElse(Listing.empty());
        write(format, text -> text.policyChanges(changes), json -> json.policyChanges(changes));
      } else {
        Listing<Standing> decisions =
            found.map(ledger -> ledger.decisions(filter)).orElse(Listing.empty());
        write(format, text -> text.decisions(decisions), json -> json.decisions(decisions));
      }
    } finally {
      found.ifPresent(Ledger::close);
    }
    return Exit.DONE;
  }

  @Command(
      description = "Shows an entry, or how two decisions differ and so why the TAC moved.",
      footer = {"  plimsoll ledger show 1", "  plimsoll ledger show 1 3"})
  int show(
      @Parameters(index = "0", paramLabel = "ID", description = "An entry's id.") String first,
      @Parameters(
              index = "1",
              arity = "0..1",
              paramLabel = "OTHER",
              description = "A decision to compare it with.")
          Optional<String> second,
      @Mixin FormatOption format) {
    try (Ledger ledger = open(session)) {
      if (second.isPresent()) {
        Difference difference = ledger.difference(id(first), id(second.get()));
        format.write(
            session.terminal,
            page -> new DifferenceText(page).write(difference),
            json -> new LedgerJson(json).difference(difference));
        return Exit.DONE;
      }
      Optional<Entry> entry = ledger.entry(id(first));
      if (entry.orElse(null) instanceof PolicyChange change) {
        Optional<String> before = change.before().map(ledger::text);
        String after = ledger.text(change.after());
        write(
            format,
            text -> text.policyChange(change, before, after),
            json -> json.policyChange(change, before, after));
      } else {
        // An approval is shown with the decision that it approves.
        Standing standing =
            ledger.require(
                entry.orElse(null) instanceof Approval approval ? approval.decision() : id(first));
        StoredAdvice advice = ledger.advice(standing.decision());
        write(
            format,
            text -> text.decision(standing, advice),
            json -> json.decision(standing, advice));
      }
    }
    return Exit.DONE;
  }

  @Command(
      description = "Approves a decision's TAC, or with a reason another. It edits no entry.",
      footer = {
        "  plimsoll ledger approve 1 --by \"Fisheries Council\"",
        "  plimsoll ledger approve 1 --by Minister --tac 21000 --reason \"Order 14\""
      })
  int approve(
      @Parameters(paramLabel = "ID", description = "The decision's id.") String id,
      @Option(names = "--by", required = true, paramLabel = "NAME", description = "Who approves.")
          String by,
      @Option(
              names = "--tac",
              paramLabel = "X",
              description = "In the stock's unit. Default: the advised TAC.")
          Optional<String> tac,
      @Option(
              names = "--reason",
              paramLabel = "TEXT",
              description = "Needed for a TAC other than the advised.")
          Optional<String> reason,
      @Mixin FormatOption format) {
    Optional<Double> amount =
        tac.map(
            text -> Node.typed("The TAC", text, Location.of("--tac")).number(Range.NOT_NEGATIVE));
    try (Ledger ledger = open(session)) {
      Standing standing = ledger.require(id(id));
      Decision.Summary summary = standing.decision().summary();
      Optional<Approval> replaced =
          summary
              .year()
              .flatMap(year -> ledger.approved(summary.stock(), year))
              .or(standing::approval);
      Approval approval = ledger.approve(id(id), by, amount, reason.orElse(""));
      write(format, text -> text.approval(approval, replaced), json -> json.approval(approval));
    }
    return Exit.DONE;
  }

  @Command(
      description =
          "Checks that no entry was altered, removed or reordered, and prints the head hash.",
      footer = {"  plimsoll ledger verify", "  plimsoll ledger verify --head HASH"})
  int verify(
      @Option(
              names = "--head",
              paramLabel = "HASH",
              description = "A head noted earlier, to detect a cut tail.")
          Optional<String> head,
      @Mixin FormatOption format) {
    Verification found;
    try (Ledger ledger = open(session);
        ProgressLine line = new ProgressLine(session.terminal)) {
      int total = (int) ledger.size();
      found = ledger.verify(head, done -> line.report("Entries", (int) done, total));
    }
    write(format, text -> text.verification(found), json -> json.verification(found));
    return found.intact() ? Exit.DONE : Exit.DIFFERENCE;
  }

  @Command(
      description = "Recomputes decisions from their stored files, and reports what differs.",
      footer = {"  plimsoll ledger replay", "  plimsoll ledger replay 1 --trust-rules"})
  int replay(
      @Parameters(arity = "0..1", paramLabel = "ID", description = "Default: every decision.")
          Optional<String> id,
      @Option(
              names = "--trust-rules",
              description =
                  "Runs stored rules that are neither a release's nor the workspace's. They are code.")
          boolean trustRules,
      @Mixin FormatOption format) {
    try (Ledger ledger = open(session)) {
      Optional<Decision> one = id.map(text -> ledger.require(id(text)).decision());
      Trust trust = new Trust(session.workspace());
      try (Replayer replayer =
          new Replayer(ledger, session.advisor, RecordJson::of, trust, trustRules)) {
        return new ReplayRun(session.terminal, replayer, one).write(format);
      }
    }
  }

  @Command(
      description = "Writes a workspace that reproduces a decision.",
      footer = "  plimsoll ledger export 1 audit/kilka-2018")
  int export(
      @Parameters(index = "0", paramLabel = "ID", description = "The decision's id.") String id,
      @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
          Path folder,
      @Mixin FormatOption format) {
    try (Ledger ledger = open(session)) {
      Decision decision = ledger.require(id(id)).decision();
      List<String> strangers = new Trust(session.workspace()).strangers(decision);
      Export.Result result = Export.write(ledger, decision, folder);
      format.write(
          session.terminal,
          page -> {
            page.line("Wrote decision " + decision.id() + " to " + Disk.show(folder) + ".");
            page.line("To reproduce it, run \"plimsoll advise\" in that folder.");
            page.list("Amended, so that the folder stands alone", result.amendments());
            page.list(
                "Read these first. They are code, and neither a release's nor the workspace's.",
                strangers);
          },
          json -> {
            json.field("decision", decision.id());
            json.field("folder", Disk.show(folder));
            json.field("stock_file", result.stock());
            json.field("amendments", result.amendments());
            json.field("unvouched_rules", strangers);
          });
    }
    return Exit.DONE;
  }

  /** The ledger, which must exist. */
  static Ledger open(Session session) {
    return Ledger.existing(session.ledger())
        .orElseThrow(
            () ->
                new BadInputException(
                    Ledger.where(session.ledger()),
                    "There is no ledger here.",
                    "Check --ledger, or start one with \"plimsoll advise --record\"."));
  }

  private void write(
      FormatOption format, Consumer<LedgerText> asText, Consumer<LedgerJson> asJson) {
    format.write(
        session.terminal,
        page -> asText.accept(new LedgerText(page)),
        json -> asJson.accept(new LedgerJson(json)));
  }

  private static long id(String typed) {
    return FilterOptions.id(typed, "ID");
  }
}
