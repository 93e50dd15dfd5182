package dev.plimsoll.cli;

import dev.plimsoll.report.json.PolicyJson;
import dev.plimsoll.report.text.PolicyText;
import dev.plimsoll.workspace.check.WorkspaceCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Validates stocks, policies and rules, without advising.",
    footer = {"  plimsoll check", "  plimsoll check policies/five-tier.yaml stocks"})
final class CheckCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(
      paramLabel = "PATH",
      description = "A file or a folder. Default: the whole workspace.")
  private List<String> paths = new ArrayList<>();

  @Mixin private final FormatOption format = new FormatOption();

  CheckCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    WorkspaceCheck.Result result = WorkspaceCheck.of(session.advisor, session.workspace(), paths);
    format.write(
        session.terminal,
        page -> new PolicyText(page).inspection(result),
        json -> new PolicyJson(json).inspection(result));
    return result.errors() > 0 ? Exit.BAD_INPUT : Exit.DONE;
  }
}
