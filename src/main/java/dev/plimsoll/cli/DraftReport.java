package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.text.Page;
import dev.plimsoll.value.Term;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.draft.NewWorkspace;
import dev.plimsoll.workspace.draft.PolicyFit;
import dev.plimsoll.workspace.draft.Preview;
import dev.plimsoll.workspace.draft.Selection;
import dev.plimsoll.workspace.draft.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What {@code init} says of the stock that it drafted.
 *
 * @param problem why the stock gets no advice as it stands
 * @param own how it fares under its policy
 */
record DraftReport(
    NewWorkspace.Drafted drafted,
    Optional<String> problem,
    Optional<PolicyFit> own,
    List<PolicyFit> suggested) {
  /** Tries the stock under its own policy and the others. */
  static DraftReport of(NewWorkspace.Drafted drafted, Path folder, Advisor advisor) {
    try {
      Workspace workspace = Workspace.open(folder);
      Advice advice =
          advisor.advise(
              workspace.load(
                  new StockFile(folder.resolve(drafted.file()), drafted.file()), Choices.NONE));
      return new DraftReport(
          drafted,
          Optional.empty(),
          Optional.of(PolicyFit.of(advice)),
          PolicyFit.suggested(advice, workspace, advisor));
    } catch (BadInputException refusal) {
      return new DraftReport(
          drafted,
          drafted.draft().problem().or(() -> Optional.of(refusal.describe())),
          Optional.empty(),
          List.of());
    }
  }

  void write(Page page) {
    List<String> lines =
        new ArrayList<>(drafted.sources().stream().map(DraftReport::read).toList());
    if (!drafted.otherSheets().isEmpty()) {
      lines.add(
          "Other sheets could have been read: "
              + Words.listed(drafted.otherSheets())
              + ". If one of them is meant, remove "
              + drafted.file()
              + " and choose with --sheet.");
    }
    List<String> models = drafted.draft().models();
    if (!models.isEmpty()) {
      lines.add("models: " + String.join(", ", models));
    }
    lines.add(
        problem
            .map(
                why ->
                    "Edit "
                        + drafted.file()
                        + " first, or remove it and choose with --sheet and --column. "
                        + why)
            .orElse(
                "Open "
                    + drafted.file()
                    + ", and check the unit of catch"
                    + (models.contains("catch_msy") ? " and the species' resilience." : ".")));
    page.list("The draft", lines);
    List<String> policies = new ArrayList<>();
    own.ifPresent(fit -> policies.add("Its policy, " + verdict(fit)));
    suggested.stream()
        .filter(fit -> !own.equals(Optional.of(fit)))
        .forEach(fit -> policies.add(verdict(fit)));
    if (policies.size() > 1 || own.filter(fit -> !fit.asked().isEmpty()).isPresent()) {
      policies.add(
          "To save a policy or a value, run this command again with --policy NAME and --set NAME=VALUE.");
    }
    page.list("Policies", policies);
  }

  void write(Json json) {
    Map<String, String> columns = new LinkedHashMap<>();
    drafted
        .sources()
        .forEach(
            source ->
                source
                    .chosen()
                    .columns()
                    .forEach(
                        (name, headings) ->
                            columns.putIfAbsent(name, String.join(" + ", headings))));
    json.field("file", drafted.file());
    json.field("columns", columns);
    json.field("sheets_passed_over", drafted.otherSheets());
    json.field("models", drafted.draft().models());
    json.field("problem", problem);
    Map<String, List<String>> needs = new LinkedHashMap<>();
    suggested.forEach(
        fit -> needs.put(fit.policy().name(), fit.asked().stream().map(Term::name).toList()));
    json.field("policies", needs);
  }

  private static String read(Source source) {
    List<String> parts = new ArrayList<>();
    source.chosen().options().forEach((option, value) -> parts.add(option + ": " + value));
    source
        .chosen()
        .columns()
        .forEach((name, headings) -> parts.add(name + " from " + Words.listed(headings)));
    if (!source.passedOver().isEmpty()) {
      parts.add(
          "passed over: "
              + Words.listed(source.passedOver().stream().map(Preview.Column::name).toList()));
    }
    if (source.chosen().use() != Selection.Use.DATA) {
      parts.add(
          source.chosen().use() == Selection.Use.ASSESSMENT
              ? "an assessment's results"
              : "its reference points");
    }
    Preview table = source.preview();
    return table.file()
        + (table.sheet().isEmpty() ? "" : ", sheet " + BadInputException.quote(table.sheet()))
        + (parts.isEmpty() ? "" : ": " + String.join("; ", parts));
  }

  private static String verdict(PolicyFit fit) {
    String name = fit.policy().name();
    if (fit.givesTac() || fit.lacking().isEmpty()) {
      return name + (fit.givesTac() ? ": gives a TAC" : ": gives no TAC, and the advice says why");
    }
    return name
        + ": needs "
        + fit.lacking().stream()
            .map(term -> term.name() + " (" + term.means() + ")")
            .collect(Collectors.joining(" and "));
  }
}
