package dev.plimsoll.ledger;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.JsonObject;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.ledger.store.Chain;
import dev.plimsoll.ledger.store.ContentStore;
import dev.plimsoll.ledger.store.PendingDecision;
import dev.plimsoll.model.Progress;
import dev.plimsoll.value.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decisions made up without running a rule. */
public final class Samples {
  public static final Author ANN = Author.named("Ann");
  static final double ABC = 1000;
  static final double TAC = 900;

  private Samples() {}

  static PendingDecision filing(String stock, int year) {
    return filing(stock, year, "five-tier", "green", "Tier 1a");
  }

  static PendingDecision filing(String stock, int year, String policy, String kobe, String rule) {
    return filing(stock, year, policy, kobe, rule, "name: " + stock + "\nyear: " + year + "\n");
  }

  static PendingDecision filing(
      String stock, int year, String policy, String kobe, String rule, String text) {
    return new PendingDecision(
        new Decision.Summary(
            stock,
            stock,
            Optional.of(year),
            policy,
            Optional.of("1a"),
            Optional.of(kobe),
            Optional.of(ABC),
            Optional.of(TAC),
            "t"),
        1,
        Choices.NONE,
        List.of(
            new StoredFile(
                StoredFile.Role.STOCK,
                stock + ".yaml",
                "",
                ContentStore.hash(text),
                text.length())),
        List.of(text),
        Map.of(),
        new JsonObject()
            .with("advice", List.of(new JsonObject().with("stock", stock).with("year", year)))
            .json(),
        List.of(rule, "The TAC"));
  }

  static Verification verify(Ledger ledger) {
    return ledger.verify(Optional.empty(), Progress.NONE);
  }

  /**
   * Fills a ledger with decisions like a real one, on 1,000 stocks. One in ten has advice of its
   * own, and is approved. They go in 1,000 to a transaction, since only the result matters.
   */
  public static void fill(Ledger ledger, Advice advice, String json, int from, int to) {
    PendingDecision real = PendingDecision.of(advice, json);
    for (int start = from; start < to; start += 1000) {
      int first = start;
      ledger
          .store()
          .write(
              "",
              sql -> {
                for (int i = first; i < Math.min(to, first + 1000); i++) {
                  Decision decision = like(real, i).write(sql, ANN);
                  Decision.Summary of = decision.summary();
                  if (i % 10 == 0) {
                    Chain.append(
                        sql,
                        ANN,
                        stamp ->
                            new Approval(
                                stamp, decision.id(), of.stock(), of.year(), TAC, "t", "", false));
                  }
                }
                return first;
              });
    }
  }

  private static PendingDecision like(PendingDecision real, int i) {
    Decision.Summary of = real.summary();
    List<String> fired = new ArrayList<>(real.fired());
    fired.add("Closure " + (char) ('A' + i % 17));
    return new PendingDecision(
        new Decision.Summary(
            "stock-" + i % 50 + (i < 1000 ? "" : "-" + i / 50 % 20),
            of.name(),
            Optional.of(1900 + i / 1000),
            of.policy(),
            of.tier(),
            of.kobe(),
            of.abc(),
            of.tac(),
            of.unit()),
        real.seed(),
        real.choices(),
        real.files(),
        i == 0 ? real.texts() : List.of(),
        i == 0 ? real.data() : Map.of(),
        real.advice().replaceFirst("\"stock\": \"", "$0" + i / 10),
        fired);
  }

  /** Saves the policy {@code plan} in a workspace. */
  public static PolicyChange savePlan(Ledger ledger, Path root, String text) {
    return new PolicyFiles(ledger, root)
        .save(
            new Document("policies/plan.yaml", text),
            before -> {},
            ANN,
            "Vote 14",
            Optional.of("Risk of 3% in 500 runs"));
  }
}
