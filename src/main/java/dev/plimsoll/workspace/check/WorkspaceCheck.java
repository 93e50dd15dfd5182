package dev.plimsoll.workspace.check;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.WorkspaceFiles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Validates stocks, policies and rules without advising on any stock. */
public final class WorkspaceCheck {
  private final Advisor advisor;
  private final Workspace workspace;
  private final Set<CheckMessage> findings = new LinkedHashSet<>();
  private final Map<String, Policy> policies = new LinkedHashMap<>();
  private final Set<Document> ruleFiles = new LinkedHashSet<>();
  private final Map<String, List<ExampleResult>> trials = new HashMap<>();
  private final Map<String, List<Document>> filesByPolicy = new LinkedHashMap<>();
  private final Map<String, List<RuleDefinition>> beside = new HashMap<>();
  private final Set<RuleDefinition> inForce = new LinkedHashSet<>();
  private int stocks;

  /** What was looked at, and what was found. */
  public record Result(int stocks, int policies, int rules, List<CheckMessage> findings) {
    public long errors() {
      return findings.stream().filter(CheckMessage::error).count();
    }
  }

  private WorkspaceCheck(Advisor advisor, Workspace workspace) {
    this.advisor = advisor;
    this.workspace = workspace;
  }

  /**
   * Checks what is at the paths, or with none the whole workspace. A file is a policy if it stands
   * in a folder named {@code policies} or has a policy's keys, and a rule file if it ends in .drl.
   */
  public static Result of(Advisor advisor, Workspace workspace, List<String> paths) {
    WorkspaceCheck inspection = new WorkspaceCheck(advisor, workspace);
    if (paths.isEmpty()) {
      inspection.inspect(workspace.contents());
    }
    paths.forEach(path -> inspection.attempt(() -> inspection.inspect(workspace.contents(path))));
    return inspection.result();
  }

  private void inspect(WorkspaceFiles contents) {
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
      findings.add(
          new CheckMessage(false, warning.code(), dossier.stock().where(), warning.message()));
    }
  }

  private void policy(String reference) {
    Policy policy = workspace.policy(reference);
    RuleBook book = advisor.rules(policy);
    book.checkNames(workspace.vocabulary(policy));
    policies.put(reference, policy);
    for (Document file : policy.rules()) {
      if (ruleFiles.add(file)) {
        advisor
            .engine()
            .rules(file)
            .forEach(rule -> checkFormulas(rule, workspace.vocabulary(policy)));
      }
    }
    inForce.addAll(book.rules());
    findings.addAll(
        new PolicyLinter(
                policy,
                book.rules(),
                workspace.vocabulary(policy),
                file -> beside.computeIfAbsent(file, this::rulesBeside))
            .findings());
    for (ExampleResult trial : trials(reference)) {
      trial
          .differences()
          .forEach(
              difference ->
                  findings.add(
                      new CheckMessage(
                          true,
                          "example-differs",
                          trial.where(),
                          "In the example \"" + trial.example() + "\", " + difference + ".")));
    }
  }

  private void checkFormulas(RuleDefinition rule, Vocabulary vocabulary) {
    for (String reason : PolicyLinter.uncheckable(rule, vocabulary)) {
      findings.add(
          new CheckMessage(
              false,
              "unchecked-formula",
              rule.where(),
              "The @formula of the rule \""
                  + rule.name()
                  + "\" cannot be checked against its code. "
                  + reason));
    }
  }

  private void ruleFile(Document file) {
    advisor.engine().rules(file);
    List<String> users =
        filesOfEachPolicy().entrySet().stream()
            .filter(
                policy ->
                    policy.getValue().stream().anyMatch(used -> used.text().equals(file.text())))
            .map(Map.Entry::getKey)
            .toList();
    if (users.isEmpty()) {
      findings.add(
          new CheckMessage(
              false,
              "unused-rule-file",
              file.where(),
              "No policy uses this file. Add \""
                  + ShippedRules.nameOf(file.name().replaceFirst(".*rules/", ""))
                  + "\" to a policy's rules."));
    } else if (ruleFiles.stream().noneMatch(seen -> seen.text().equals(file.text()))) {
      policy(users.get(0));
    }
  }

  private Result result() {
    Set<RuleDefinition> idle = new LinkedHashSet<>(inForce);
    // The shipped rules are tested before they are shipped.
    Set<String> shipped =
        ruleFiles.stream().filter(Shipped::holds).map(Document::name).collect(Collectors.toSet());
    idle.removeIf(rule -> shipped.contains(rule.file()));
    // Any policy's example counts, since policies share rules.
    Stream.concat(policies.keySet().stream(), workspace.policyNames().stream())
        .takeWhile(unused -> !idle.isEmpty())
        .forEach(
            name -> quietly(() -> trials(name)).forEach(trial -> idle.removeAll(trial.fired())));
    for (RuleDefinition rule : idle) {
      findings.add(
          new CheckMessage(
              false,
              "unfired-rule",
              rule.where(),
              "No example fires the "
                  + (rule.stage() == Stage.CLAUSE ? "clause" : "rule")
                  + " \""
                  + rule.name()
                  + "\". Add one to its policy's examples."));
    }
    return new Result(stocks, policies.size(), inForce.size(), List.copyOf(findings));
  }

  /** The rules of every policy that uses a rule file. */
  private List<RuleDefinition> rulesBeside(String file) {
    return filesOfEachPolicy().values().stream()
        .filter(files -> files.stream().anyMatch(each -> each.name().equals(file)))
        .flatMap(List::stream)
        .distinct()
        .flatMap(each -> quietly(() -> advisor.engine().rules(each)).stream())
        .toList();
  }

  private Map<String, List<Document>> filesOfEachPolicy() {
    if (filesByPolicy.isEmpty()) {
      workspace
          .policyNames()
          .forEach(name -> filesByPolicy.put(name, quietly(() -> workspace.policy(name).rules())));
    }
    return filesByPolicy;
  }

  private List<ExampleResult> trials(String policy) {
    return trials.computeIfAbsent(policy, unused -> ExampleResult.of(advisor, workspace, policy));
  }

  private void attempt(Runnable check) {
    try {
      check.run();
    } catch (BadInputException refusal) {
      findings.add(CheckMessage.of(refusal));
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
