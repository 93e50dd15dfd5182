package dev.plimsoll.ledger;

import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.store.PendingDecision;
import dev.plimsoll.problem.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * A process that only writes: {@code WriterProcess ADDRESS NAME COUNT [PADDING [WORKSPACE]]}. Given
 * a workspace, it starts as a server does, and saves a policy after each decision. It loads no
 * rules.
 */
final class WriterProcess {
  private WriterProcess() {}

  /** Prints "id stock" or "id plan" once each entry is acknowledged, or else the refusal. */
  public static void main(String[] args) {
    byte[] noise = new byte[args.length > 3 ? Integer.parseInt(args[3]) : 6000];
    Random random = new Random(args[1].hashCode());
    try (Ledger ledger = Ledger.open(args[0])) {
      Optional<Path> root = Stream.of(args).skip(4).findFirst().map(Path::of);
      root.ifPresent(workspace -> new PolicyFiles(ledger, workspace).settle());
      for (int i = 0; i < Integer.parseInt(args[2]); i++) {
        String stock = args[1] + "-" + i;
        random.nextBytes(noise);
        String text = Base64.getEncoder().encodeToString(noise);
        PendingDecision filing =
            Samples.filing(stock, 2030, "five-tier", "green", "Rule " + stock, text);
        acknowledge(ledger.record(filing, Author.named(args[1])), stock);
        root.ifPresent(
            workspace ->
                acknowledge(Samples.savePlan(ledger, workspace, "title: " + stock + "\n"), "plan"));
      }
    } catch (BadInputException refusal) {
      System.out.println(refusal.describe());
      System.exit(2);
    }
  }

  /**
   * The command that starts one, less its arguments. Hundreds are started, so a trial run archives
   * the classes that they load, which halves the time to start. Only jars can be archived.
   */
  static List<String> command(Path scratch, String trialLedger) throws Exception {
    List<String> jars = new ArrayList<>();
    for (String each : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!each.isEmpty() && Files.isDirectory(Path.of(each))) {
        String jar = scratch.resolve(jars.size() + ".jar").toString();
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "c0Mf", jar, "-C", each, ".");
        jars.add(jar);
      } else if (each.matches(
          ".*(sqlite-jdbc|postgresql|jackson-core|HikariCP|slf4j-api)-[\\d.]+jar")) {
        jars.add(each);
      }
    }
    Path archive = scratch.resolve("scribe.jsa");
    Function<String, List<String>> java =
        option ->
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option + archive,
                "-Xlog:disable",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Dslf4j.internal.verbosity=ERROR",
                // A killed process leaves its copy of SQLite's library behind.
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                String.join(File.pathSeparator, jars),
                WriterProcess.class.getName());
    Process trial =
        start(
            java.apply("-XX:ArchiveClassesAtExit="),
            trialLedger,
            "trial",
            "2",
            "6000",
            scratch.toString());
    List<String> said = trial.inputReader().lines().toList();
    if (trial.waitFor() != 0) {
      throw new IllegalStateException(said.toString());
    }
    return java.apply("-XX:SharedArchiveFile=");
  }

  static Process start(List<String> command, String... args) throws IOException {
    return new ProcessBuilder(Stream.concat(command.stream(), Stream.of(args)).toList())
        .redirectErrorStream(true)
        .start();
  }

  private static void acknowledge(Entry entry, String what) {
    // One write, so that a kill never leaves half a line.
    System.out.writeBytes((entry.id() + " " + what + "\n").getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
