package dev.plimsoll.cli;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.engine.Engine;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point. Quarkus itself starts only for {@code serve}. */
@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Libraries log to standard error, which is kept for what a user can act on.
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            System.err,
            Boolean.getBoolean("plimsoll.watched"));
    System.exit(Plimsoll.run(terminal, new Advisor(new Engine()), args));
  }
}
