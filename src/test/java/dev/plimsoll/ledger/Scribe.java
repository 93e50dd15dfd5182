package dev.plimsoll.ledger;

import dev.plimsoll.problem.BadInputException;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process that only writes: {@code Scribe ADDRESS NAME COUNT [PADDING]}. It loads no rules. */
final class Scribe {
  private Scribe() {}

  /** Prints "id stock" once each decision is acknowledged, or else the refusal. */
  public static void main(String[] args) {
    byte[] noise = new byte[args.length > 3 ? Integer.parseInt(args[3]) : 6000];
    Random random = new Random(args[1].hashCode());
    try (Ledger ledger = Ledger.open(args[0])) {
      for (int i = 0; i < Integer.parseInt(args[2]); i++) {
        String stock = args[1] + "-" + i;
        random.nextBytes(noise);
        String text = Base64.getEncoder().encodeToString(noise);
        Filing filing = Samples.filing(stock, 2030, "five-tier", "green", "Rule " + stock, text);
        long id = ledger.record(filing, args[1]).id();
        // One write, so that a kill never leaves half a line.
        System.out.writeBytes((id + " " + stock + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
      }
    } catch (BadInputException refusal) {
      System.out.println(refusal.describe());
      System.exit(2);
    }
  }

  /** The command that starts one, with no more on its class path than it needs. */
  static List<String> command(Path scratch, String... args) {
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                each ->
                    !each.endsWith(".jar")
                        || each.matches(".*(sqlite-jdbc|/postgresql|jackson-core)-\\d.*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",

                // A killed process leaves its copy of SQLite's library behind.
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                classes,
                Scribe.class.getName()));
    command.addAll(List.of(args));
    return command;
  }
}
