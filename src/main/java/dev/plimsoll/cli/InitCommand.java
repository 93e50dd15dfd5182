package dev.plimsoll.cli;

import dev.plimsoll.input.draft.NewWorkspace;
import dev.plimsoll.input.draft.Selection;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.Json;
import dev.plimsoll.report.text.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Makes a workspace with the examples, or drafts a stock file from data. It overwrites nothing.",
    footer = {
      "  plimsoll init fisheries",
      "  plimsoll init fisheries --from catches.xlsx --name \"Gulf shrimp\""
    })
final class InitCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "DIR", description = "The workspace's folder, which may exist.")
  private Path folder = Path.of(".");

  @Option(
      names = "--from",
      paramLabel = "DATAFILE",
      description = "A CSV file, a workbook or an assessment to draft a stock from.")
  private Optional<Path> from = Optional.empty();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of that workbook.")
  private Optional<String> sheet = Optional.empty();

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
    if (from.isEmpty() && (sheet.isPresent() || name.isPresent())) {
      throw new BadInputException(
          Location.of(sheet.isPresent() ? "--sheet" : "--name"),
          "This describes a stock that is drafted from data.",
          "Add --from DATAFILE.");
    }
    NewWorkspace workspace = new NewWorkspace(folder);
    Optional<NewWorkspace.Drafted> drafted =
        from.map(file -> workspace.withDraft(file, sheet, name.filter(text -> !text.isBlank())));
    if (drafted.isEmpty()) {
      workspace.withExamples();
    }
    format.write(
        session.terminal,
        page -> text(page, workspace, drafted),
        json -> json(json, workspace, drafted));
    return Exit.DONE;
  }

  private void text(Page page, NewWorkspace workspace, Optional<NewWorkspace.Drafted> drafted) {
    page.line("Workspace " + Disk.show(folder));
    page.list("Made", workspace.made());
    page.list("Already there, and left alone", workspace.kept());
    drafted.ifPresent(each -> page.list("The draft", findings(each)));
    page.heading("Next");
    if (!folder.normalize().toString().isEmpty()) {
      page.line("  cd " + typed(Disk.show(folder)));
    }
    page.line(
        "  plimsoll advise " + typed(drafted.map(NewWorkspace.Drafted::file).orElse("stocks")));
    if (drafted.isEmpty()) {
      page.line("  plimsoll explain kilka tac");
      page.line("  plimsoll init . --from YOUR-DATA.csv");
    }
  }

  private static List<String> findings(NewWorkspace.Drafted drafted) {
    List<String> lines = new ArrayList<>();
    Selection chosen = drafted.preview().suggested();
    chosen.options().forEach((option, value) -> lines.add(option + ": " + value));
    chosen
        .columns()
        .forEach(
            (column, heading) -> lines.add(column + " from " + BadInputException.quote(heading)));
    List<String> models = drafted.draft().models();
    if (!models.isEmpty()) {
      lines.add("models: " + String.join(", ", models));
    }
    lines.add(
        drafted
            .draft()
            .problem()
            .map(problem -> "Edit " + drafted.file() + " first. " + problem)
            .orElse(
                "Open "
                    + drafted.file()
                    + ", and check the unit of catch"
                    + (models.contains("catch_msy") ? " and the species' resilience." : ".")));
    return lines;
  }

  private void json(Json json, NewWorkspace workspace, Optional<NewWorkspace.Drafted> drafted) {
    json.field("workspace", Disk.show(folder));
    json.field("made", workspace.made());
    json.field("kept", workspace.kept());
    drafted.ifPresent(
        each ->
            json.object(
                "draft",
                () -> {
                  json.field("file", each.file());
                  json.field("columns", each.preview().suggested().columns());
                  json.field("models", each.draft().models());
                  json.field("problem", each.draft().problem());
                }));
  }

  /** A path as it can be pasted into a shell. */
  private static String typed(String path) {
    return path.matches("[\\p{L}\\p{N}_./][\\p{L}\\p{N}_./:-]*")
        ? path
        : "'" + path.replace("'", "'\\''") + "'";
  }
}
