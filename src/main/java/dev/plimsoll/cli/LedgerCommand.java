package dev.plimsoll.cli;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.ledger.ApprovalRequest;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.PolicyFiles;
import dev.plimsoll.ledger.audit.Difference;
import dev.plimsoll.ledger.audit.Export;
import dev.plimsoll.ledger.audit.Replayer;
import dev.plimsoll.ledger.audit.TacMove;
import dev.plimsoll.ledger.audit.TacMoves;
import dev.plimsoll.ledger.audit.TrustedRules;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.LedgerJson;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.report.text.DifferenceText;
import dev.plimsoll.report.text.LedgerText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Lists, shows, approves, withdraws, verifies, replays and exports recorded decisions.",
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
    DecisionFilter filter = options.filter();
    Optional<Ledger> found = Ledger.existing(session.ledger());
    if (found.isEmpty()) {
      session.terminal.tell("There is no ledger at " + Ledger.where(session.ledger()) + " yet.");
    }
    try {
      if (options.policyChanges) {
        Listing<PolicyChange> changes =
            found.map(ledger -> ledger.policyChanges(filter)).orElse(Listing.empty());
        List<PolicyChange> differing =
            found.map(this::notAsEntered).orElse(List.of()).stream()
                .filter(last -> filter.policy().map(last.policy()::equals).orElse(true))
                .toList();
        write(
            format,
            text -> {
              text.policyChanges(changes);
              text.notAsEntered(differing);
            },
            json -> {
              json.policyChanges(changes);
              json.notAsEntered(differing);
            });
      } else {
        Listing<DecisionStatus> decisions =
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
        Difference difference = Difference.between(ledger, id(first), id(second.get()));
        Optional<TacMove> move =
            new TacMoves(ledger, session::workspace, session.advisor::advise, RecordJson::of)
                .between(difference.before(), difference.after().decision());
        format.write(
            session.terminal,
            page -> new DifferenceText(page).write(difference, move),
            json -> new LedgerJson(json).difference(difference, move));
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
        // An approval or a withdrawal is shown with its decision.
        long decision = id(first);
        if (entry.orElse(null) instanceof Approval approval) {
          decision = approval.decision();
        } else if (entry.orElse(null) instanceof Withdrawal withdrawal) {
          decision = withdrawal.decision();
        }
        DecisionStatus standing = ledger.require(decision);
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
      @Option(
              names = "--confirm",
              description = "The TAC is meant, though it looks like a slip of units.")
          boolean confirmed,
      @Mixin FormatOption format) {
    if (tac.filter(String::isBlank).isPresent()) {
      throw new BadInputException(
          Location.of("--tac"),
          "The TAC is empty.",
          "Give a number, or leave --tac out to approve the advised one.");
    }
    ApprovalRequest request = new ApprovalRequest(tac.orElse(""), reason.orElse(""), confirmed);
    try (Ledger ledger = open(session)) {
      DecisionStatus standing = ledger.require(id(id));
      Decision.Summary summary = standing.decision().summary();
      Optional<Approval> replaced =
          summary
              .year()
              .flatMap(year -> ledger.approved(summary.stock(), year))
              .or(standing::inForce);
      Approval approval = ledger.approve(id(id), Author.named(by), request);
      write(format, text -> text.approval(approval, replaced), json -> json.approval(approval));
    }
    return Exit.DONE;
  }

  @Command(
      description =
          "Withdraws a decision's approval, leaving its stock and year with none. It edits no entry.",
      footer = "  plimsoll ledger withdraw 1 --by Minister --reason \"The survey was revised\"")
  int withdraw(
      @Parameters(paramLabel = "ID", description = "The decision's id.") String id,
      @Option(
              names = "--by",
              required = true,
              paramLabel = "NAME",
              description = "Who withdraws it.")
          String by,
      @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
          String reason,
      @Mixin FormatOption format) {
    try (Ledger ledger = open(session)) {
      Withdrawal withdrawal = ledger.withdraw(id(id), Author.named(by), reason);
      write(format, text -> text.withdrawal(withdrawal), json -> json.withdrawal(withdrawal));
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
    try (ProgressLine line = new ProgressLine(session.terminal)) {
      found = Ledger.verify(session.ledger(), head, line).orElseThrow(() -> absent(session));
    }
    List<PolicyChange> differing = new ArrayList<>();
    if (found.intact()) {
      try (Ledger ledger = open(session)) {
        differing.addAll(notAsEntered(ledger));
      }
    }
    write(
        format,
        text -> {
          text.verification(found);
          text.notAsEntered(differing);
        },
        json -> {
          json.verification(found);
          json.notAsEntered(differing);
        });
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
      TrustedRules trust = new TrustedRules(session.workspace());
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
      List<String> strangers = new TrustedRules(session.workspace()).strangers(decision);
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
    return Ledger.existing(session.ledger()).orElseThrow(() -> absent(session));
  }

  private static BadInputException absent(Session session) {
    return new BadInputException(
        Ledger.where(session.ledger()),
        "There is no ledger here.",
        "Check --ledger, or start one with \"plimsoll advise --record\".");
  }

  private List<PolicyChange> notAsEntered(Ledger ledger) {
    Path root;
    try {
      root = session.workspace().root();
    } catch (BadInputException broken) {
      session.terminal.tell(
          "warning: the policies were not compared with the ledger. " + broken.describe());
      return List.of();
    }
    return new PolicyFiles(ledger, root).notAsEntered();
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
