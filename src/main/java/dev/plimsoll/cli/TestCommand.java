package dev.plimsoll.cli;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.json.PolicyJson;
import dev.plimsoll.report.text.PolicyText;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.check.ExampleResult;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs policies' worked examples, and shows each difference.",
    footer = {"  plimsoll test", "  plimsoll test five-tier"})
final class TestCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "POLICY", description = "A policy's name or file. Default: all.")
  private List<String> policies = new ArrayList<>();

  @Mixin private final FormatOption format = new FormatOption();

  TestCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Workspace workspace = session.workspace();
    List<ExampleResult> trials = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    for (String policy : policies.isEmpty() ? workspace.policyNames() : policies) {
      try {
        List<ExampleResult> own = ExampleResult.of(session.advisor, workspace, policy);
        if (own.isEmpty()) {
          session.terminal.tell("The policy " + policy + " has no examples.");
        }
        trials.addAll(own);
      } catch (BadInputException refusal) {
        session.refuse(refusal);
        failures.add(new Failure(policy, refusal));
      }
    }
    format.write(
        session.terminal,
        page -> new PolicyText(page).trials(trials, failures),
        json -> new PolicyJson(json).trials(trials, failures));
    if (!failures.isEmpty()) {
      return Exit.BAD_INPUT;
    }
    return trials.stream().allMatch(ExampleResult::passed) ? Exit.DONE : Exit.DIFFERENCE;
  }
}
