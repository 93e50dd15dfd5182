package dev.plimsoll.web.access;

import at.favre.lib.crypto.bcrypt.BCrypt;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file of users, one a line: {@code name:role:bcrypt hash}. */
public record UsersFile(Path path) {
  private static final int COST = 11;
  private static final int SHORTEST_PASSWORD = 10;

  /** Bcrypt reads no further. */
  private static final int MOST_PASSWORD_BYTES = 71;

  private static final Pattern NAME = Pattern.compile("[^\\s:#\\p{Cntrl}][^:\\p{Cntrl}]{0,99}");
  private static final Pattern HASH = Pattern.compile("\\$2[aby]\\$\\d\\d\\$[./A-Za-z0-9]{53}");

  /** One line of the file. */
  public record User(String name, Role role, String hash) {
    /** A user who does not exist, whose password takes as long to check as any other. */
    static final User NOBODY = new User("", Role.VIEWER, "$2a$" + COST + "$" + ".".repeat(53));

    boolean knows(String password) {
      byte[] bytes = password.getBytes(StandardCharsets.UTF_8);
      return bytes.length <= MOST_PASSWORD_BYTES
          && BCrypt.verifyer().verify(bytes, hash.getBytes(StandardCharsets.UTF_8)).verified;
    }
  }

  /** The users as the file now has them. */
  public List<User> users() {
    List<User> users = new ArrayList<>();
    List<String> lines = lines();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split(":", -1);
      if (parts.length != 3
          || Role.named(parts[1]).isEmpty()
          || !HASH.matcher(parts[2]).matches()) {
        throw new BadInputException(
            where().atLine(i + 1),
            "The line is not a name, a role and a hashed password, parted by colons.",
            "Remove it, and add the user with \"plimsoll users add\".");
      }
      users.add(new User(parts[0], Role.named(parts[1]).orElseThrow(), parts[2]));
    }
    return users;
  }

  /** Adds a user, or replaces the one of that name. The file is made if there is none. */
  public void put(String name, Role role, String password) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          where(),
          BadInputException.quote(name) + " cannot be a user's name.",
          "Use 1 to 100 characters, with no colon.");
    }
    byte[] bytes = password.getBytes(StandardCharsets.UTF_8);
    if (password.length() < SHORTEST_PASSWORD || bytes.length > MOST_PASSWORD_BYTES) {
      throw new BadInputException(
          where(),
          "The password is too short or too long.",
          "Give at least %s characters, and at most %s bytes."
              .formatted(SHORTEST_PASSWORD, MOST_PASSWORD_BYTES));
    }
    String hash = new String(BCrypt.withDefaults().hash(COST, bytes), StandardCharsets.UTF_8);
    List<String> lines = Files.exists(path) ? without(name) : new ArrayList<>();
    lines.add(name + ":" + role.word() + ":" + hash);
    write(lines);
  }

  public void remove(String name) {
    if (users().stream().noneMatch(user -> user.name().equals(name))) {
      throw new BadInputException(
          where(),
          "There is no user " + BadInputException.quote(name) + ".",
          "See them with \"plimsoll users list\".");
    }
    write(without(name));
  }

  /** Refuses a file that a stock could name as its data, and so have quoted in an error. */
  public UsersFile outside(Path workspace) {
    try {
      Path real = path.toAbsolutePath();
      while (!Files.exists(real) && real.getParent() != null) {
        real = real.getParent();
      }
      if (real.toRealPath().startsWith(workspace.toRealPath())) {
        throw new BadInputException(
            where(),
            "The users file is inside the workspace, where an analyst's stock could read it.",
            "Keep it in another folder.");
      }
      return this;
    } catch (IOException unreadable) {
      throw Disk.unreadable(where(), Disk.show(workspace), unreadable);
    }
  }

  Location where() {
    return Location.of(Disk.show(path));
  }

  private List<String> lines() {
    String name = Disk.show(path);
    return Disk.read(Disk.existing(path, name, where(), Optional.empty()), name)
        .text()
        .lines()
        .toList();
  }

  private List<String> without(String name) {
    users(); // A file that is not a users file is refused, not rewritten.
    return lines().stream()
        .filter(line -> !line.strip().startsWith(name + ":"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void write(List<String> lines) {
    AtomicFile.Content content =
        out -> {
          for (String line : lines) {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
          }
          return true;
        };
    if (Files.exists(path)) {
      // The server may run as another user, and may reach the file through a link.
      AtomicFile.rewrite(Disk.existing(path, Disk.show(path), where(), Optional.empty()), content);
    } else {
      AtomicFile.writePrivate(path, content);
    }
  }
}
