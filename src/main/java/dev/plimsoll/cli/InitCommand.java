package dev.plimsoll.cli;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.text.Page;
import dev.plimsoll.workspace.draft.NamedFiles;
import dev.plimsoll.workspace.draft.NewWorkspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Makes a workspace with the examples, or drafts a stock file from data. It overwrites nothing.",
    footer = {
      "  plimsoll init fisheries",
      "  plimsoll init fisheries --from catches.xlsx --name \"Gulf shrimp\"",
      "  plimsoll init fisheries --from catch.csv --from cpue.csv",
      "  plimsoll init fisheries --from Report.sso --policy pfmc-40-10 --set assessment_year=2023"
    })
final class InitCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "The workspace's folder, which may exist.")
  private Path folder = Path.of(".");

  @Parameters(index = "1..*", hidden = true)
  private List<Path> furtherFiles = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "DATAFILE",
      description =
          "A CSV file, a workbook or an assessment to draft a stock from. There may be several.")
  private List<Path> from = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A sheet to read. There may be several.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "[ROLE=]HEADING",
      description =
          "A column to read as year, catch, effort or cpue. The role may be left to the name of its sheet or file.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--policy", paramLabel = "NAME", description = "The stock's policy.")
  private Optional<String> policy = Optional.empty();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A value that the policy asks for, to save in the stock file.")
  private List<String> set = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The stock's name. Default: the file's.")
  private Optional<String> name = Optional.empty();

  @Mixin private final FormatOption format = new FormatOption();

  InitCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Choices settings = new Choices(policy, Optional.empty(), ChoiceOptions.values(set), List.of());
    if (from.isEmpty() && !furtherFiles.isEmpty()) {
      throw new BadInputException(
          Location.of(Disk.show(furtherFiles.get(0))),
          "init makes one workspace.",
          "If this is a data file, write --from before it.");
    }
    if (from.isEmpty()
        && (!sheets.isEmpty()
            || !columns.isEmpty()
            || name.isPresent()
            || !settings.equals(Choices.NONE))) {
      throw new BadInputException(
          Location.of(!sheets.isEmpty() ? "--sheet" : name.isPresent() ? "--name" : "init"),
          "This describes a stock that is drafted from data.",
          "Add --from DATAFILE.");
    }
    NewWorkspace workspace = new NewWorkspace(folder);
    NamedFiles files =
        new NamedFiles(
            Stream.concat(from.stream(), furtherFiles.stream()).toList(), sheets, columns);
    Optional<DraftReport> drafted =
        from.isEmpty()
            ? Optional.empty()
            : Optional.of(
                DraftReport.of(
                    workspace.withDraft(files, name.filter(text -> !text.isBlank()), settings),
                    folder,
                    session.advisor));
    if (drafted.isEmpty()) {
      workspace.withExamples();
    }
    format.write(
        session.terminal,
        page -> text(page, workspace, drafted),
        json -> json(json, workspace, drafted));
    return Exit.DONE;
  }

  private void text(Page page, NewWorkspace workspace, Optional<DraftReport> drafted) {
    page.line("Workspace " + Disk.show(folder));
    page.list("Made", workspace.made());
    page.list("Already there, and left alone", workspace.kept());
    drafted.ifPresent(each -> each.write(page));
    page.heading("Next");
    if (!folder.normalize().toString().isEmpty()) {
      page.line("  cd " + typed(Disk.show(folder)));
    }
    page.line(
        "  plimsoll advise " + typed(drafted.map(each -> each.drafted().file()).orElse("stocks")));
    if (drafted.isEmpty()) {
      page.line("  plimsoll explain kilka tac");
      page.line("  plimsoll init . --from YOUR-DATA.csv");
    }
  }

  private void json(Json json, NewWorkspace workspace, Optional<DraftReport> drafted) {
    json.field("workspace", Disk.show(folder));
    json.field("made", workspace.made());
    json.field("kept", workspace.kept());
    drafted.ifPresent(each -> json.object("draft", () -> each.write(json)));
  }

  /** A path as it can be pasted into a shell. */
  private static String typed(String path) {
    return path.matches("[\\p{L}\\p{N}_./][\\p{L}\\p{N}_./:-]*")
        ? path
        : "'" + path.replace("'", "'\\''") + "'";
  }
}
