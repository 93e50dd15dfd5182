package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;

/** One stock of a version. Its advice is worked out when first asked for, and only once. */
public final class ServedStock {
  /**
   * What there is to show for a stock.
   *
   * @param advice the present one, or if there is also a refusal, the last good one
   */
  public record State(String id, Optional<Advice> advice, Optional<BadInputException> refusal) {
    public String name() {
      return advice.map(each -> each.stock().name()).orElse(id);
    }

    /** The advice in service, or else the refusal. */
    public Advice served() {
      return advice.orElseThrow(refusal::orElseThrow);
    }

    /** The advice that the files give as they now stand, or else the refusal. */
    public Advice present() {
      if (refusal.isPresent()) {
        throw refusal.get();
      }
      return served();
    }
  }

  /** A stock as it was read once. Equal sources give equal advice. */
  private record Version(List<Object> sources, FutureTask<State> result) {
    State state() {
      result.run();
      return Futures.await(result);
    }

    boolean failed() {
      return result.isDone() && state().refusal().isPresent();
    }
  }

  private final StockFile file;
  private final Version version;
  private final Optional<Version> lastGood;
  private final List<Path> files;
  private final Optional<Stock> stock;

  /** What it took from outside its files; empty if that was refused. */
  private final Optional<List<Value>> carried;

  /** Its files as they were just before they were read; empty if that is not known of them all. */
  private final Optional<FileTimes> stamps;

  private ServedStock(
      StockFile file,
      Version version,
      Optional<Version> lastGood,
      List<Path> files,
      Optional<Stock> stock,
      Optional<List<Value>> carried,
      Optional<FileTimes> stamps) {
    this.stamps = stamps;
    this.stock = stock;
    this.carried = carried;
    this.file = file;
    this.version = version;
    this.lastGood = lastGood;
    this.files = files;
  }

  static ServedStock read(
      StockFile file,
      Workspace workspace,
      Advisor advisor,
      CarriedValues outside,
      Optional<ServedStock> earlier) {
    Version version;
    Optional<Stock> read = Optional.empty();
    Optional<List<Value>> carried = Optional.empty();
    List<Path> files = new ArrayList<>();
    Optional<FileTimes> stamps = Optional.empty();
    try {
      FileTimes own = FileTimes.of(List.of(file.path()));
      Document text = workspace.text(file);
      namedIn(YamlReader.read(text), file, files);
      FileTimes before = own.and(FileTimes.of(files));
      Dossier dossier = workspace.load(file, text, Choices.NONE);
      dossier.sources().data().forEach(data -> files.add(data.path()));
      dossier.policy().lineage().forEach(each -> files.add(workspace.root().resolve(each.name())));
      read = Optional.of(dossier.stock());
      List<Value> values = outside.lookup().apply(dossier.stock());
      carried = Optional.of(values);
      List<Object> sources = List.of(sources(dossier), values);
      version =
          earlier
              .map(old -> old.version)
              .filter(old -> old.sources().equals(sources))
              .orElseGet(
                  () -> {
                    Dossier whole =
                        values.isEmpty()
                            ? dossier
                            : workspace.load(file, text, Choices.NONE.carrying(values));
                    return new Version(
                        sources, new FutureTask<>(() -> advise(file, whole, advisor)));
                  });
      Path policies = workspace.root().resolve("policies");
      if (files.stream()
          .allMatch(
              each -> before.byFile().containsKey(each) || policies.equals(each.getParent()))) {
        stamps = Optional.of(before);
      }
    } catch (BadInputException refusal) {
      version = new Version(List.of(), new FutureTask<>(() -> refused(file, refusal)));
      version.result().run();
    }
    return new ServedStock(
        file,
        version,
        earlier.flatMap(old -> old.version.failed() ? old.lastGood : Optional.of(old.version)),
        files,
        read,
        carried,
        stamps);
  }

  /** Whether its own file and its data are as they were when it was read. */
  boolean untouched(FileTimes now) {
    return stamps.filter(before -> before.within(now)).isPresent();
  }

  /** Whether it would now take other values from outside its files. */
  boolean outdatedBy(CarriedValues outside) {
    try {
      return stock.isPresent() && !stock.map(outside.lookup()).equals(carried);
    } catch (BadInputException refusedAgainWhenItIsRead) {
      return true;
    }
  }

  public StockFile file() {
    return file;
  }

  /** Whether {@link #state} has no work left to do. */
  public boolean ready() {
    return version.result().isDone()
        && (!version.failed() || lastGood.filter(old -> !old.result().isDone()).isEmpty());
  }

  /** Whether both rest on the same texts and data. */
  public boolean sameAs(ServedStock other) {
    return version.sources().equals(other.version.sources());
  }

  public State state() {
    State state = version.state();
    return state.refusal().isEmpty()
        ? state
        : new State(file.id(), lastGood.flatMap(old -> old.state().advice()), state.refusal());
  }

  /** The files besides its own whose change would change it. */
  List<Path> files() {
    return files;
  }

  /** Takes all that looks like a file's name, so that a missing file is noticed when it comes. */
  private static void namedIn(Node node, StockFile file, List<Path> files) {
    if (node.scalar().matches("[^\\p{Cntrl}:*?\"<>|]{1,200}\\.\\p{Alpha}{2,4}")) {
      files.add(file.path().resolveSibling(Disk.path(node.scalar(), node.where())).normalize());
    }
    node.children().forEach(child -> namedIn(child, file, files));
  }

  private static List<Object> sources(Dossier dossier) {
    return List.of(
        dossier.sources().stock(),
        dossier.sources().vocabulary(),
        dossier.policy().lineage(),
        dossier.policy().rules(),
        dossier.sources().data().stream()
            .map(data -> List.<Object>of(data.path(), data.stamp()))
            .toList());
  }

  private static State advise(StockFile file, Dossier dossier, Advisor advisor) {
    try {
      return new State(file.id(), Optional.of(advisor.advise(dossier)), Optional.empty());
    } catch (BadInputException refusal) {
      return refused(file, refusal);
    } catch (RuntimeException fault) {
      return refused(
          file,
          new BadInputException(
              Location.of(file.name()),
              "A fault in Plimsoll, not in your files: " + fault + ".",
              "Please report it."));
    }
  }

  private static State refused(StockFile file, BadInputException refusal) {
    return new State(file.id(), Optional.empty(), Optional.of(refusal));
  }
}
