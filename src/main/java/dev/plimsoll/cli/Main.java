package dev.plimsoll.cli;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.engine.Engine;
import dev.plimsoll.problem.Futures;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Set;
import java.util.concurrent.FutureTask;

/** The entry point. Quarkus itself starts only for {@code serve}. */
@QuarkusMain
public final class Main {
  /** The commands that are sure to fire rules. */
  private static final Set<String> ADVISING =
      Set.of("advise", "explain", "options", "compare", "simulate");

  private Main() {}

  public static void main(String[] args) {
    quietLibraries();
    Engine engine = new Engine();
    if (args.length > 0 && ADVISING.contains(args[0])) {
      // Loading the rules takes as long as reading the stock, so the two go side by side.
      Futures.daemons("anticipate").newThread(new FutureTask<>(engine::anticipate, true)).start();
    }
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            System.err,
            Boolean.getBoolean("plimsoll.watched"));
    System.exit(Plimsoll.run(terminal, new Advisor(engine), args));
  }

  /** Libraries log to standard error, which is kept for what a user can act on. */
  static void quietLibraries() {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
  }
}
