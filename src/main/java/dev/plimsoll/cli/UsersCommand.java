package dev.plimsoll.cli;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.UsersFile;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Adds, lists and removes the users of the web app.",
    footer = {
      "  plimsoll users add maryam --role manager --users /etc/plimsoll/users",
      "  plimsoll users list --users /etc/plimsoll/users"
    })
final class UsersCommand {
  private final Session session;

  /** The one option that each subcommand needs. */
  static final class FileOption {
    @Option(
        names = "--users",
        paramLabel = "FILE",
        required = true,
        description = "The users file. Keep it outside the workspace.")
    Path path = Path.of("");
  }

  UsersCommand(Session session) {
    this.session = session;
  }

  @Command(
      description =
          "Adds a user, or gives one a new role and password. The password is asked for, or read from standard input.")
  int add(
      @Parameters(paramLabel = "NAME") String name,
      @Option(
              names = "--role",
              paramLabel = "viewer|analyst|manager",
              required = true,
              description =
                  "An analyst edits stocks and records; a manager also edits policies and approves.")
          Role role,
      @Mixin FileOption file) {
    new UsersFile(file.path).put(name.strip(), role, password());
    session.terminal.tell("Saved " + name + " as " + role.word() + " in " + file.path + ".");
    return Exit.DONE;
  }

  @Command(description = "Removes a user, who is signed out at once.")
  int remove(@Parameters(paramLabel = "NAME") String name, @Mixin FileOption file) {
    new UsersFile(file.path).remove(name);
    session.terminal.tell("Removed " + name + " from " + file.path + ".");
    return Exit.DONE;
  }

  @Command(description = "Lists the users and their roles.")
  int list(@Mixin FileOption file, @Mixin FormatOption format) {
    List<UsersFile.User> users = new UsersFile(file.path).users();
    format.write(
        session.terminal,
        page ->
            page.table(
                "",
                List.of("User", "Role"),
                users.stream().map(user -> List.of(user.name(), user.role().word())).toList()),
        json ->
            json.objects(
                "users",
                users,
                user -> {
                  json.field("name", user.name());
                  json.field("role", user.role().word());
                }));
    return Exit.DONE;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 and 25.
  private static String password() {
    Console console = System.console();
    if (console == null) {
      try {
        return Objects.requireNonNullElse(
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(),
            "");
      } catch (IOException unreadable) {
        throw Disk.unreadable(Location.of("password"), "The password", unreadable);
      }
    }
    String password = ask(console, "Password: ");
    if (!password.equals(ask(console, "Again: "))) {
      throw new BadInputException(Location.of("password"), "The two differ.", "Try again.");
    }
    return password;
  }

  private static String ask(Console console, String prompt) {
    char[] typed = console.readPassword("%s", prompt);
    return typed == null ? "" : new String(typed);
  }
}
