package dev.plimsoll.cli;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.json.PolicyJson;
import dev.plimsoll.report.text.PolicyText;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists the policies, or shows one with its parameters and clauses.",
    footer = {"  plimsoll policies", "  plimsoll policies five-tier-mey"})
final class PoliciesCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A policy's name or file.")
  private Optional<String> name = Optional.empty();

  @Mixin private final FormatOption format = new FormatOption();

  PoliciesCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Workspace workspace = session.workspace();
    if (name.isPresent()) {
      Policy policy = workspace.policy(name.get());
      List<RuleDefinition> rules = session.advisor.rules(policy).rules();
      format.write(
          session.terminal,
          page -> new PolicyText(page).policy(policy, rules),
          json -> new PolicyJson(json).policy(policy, rules));
      return Exit.DONE;
    }
    List<Policy> policies = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    for (String each : workspace.policyNames()) {
      try {
        policies.add(workspace.policy(each));
      } catch (BadInputException refusal) {
        session.refuse(refusal);
        failures.add(new Failure(each, refusal));
      }
    }
    format.write(
        session.terminal,
        page -> new PolicyText(page).list(policies),
        json -> new PolicyJson(json).list(policies, failures));
    return session.exit();
  }
}
