package dev.plimsoll.cli;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Release;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code plimsoll} command, and the list of its subcommands. */
@Command(
    name = "plimsoll",
    description = "Turns fish stock data and assessments into catch advice that shows its reasons.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Plimsoll.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  plimsoll advise stocks/kilka.yaml",
      "  plimsoll explain stocks/kilka.yaml tac",
      "  plimsoll advise --help"
    })
public final class Plimsoll {
  private static final Map<String, Function<Session, Object>> COMMANDS = commands();

  @Mixin private final Session session;

  private Plimsoll(Session session) {
    this.session = session;
  }

  /** Runs one command line, and gives its exit code. */
  public static int run(Terminal terminal, Advisor advisor, String... args) {
    Plimsoll root = new Plimsoll(new Session(terminal, advisor));
    CommandLine line = new CommandLine(root);
    // Reading a command's annotations is slow, so the others are left unread.
    boolean named =
        args.length > 0 && COMMANDS.containsKey(args[0]) && !args[0].equals("completion");
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            line.addSubcommand(name, command.apply(root.session));
          }
        });
    line.setOut(writer(terminal.out()))
        .setErr(writer(terminal.err()))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> usage(terminal, mistake))
        .setExecutionExceptionHandler((thrown, unused, parsed) -> failure(terminal, thrown));
    return line.execute(args.length == 0 ? new String[] {"--help"} : args);
  }

  private static Map<String, Function<Session, Object>> commands() {
    Map<String, Function<Session, Object>> commands = new LinkedHashMap<>();
    commands.put("advise", AdviseCommand::new);
    commands.put("explain", ExplainCommand::new);
    commands.put("options", OptionsCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("simulate", SimulateCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("test", TestCommand::new);
    commands.put("policies", PoliciesCommand::new);
    commands.put("names", NamesCommand::new);
    commands.put("schema", SchemaCommand::new);
    commands.put("completion", unused -> new CompletionCommand());
    commands.put("init", InitCommand::new);
    commands.put("ledger", LedgerCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("users", UsersCommand::new);
    return commands;
  }

  private static int usage(Terminal terminal, ParameterException mistake) {
    CommandLine line = mistake.getCommandLine();
    terminal.tell("error: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, line.getErr());
    terminal.tell("See \"" + line.getCommandSpec().qualifiedName() + " --help\".");
    return Exit.BAD_INPUT;
  }

  private static int failure(Terminal terminal, Exception thrown) {
    if (thrown instanceof BadInputException refusal) {
      terminal.refuse(refusal);
      return Exit.BAD_INPUT;
    }
    if (thrown instanceof UncheckedIOException failed) {
      terminal.tell(
          "error: the result could not be written: "
              + Disk.reason(Objects.requireNonNull(failed.getCause()))
              + ".");
      return Exit.BAD_INPUT;
    }
    terminal.tell("error: a fault in Plimsoll, not in your files: " + thrown);
    terminal.tell("Please report it. Set PLIMSOLL_DEBUG=1 to see where it arose.");
    if (System.getenv("PLIMSOLL_DEBUG") != null) {
      PrintWriter err = writer(terminal.err());
      thrown.printStackTrace(err);
      err.flush();
    }
    return Exit.INTERNAL;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"plimsoll " + Release.version()};
    }
  }
}
