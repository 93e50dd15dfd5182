package dev.plimsoll.cli;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.stock.SimulationReader;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.SimulationReport;
import dev.plimsoll.report.json.SimulationJson;
import dev.plimsoll.report.sheet.SimulationSheet;
import dev.plimsoll.report.table.SimulationCsv;
import dev.plimsoll.report.text.Page;
import dev.plimsoll.report.text.SimulationText;
import dev.plimsoll.simulation.OneFuture;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.SimulationRequest;
import dev.plimsoll.simulation.Simulator;
import dev.plimsoll.simulation.Target;
import dev.plimsoll.simulation.Tuning;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Tests policies against a simulated stock, before they are adopted.",
    footer = {
      "  plimsoll simulate stocks/kilka.yaml",
      "  plimsoll simulate stocks/kilka.yaml --policy five-tier --policy islope --output test.html",
      "  plimsoll simulate stocks/kilka.yaml --future 7 --export 2030 exported",
      "  plimsoll simulate stocks/kilka.yaml --tune management_buffer --until \"risk_1 <= 0.3\""
    })
final class SimulateCommand implements Callable<Integer> {
  /** The formats of its result. */
  enum Format {
    TEXT,
    JSON,
    CSV,
    HTML
  }

  private final Session session;
  private boolean anyResult;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A stock file, or a folder of them.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--policy",
      paramLabel = "NAME|FILE",
      description =
          "A policy to test instead of the stock's own. Repeat it to set several side by side.")
  private List<String> policies = new ArrayList<>();

  @Mixin private final ChoiceOptions options = new ChoiceOptions();

  @Option(names = "--futures", paramLabel = "N", description = "Default: the stock's, or 1,000.")
  private Optional<String> futures = Optional.empty();

  @Option(names = "--years", paramLabel = "N", description = "Default: the stock's, or 30.")
  private Optional<String> years = Optional.empty();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description =
          "One of the stock's scenarios; or, if it has none, stress. Default: all of its own.")
  private List<String> scenarios = new ArrayList<>();

  @Option(names = "--future", paramLabel = "I", description = "Shows one future, year by year.")
  private Optional<String> future = Optional.empty();

  @Option(
      names = "--export",
      arity = "2",
      paramLabel = "YEAR DIR",
      hideParamSyntax = true,
      description = "With --future, writes that year as a stock file for advise.")
  private List<String> export = new ArrayList<>();

  @Option(
      names = "--tune",
      paramLabel = "PARAMETER",
      description = "Finds the value that just meets --until.")
  private Optional<String> tune = Optional.empty();

  @Option(names = "--until", paramLabel = "TARGET", description = "Such as \"risk_3 <= 0.05\".")
  private Optional<String> until = Optional.empty();

  @Option(
      names = "--between",
      paramLabel = "LOW,HIGH",
      description = "The values that --tune searches. Default: the parameter's range.")
  private Optional<String> between = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv|html",
      description = "Default: by the ending of --output, or else text.")
  private Optional<Format> format = Optional.empty();

  @Option(names = "--output", paramLabel = "PATH", description = "Writes the result to this file.")
  private Optional<Path> output = Optional.empty();

  SimulateCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    SimulationRequest request =
        SimulationRequest.typed("--", futures, years, scenarios, SimulationRequest.MOST_WORK);
    Workspace workspace = session.workspace();
    List<StockFile> stocks = Session.stocks(workspace, paths);
    checkFlags(stocks);
    Consumer<OutputStream> work =
        out -> {
          try (ProgressLine line = new ProgressLine(session.terminal)) {
            if (future.isPresent()) {
              oneFuture(workspace, stocks.get(0), request, line, out);
            } else {
              simulate(workspace, stocks, request, line, out);
            }
          }
        };
    if (output.isEmpty()) {
      work.accept(session.terminal.out());
    } else {
      AtomicFile.write(
          output.get(),
          out -> {
            work.accept(out);
            return anyResult;
          });
      session.terminal.tell((anyResult ? "Wrote " : "Did not write ") + output.get() + ".");
    }
    return session.exit();
  }

  private void checkFlags(List<StockFile> stocks) {
    boolean alone = stocks.size() == 1 && policies.size() <= 1;
    require(
        policies.size() <= SimulationRequest.MOST_POLICIES,
        "--policy",
        "There are more than " + SimulationRequest.MOST_POLICIES + " policies.",
        "Test fewer at a time.");
    require(
        export.isEmpty() || (future.isPresent() && export.size() == 2),
        "--export",
        "It writes one year of one future.",
        "Give it once, and add --future 1.");
    require(
        tune.isPresent() == until.isPresent() && (between.isEmpty() || tune.isPresent()),
        "--tune",
        "--tune and --until go together.",
        "Write them like --tune management_buffer --until \"risk_3 <= 0.05\".");
    require(
        tune.isEmpty() || (alone && future.isEmpty()),
        "--tune",
        "It tunes one policy for one stock, over all futures.",
        "Name one of each, and no --future.");
    require(
        future.isEmpty() || alone,
        "--future",
        "It shows one policy on one stock.",
        "Name one of each.");
    require(
        future.isEmpty() || format() == Format.TEXT || format() == Format.JSON,
        "--future",
        "One future is shown as text or as JSON.",
        "Use one of those formats.");
  }

  private void simulate(
      Workspace workspace,
      List<StockFile> stocks,
      SimulationRequest request,
      ProgressLine line,
      OutputStream out) {
    Optional<Target> target = until.map(Target::parse);
    Optional<ModelRequest.Interval> range = between.map(SimulateCommand::interval);
    SimulationReport report =
        switch (format()) {
          case TEXT -> new SimulationText(out);
          case JSON -> new SimulationJson(out);
          case CSV -> new SimulationCsv(out);
          case HTML -> new SimulationSheet(out);
        };
    for (StockFile stock : stocks) {
      try {
        Map<String, Dossier> dossiers = dossiers(workspace, stock);
        Progress progress =
            stocks.size() == 1
                ? line
                : (work, done, total) -> line.report(stock.id() + ": " + work, done, total);
        Simulator simulator = new Simulator(session.advisor, dossiers, request, progress);
        Dossier first = dossiers.values().iterator().next();
        Optional<Tuning> tuning =
            tune.map(
                name ->
                    Tuning.find(
                        simulator,
                        first,
                        name,
                        range,
                        target.orElseThrow(),
                        value -> {
                          Choices choices = first.sources().choices();
                          Map<String, String> set = new LinkedHashMap<>(choices.set());
                          set.put(name, Numbers.plain(value));
                          return workspace.load(stock, choices.withSet(set));
                        }));
        List<Simulation> results = tuning.map(Tuning::fresh).orElseGet(simulator::run);
        line.clear();
        report.add(results, tuning);
        anyResult = true;
      } catch (BadInputException refusal) {
        line.clear();
        report.add(new Failure(stock.id(), refusal));
        session.refuse(refusal);
      }
    }
    report.finish();
  }

  private void oneFuture(
      Workspace workspace,
      StockFile stock,
      SimulationRequest request,
      ProgressLine line,
      OutputStream out) {
    int number =
        (int)
            Node.typed("The future", future.orElseThrow(), Location.of("--future"))
                .number(SimulationReader.FUTURES);
    Map<String, Dossier> dossiers = dossiers(workspace, stock);
    Simulator simulator =
        new Simulator(
            session.advisor,
            dossiers,
            new SimulationRequest(
                Optional.of(1), request.years(), request.scenarios(), request.mostWork()),
            line);
    OneFuture shown = simulator.future(number);
    line.clear();
    if (simulator.scenarios().size() > 1) {
      session.terminal.tell(
          "This is the first of the scenarios "
              + String.join(", ", simulator.scenarios())
              + ". Choose another with --scenario.");
    }
    if (!export.isEmpty()) {
      Path file =
          new YearExport(workspace, stock, dossiers.values().iterator().next())
              .write(shown, export.get(0), export.get(1));
      session.terminal.tell("Wrote " + Disk.show(file) + ".");
    }
    if (format() == Format.JSON) {
      Json json = new Json(out);
      SimulationJson.write(json, shown);
      json.finish();
    } else {
      Page page = new Page(out);
      SimulationText.write(page, shown);
      page.flush();
    }
    anyResult = true;
  }

  /** The stock under each policy. Two policies of one name go under what was typed. */
  private Map<String, Dossier> dossiers(Workspace workspace, StockFile stock) {
    Map<String, Dossier> dossiers = new LinkedHashMap<>();
    List<Optional<String>> typed =
        policies.isEmpty()
            ? List.of(Optional.empty())
            : policies.stream().distinct().map(Optional::of).toList();
    for (Optional<String> policy : typed) {
      Dossier dossier = workspace.load(stock, options.choices(policy));
      String name = dossier.policy().name();
      dossiers.put(
          dossiers.containsKey(name) ? name + " (" + policy.orElseThrow() + ")" : name, dossier);
    }
    return dossiers;
  }

  private Format format() {
    String file = output.map(Path::toString).orElse("").toLowerCase(Locale.ROOT);
    return format
        .or(
            () ->
                Arrays.stream(Format.values())
                    .filter(each -> file.endsWith("." + each.name().toLowerCase(Locale.ROOT)))
                    .findFirst())
        .orElse(Format.TEXT);
  }

  private static ModelRequest.Interval interval(String text) {
    double[] ends =
        Arrays.stream(text.split(",", -1))
            .mapToDouble(
                end -> Node.typed("An end", end, Location.of("--between")).number(Range.ANY))
            .toArray();
    require(
        ends.length == 2 && ends[0] < ends[1],
        "--between",
        BadInputException.quote(text) + " is not a range.",
        "Write it like 0.1,2.");
    return new ModelRequest.Interval(ends[0], ends[1]);
  }

  private static void require(boolean holds, String flag, String cause, String cure) {
    if (!holds) {
      throw new BadInputException(Location.of(flag), cause, cure);
    }
  }
}
