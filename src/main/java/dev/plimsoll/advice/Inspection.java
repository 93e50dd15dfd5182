package dev.plimsoll.advice;

import dev.plimsoll.engine.Clause;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.input.Choices;
import dev.plimsoll.input.Contents;
import dev.plimsoll.input.Dossier;
import dev.plimsoll.input.StockFile;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Warning;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Validates stocks, policies and rules without advising on any stock. */
public final class Inspection {
  private final Advisor advisor;
  private final Workspace workspace;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, Policy> policies = new LinkedHashMap<>();
  private final Set<Document> ruleFiles = new LinkedHashSet<>();
  private final Map<String, List<Trial>> trials = new HashMap<>();
  private int stocks;

  /** What was looked at, and what was found. */
  public record Result(int stocks, int policies, int rules, List<Finding> findings) {
    public long errors() {
      return findings.stream().filter(Finding::error).count();
    }
  }

  private Inspection(Advisor advisor, Workspace workspace) {
    this.advisor = advisor;
    this.workspace = workspace;
  }

  /**
   * Checks what is at the paths, or with none the whole workspace. A file is a policy if it stands
   * in a folder named {@code policies} or has a policy's keys, and a rule file if it ends in .drl.
   */
  public static Result of(Advisor advisor, Workspace workspace, List<String> paths) {
    Inspection inspection = new Inspection(advisor, workspace);
    if (paths.isEmpty()) {
      inspection.inspect(workspace.contents());
    }
    paths.forEach(path -> inspection.attempt(() -> inspection.inspect(workspace.contents(path))));
    return inspection.result();
  }

  private void inspect(Contents contents) {
    contents.stocks().forEach(stock -> attempt(() -> stock(stock)));
    contents.policies().forEach(policy -> attempt(() -> policy(policy)));
    contents.ruleFiles().forEach(file -> attempt(() -> ruleFile(file.get())));
  }

  private void stock(StockFile file) {
    stocks++;
    Dossier dossier = workspace.load(file, Choices.NONE);
    advisor.rules(dossier.policy()).checkNames(dossier.vocabulary());
    for (ModelRequest request : dossier.stock().models()) {
      Catalog.named(request.model())
          .orElseThrow()
          .check(new Task(dossier.stock(), request, dossier.parameters(), Progress.NONE));
    }
    for (Warning warning : dossier.stock().warnings()) {
      findings.add(new Finding(false, warning.code(), dossier.stock().where(), warning.message()));
    }
  }

  private void policy(String reference) {
    Policy policy = workspace.policy(reference);
    RuleBook book = advisor.rules(policy);
    book.checkNames(workspace.vocabulary(policy));
    policies.put(reference, policy);
    ruleFiles.addAll(policy.rules());
    findings.addAll(
        new Wiring(policy, book.clauses(), workspace.vocabulary(), this::rulesBeside).findings());
    for (Trial trial : trials(reference)) {
      trial
          .differences()
          .forEach(
              difference ->
                  findings.add(
                      new Finding(
                          true,
                          "example-differs",
                          trial.where(),
                          "In the example \"" + trial.example() + "\", " + difference + ".")));
    }
  }

  private void ruleFile(Document file) {
    advisor.engine().clauses(file);
    List<String> users =
        workspace.policyNames().stream()
            .filter(
                name ->
                    quietly(() -> workspace.policy(name).rules()).stream()
                        .anyMatch(used -> used.text().equals(file.text())))
            .toList();
    if (users.isEmpty()) {
      findings.add(
          new Finding(
              false,
              "unused-rule-file",
              file.where(),
              "No policy uses this file. Add \"" + file.stem() + "\" to a policy's rules."));
    } else if (ruleFiles.stream().noneMatch(seen -> seen.text().equals(file.text()))) {
      policy(users.get(0));
    }
  }

  private Result result() {
    List<Clause> clauses =
        ruleFiles.stream().flatMap(file -> advisor.engine().clauses(file).stream()).toList();
    Set<Clause> idle = new LinkedHashSet<>(clauses);
    // Any policy's example counts, since policies share rules.
    Stream.concat(policies.keySet().stream(), workspace.policyNames().stream())
        .takeWhile(unused -> !idle.isEmpty())
        .forEach(
            name -> quietly(() -> trials(name)).forEach(trial -> idle.removeAll(trial.fired())));
    for (Clause clause : idle) {
      findings.add(
          new Finding(
              false,
              "unfired-rule",
              clause.where(),
              "No example fires the rule \""
                  + clause.name()
                  + "\". Add one to its policy's examples."));
    }
    return new Result(stocks, policies.size(), clauses.size(), List.copyOf(findings));
  }

  /** The rules of every policy that uses a rule file. */
  private List<Clause> rulesBeside(String file) {
    return workspace.policyNames().stream()
        .map(name -> quietly(() -> workspace.policy(name).rules()))
        .filter(files -> files.stream().anyMatch(each -> each.name().equals(file)))
        .flatMap(files -> quietly(() -> advisor.engine().book(files).clauses()).stream())
        .toList();
  }

  private List<Trial> trials(String policy) {
    return trials.computeIfAbsent(policy, unused -> Trial.of(advisor, workspace, policy));
  }

  private void attempt(Runnable check) {
    try {
      check.run();
    } catch (BadInputException refusal) {
      findings.add(Finding.of(refusal));
    }
  }

  /** For a look at a policy that was not asked about, and whose faults are not this check's. */
  private static <T> List<T> quietly(Supplier<List<T>> look) {
    try {
      return look.get();
    } catch (BadInputException elsewhere) {
      return List.of();
    }
  }
}
