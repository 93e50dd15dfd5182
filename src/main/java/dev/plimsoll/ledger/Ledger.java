package dev.plimsoll.ledger;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.Snapshot;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Numbers;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * The ledger of decisions. Open it once and share it: it is thread-safe, and any number of
 * processes may have it open. When a method that writes returns, its entry is on disk.
 *
 * <p>A refusal whose place is {@link #where()} is the ledger's fault; any other is the caller's.
 */
public final class Ledger implements AutoCloseable {
  private static final String NOTHING = "Nothing was recorded.";
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_REASON = 4000;

  private final Store store;
  private final Fingerprints fingerprints = new Fingerprints();

  private Ledger(Store store) {
    this.store = store;
  }

  /** Opens the ledger at a file's path or a JDBC URL, making it if there is none. */
  public static Ledger open(String address) {
    return prepared(Database.at(address), true, NOTHING).orElseThrow();
  }

  /** Opens a ledger only if there is one. */
  public static Optional<Ledger> existing(String address) {
    Database database = Database.at(address);
    return database.absent() ? Optional.empty() : prepared(database, false, "");
  }

  /** An address as messages show it, with no password. */
  public static Location where(String address) {
    return Database.at(address).where();
  }

  public Location where() {
    return store.database().where();
  }

  private static Optional<Ledger> prepared(Database database, boolean create, String undone) {
    Store store = new Store(database);
    if (Schema.prepare(store, create, undone)) {
      return Optional.of(new Ledger(store));
    }
    store.close();
    return Optional.empty();
  }

  /**
   * Records advice with all that made it.
   *
   * @param json that advice alone, as {@code advise --format json} writes it
   */
  public Decision record(Advice advice, String json, String by) {
    return record(Filing.of(advice, json, fingerprints), by);
  }

  Decision record(Filing filing, String by) {
    String name = name(by);
    return write(
        "Nothing was recorded for " + filing.summary().stock() + ".",
        sql -> filing.write(sql, name));
  }

  /**
   * Approves a decision's TAC, or with a reason another.
   *
   * @param reason may be empty if the TAC is the advised one
   */
  public Approval approve(long id, String by, Optional<Double> tac, String reason) {
    String name = name(by);
    String why = reason(reason);
    Decision.Summary advised = require(id).decision().summary();
    double approved =
        tac.or(advised::tac)
            .orElseThrow(
                () ->
                    refusal(
                        "--tac",
                        "Decision " + id + " advised no TAC.",
                        "Give one with --tac, and say why with --reason."));
    if (!Double.isFinite(approved) || approved < 0) {
      throw refusal(
          "--tac", "The TAC is " + Numbers.plain(approved) + ".", "It must be 0 or more.");
    }
    if (why.isEmpty() && !advised.tac().equals(Optional.of(approved + 0.0))) {
      throw refusal(
          "--reason",
          "A TAC other than the advised one ("
              + advised.tac().map(t -> Numbers.plain(t) + " " + advised.unit()).orElse("none")
              + ") needs a reason.",
          "Say why with --reason, or leave out --tac to approve the advised one.");
    }
    if (advised.tac().filter(t -> t > 0 && Math.abs(1000 * approved / t - 1) < 0.5).isPresent()) {
      throw refusal(
          "--tac",
          "The TAC is " + Numbers.plain(approved) + ", about a thousandth of the advised one.",
          "Write it in " + advised.unit() + " with no thousands separator.");
    }
    return write(
        NOTHING,
        sql ->
            Chain.append(
                sql,
                name,
                stamp ->
                    new Approval(
                        stamp,
                        id,
                        advised.stock(),
                        advised.year(),
                        approved + 0.0,
                        advised.unit(),
                        why,
                        advised.exceededBy(approved))));
  }

  /**
   * Records an edit of a policy and makes it: both, or neither.
   *
   * @param before empty for a new policy
   * @param save writes the file. It runs just before the commit, while no other writer can, so it
   *     may check that the file still holds {@code before}. If it throws, nothing is recorded. It
   *     must not call this ledger.
   * @param undo puts the file back. It runs only if {@code save} returned and the commit failed.
   */
  public PolicyChange changePolicy(
      String policy,
      Optional<String> before,
      String after,
      String by,
      String reason,
      Runnable save,
      Runnable undo) {
    String name = name(by);
    String why = reason(reason);
    if (why.isEmpty()) {
      throw refusal("--reason", "A change of policy needs a reason.", "Say why it is made.");
    }
    AtomicBoolean saved = new AtomicBoolean();
    try {
      return write(
          NOTHING,
          sql -> {
            Optional<String> old =
                before.isPresent() ? Optional.of(Vault.put(sql, before.get())) : Optional.empty();
            String fresh = Vault.put(sql, after);
            PolicyChange change =
                Chain.append(sql, name, stamp -> new PolicyChange(stamp, policy, old, fresh, why));
            save.run();
            saved.set(true);
            return change;
          });
    } catch (RuntimeException failed) {
      if (saved.get()) {
        undo.run();
      }
      throw failed;
    }
  }

  public Listing<Standing> decisions(Filter filter) {
    return store.read(sql -> new Queries(sql).decisions(filter));
  }

  /** Changes of policy. Of the filter, only the policy and the paging apply. */
  public Listing<PolicyChange> policyChanges(Filter filter) {
    return store.read(sql -> new Queries(sql).policyChanges(filter));
  }

  /** An entry of any kind. */
  public Optional<Entry> entry(long id) {
    return store.read(sql -> new Queries(sql).entry(id));
  }

  public Optional<Standing> decision(long id) {
    return entry(id)
        .filter(Decision.class::isInstance)
        .map(entry -> store.read(sql -> new Queries(sql).standing((Decision) entry)));
  }

  /** A decision, or a refusal that says what that id is instead. */
  public Standing require(long id) {
    return decision(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    Location.of("decision " + id),
                    entry(id)
                        .map(
                            entry ->
                                entry instanceof Approval approval
                                    ? "That entry is an approval of decision "
                                        + approval.decision()
                                        + "."
                                    : "That entry is a change of policy.")
                        .orElse("There is no such decision in " + where() + "."),
                    "See the decisions with \"plimsoll ledger list\"."));
  }

  /** The approval in force for a stock and year. */
  public Optional<Approval> approved(String stock, int year) {
    return store.read(sql -> new Queries(sql).inForce(stock, year));
  }

  public StoredAdvice advice(Decision decision) {
    return store.read(sql -> new StoredAdvice(Vault.text(sql, decision.advice())));
  }

  /** A stored text, such as a policy's, by its hash. */
  public String text(String hash) {
    return store.read(sql -> Vault.text(sql, hash));
  }

  /** Writes a stored file of any size. If this throws, discard what was written. */
  public void copy(StoredFile file, OutputStream out) {
    store.read(
        sql -> {
          Vault.copy(sql, file.hash(), out);
          return file;
        });
  }

  public Difference difference(long before, long after) {
    return Difference.between(this, require(before), require(after));
  }

  /**
   * Checks every entry and every stored content.
   *
   * @param head a head hash noted earlier, which must be in the chain
   * @param progress told how many entries are done
   */
  public Verification verify(Optional<String> head, LongConsumer progress) {
    Optional<String> noted = head.map(text -> text.strip().toLowerCase(Locale.ROOT));
    if (noted.filter(text -> !text.matches("[0-9a-f]{64}")).isPresent()) {
      throw new BadInputException(
          Location.of("--head"),
          "That is not a head hash.",
          "Give all 64 digits, as \"plimsoll ledger verify\" printed them.");
    }
    return store.read(sql -> new Verifier(sql, noted).run(progress));
  }

  /**
   * The number of the last entry, or 0. As a health check, it refuses if the ledger is unusable.
   */
  public long size() {
    return store.read(
        sql -> {
          Schema.known(store, sql, "");
          return sql.list("SELECT max(id) FROM ledger_entries", row -> row.getLong(1)).get(0);
        });
  }

  @Override
  public void close() {
    store.close();
  }

  /** A decision's texts, with its data wherever the caller has put them. */
  Snapshot snapshot(Decision decision, Map<String, Path> data) {
    Function<StoredFile.Role, List<Document>> texts =
        role ->
            decision.files(role).stream()
                .map(file -> new Document(file.name(), text(file.hash())))
                .toList();
    return new Snapshot(
        texts.apply(StoredFile.Role.STOCK).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    store.refusal(
                        "Decision " + decision.id() + " has no stock file.",
                        "",
                        "Restore the ledger from a backup.")),
        data,
        texts.apply(StoredFile.Role.VOCABULARY).stream().findFirst(),
        texts.apply(StoredFile.Role.POLICY),
        texts.apply(StoredFile.Role.RULES),
        decision.choices());
  }

  Store store() {
    return store;
  }

  private <T> T write(String undone, Store.Work<T> work) {
    return store.write(
        undone,
        sql -> {
          Schema.known(store, sql, undone);
          return work.on(sql);
        });
  }

  private static String name(String by) {
    if (by.isBlank() || by.length() > LONGEST_NAME) {
      throw refusal(
          "--by", "The name is empty or too long.", "Give 1 to " + LONGEST_NAME + " characters.");
    }
    return by.strip();
  }

  private static String reason(String reason) {
    if (reason.length() > LONGEST_REASON) {
      throw refusal(
          "--reason",
          "The reason is too long.",
          "Keep it to " + Numbers.rounded(LONGEST_REASON) + " characters.");
    }
    return reason.strip();
  }

  private static BadInputException refusal(String flag, String cause, String cure) {
    return new BadInputException(Location.of(flag), cause + " " + NOTHING, cure);
  }
}
