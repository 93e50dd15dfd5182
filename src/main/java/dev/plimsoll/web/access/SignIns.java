package dev.plimsoll.web.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.service.JobQueue;
import dev.plimsoll.web.service.RefusedException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Checks passwords against the users file, and remembers who is signed in. A user who is removed
 * from the file, or given another password or role, is signed out at once. Thread-safe.
 *
 * <p>Quarkus 3.33's own sign-in was tried. Its form took a post with no CSRF token, its cookie
 * still worked after signing out, and behind an HTTPS proxy that cookie was not Secure and its
 * redirect led to plain HTTP. Its Basic answered 401 with no body, where the API promises a
 * problem.
 */
public final class SignIns {
  public static final Duration SESSION = Duration.ofHours(12);
  private static final int MOST_REMEMBERED = 10_000;
  private static final int MOST_FAILURES = 5;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final UsersFile file;
  private final Cache<String, UsersFile.User> sessions;
  private final Cache<String, UsersFile.User> proven;
  private final Cache<String, Integer> failures;
  private final String salt = token();

  /** One password is checked at a time, so that guesses sent together are all counted. */
  private final JobQueue hashing = new JobQueue(1, 60, Duration.ofSeconds(15));

  public SignIns(UsersFile file, InstantSource clock) {
    if (file.users().isEmpty()) {
      throw new BadInputException(
          file.where(), "The file has no users.", "Add one with \"plimsoll users add\".");
    }
    this.file = file;
    this.sessions = expiring(SESSION, clock);
    this.proven = expiring(Duration.ofMinutes(10), clock);
    this.failures = expiring(Duration.ofMinutes(1), clock);
  }

  /** The token of a new session, if the password is right. */
  public Optional<String> signIn(String name, String password, String address) {
    return user(name, password, address)
        .map(
            user -> {
              String token = token();
              sessions.put(token, user);
              return token;
            });
  }

  public void signOut(String token) {
    sessions.invalidate(token);
  }

  public Optional<Caller> bySession(String token) {
    return Optional.ofNullable(sessions.getIfPresent(token))
        .filter(user -> users().contains(user))
        .map(SignIns::caller);
  }

  /** For a script, which sends its password with each request. */
  public Optional<Caller> byPassword(String name, String password, String address) {
    return user(name, password, address).map(SignIns::caller);
  }

  private Optional<UsersFile.User> user(String name, String password, String address) {
    String attempts = digest(address, name);
    String proof = digest(attempts, password);
    Supplier<Optional<UsersFile.User>> known =
        () -> {
          if (failures.asMap().getOrDefault(attempts, 0) >= MOST_FAILURES) {
            throw RefusedException.Kind.BUSY.because(
                "Too many wrong passwords. Wait a minute, and try again.");
          }
          return Optional.ofNullable(proven.getIfPresent(proof))
              .filter(user -> users().contains(user));
        };
    return known
        .get()
        .or(() -> hashing.run(() -> known.get().or(() -> check(name, password, attempts, proof))));
  }

  private Optional<UsersFile.User> check(
      String name, String password, String attempts, String proof) {
    UsersFile.User user =
        users().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElse(UsersFile.User.NOBODY);
    if (!user.knows(password)) {
      failures.put(attempts, failures.asMap().getOrDefault(attempts, 0) + 1);
      return Optional.empty();
    }
    proven.put(proof, user);
    return Optional.of(user);
  }

  private List<UsersFile.User> users() {
    try {
      return file.users();
    } catch (BadInputException unreadable) {
      throw RefusedException.Kind.UNAVAILABLE.because(
          "The users file cannot be read. Whoever runs the server can see why with \"plimsoll users list\".");
    }
  }

  private String digest(String first, String second) {
    return new Document("", salt + first + "\n" + second).hash();
  }

  private static <V> Cache<String, V> expiring(Duration life, InstantSource clock) {
    return Caffeine.newBuilder()
        .maximumSize(MOST_REMEMBERED)
        .expireAfterWrite(life)
        .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
        .build();
  }

  private static Caller caller(UsersFile.User user) {
    return new Caller(user.name(), user.role());
  }

  private static String token() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
