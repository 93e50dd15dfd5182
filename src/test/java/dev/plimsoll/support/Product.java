package dev.plimsoll.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.cli.Plimsoll;
import dev.plimsoll.cli.Terminal;
import dev.plimsoll.engine.Engine;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Plimsoll within the test's process. All tests share one engine, so rules are compiled once. */
public final class Product {
  public static final Path HOME = Path.of(System.getProperty("plimsoll.home", "."));
  public static final Advisor ADVISOR = new Advisor(new Engine());
  public static final Workspace SHIPPED = Workspace.open(HOME);

  /** How a command ended. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Ran(int exit, byte[] bytes, String err) {
    public String out() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The output with each run of spaces and line ends as one space, so that wrapping is moot. */
    public String words() {
      return out().replaceAll("\\s+", " ");
    }

    public JsonNode json() {
      try {
        return new ObjectMapper().readTree(bytes);
      } catch (IOException malformed) {
        throw new UncheckedIOException(malformed);
      }
    }
  }

  private Product() {}

  /** The advice on a stock written inline, with no need of a name. */
  public static Advice advise(String yaml) {
    return ADVISOR.advise(
        SHIPPED.loadInline(
            new Document("stock.yaml", yaml + "\nname: Test stock\n"), Choices.NONE));
  }

  /** The advice on a stock file, in the workspace that is its folder. */
  public static Advice advise(Path stock) {
    Workspace workspace = Workspace.open(stock.getParent());
    return ADVISOR.advise(
        workspace.load(new StockFile(stock, stock.getFileName().toString()), Choices.NONE));
  }

  /** The advice on a stock of a workspace, by its id. */
  public static Advice advise(Advisor advisor, Path home, String id) {
    String name = "stocks/" + id + ".yaml";
    return advisor.advise(
        Workspace.open(home).load(new StockFile(home.resolve(name), name), Choices.NONE));
  }

  /** The advice on one of the shipped stocks. */
  public static Advice shipped(String id) {
    return advise(HOME.resolve("stocks/" + id + ".yaml"));
  }

  public static double number(Advice advice, String name) {
    return advice.values().number(name).orElseThrow(() -> new AssertionError("no " + name));
  }

  public static String label(Advice advice, String name) {
    return advice.values().get(name).map(Value::summary).orElse("absent");
  }

  public static List<String> warnings(Advice advice) {
    return advice.warnings().stream().map(Warning::code).toList();
  }

  /** The refusal that some work must end in, as "file:line: cause cure". */
  public static String refusal(Runnable work) {
    try {
      work.run();
    } catch (BadInputException refusal) {
      return refusal.describe();
    }
    throw new AssertionError("nothing was refused");
  }

  /** Runs a command line in a workspace. */
  public static Ran run(Path workspace, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] all =
        Stream.concat(Stream.of(args), Stream.of("--workspace", workspace.toString()))
            .toArray(String[]::new);
    int exit = Plimsoll.run(new Terminal(out, err, false), ADVISOR, all);
    return new Ran(exit, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }

  /** Writes a file and the folders above it. */
  public static Path write(Path folder, String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
