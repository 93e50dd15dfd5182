package dev.plimsoll.cli;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.web.Server;
import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.access.UsersFile;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Serves the web app and the JSON API.",
    footer = {
      "  plimsoll serve",
      "  plimsoll serve --users /etc/plimsoll/users --url https://advice.example.org"
    })
final class ServeCommand implements Callable<Integer> {
  private final Session session;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "The address to listen on. Default: 127.0.0.1. Any that others can reach needs --users or --oidc.")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "Default: 8080. 0 takes any that is free.")
  private int port = 8080;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The address that users type, behind a reverse proxy.")
  private Optional<URI> url = Optional.empty();

  @Option(
      names = "--users",
      paramLabel = "FILE",
      description = "Users sign in with the passwords in this file; see \"plimsoll users\".")
  private Optional<Path> users = Optional.empty();

  @Option(
      names = "--oidc",
      paramLabel = "ISSUER",
      description =
          "Users sign in at this OpenID Connect provider. PLIMSOLL_OIDC_SECRET holds the client's secret.")
  private Optional<URI> issuer = Optional.empty();

  @Option(names = "--oidc-client", paramLabel = "ID", description = "Default: plimsoll.")
  private String client = "plimsoll";

  @Option(
      names = "--oidc-roles",
      paramLabel = "CLAIM",
      description = "The claim that lists roles, such as realm_access/roles. Default: groups.")
  private String rolesClaim = "groups";

  @Option(
      names = "--separate-approver",
      description = "Nobody may approve a decision that they recorded. It needs --users or --oidc.")
  private boolean separateApprover;

  ServeCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Path root = session.workspace().root();
    Exposure exposure =
        new Exposure(
            host,
            port,
            url,
            users.map(file -> new UsersFile(file).outside(root)),
            issuer.map(address -> new Exposure.Provider(address, client, rolesClaim)));
    if (separateApprover && !exposure.needsSignIn()) {
      throw new BadInputException(
          Location.of("--separate-approver"),
          "With no sign-in everyone is the same user, so nothing could be approved.",
          "Add --users or --oidc.");
    }
    boolean clean =
        Server.run(
            exposure,
            root,
            session.ledger(),
            separateApprover,
            session.advisor,
            session.terminal::tell);
    return clean ? Exit.DONE : Exit.INTERNAL;
  }
}
