package dev.plimsoll.cli;

import dev.plimsoll.io.json.Json;
import dev.plimsoll.workspace.Schemas;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Prints the JSON Schema of stock or policy files, for an editor.",
    footer = {"  plimsoll schema stock > stock.schema.json"})
final class SchemaCommand implements Callable<Integer> {
  private enum Subject {
    STOCK,
    POLICY
  }

  private final Session session;

  @Parameters(paramLabel = "stock|policy", description = "The kind of file.")
  private Subject subject = Subject.STOCK;

  SchemaCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Schemas schemas = new Schemas(session.workspace());
    Json.whole(
        session.terminal.out(), subject == Subject.STOCK ? schemas.stock() : schemas.policy());
    return Exit.DONE;
  }
}
