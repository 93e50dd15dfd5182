package dev.plimsoll.advice.live;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.input.Choices;
import dev.plimsoll.input.Dossier;
import dev.plimsoll.input.StockFile;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;

/** One stock of an edition. Its advice is worked out when first asked for, and only once. */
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

  private ServedStock(
      StockFile file, Version version, Optional<Version> lastGood, List<Path> files) {
    this.file = file;
    this.version = version;
    this.lastGood = lastGood;
    this.files = files;
  }

  static ServedStock read(
      StockFile file, Workspace workspace, Advisor advisor, Optional<ServedStock> earlier) {
    Version version;
    List<Path> files = new ArrayList<>();
    try {
      Document text = workspace.text(file);
      namedIn(YamlReader.read(text), file, files);
      Dossier dossier = workspace.load(file, text, Choices.NONE);
      dossier.sources().data().forEach(data -> files.add(data.path()));
      dossier.policy().lineage().forEach(each -> files.add(workspace.root().resolve(each.name())));
      List<Object> sources = sources(dossier);
      version =
          earlier
              .map(stock -> stock.version)
              .filter(old -> old.sources().equals(sources))
              .orElseGet(
                  () ->
                      new Version(sources, new FutureTask<>(() -> advise(file, dossier, advisor))));
    } catch (BadInputException refusal) {
      version = new Version(List.of(), new FutureTask<>(() -> refused(file, refusal)));
      version.result().run();
    }
    return new ServedStock(
        file,
        version,
        earlier.flatMap(old -> old.version.failed() ? old.lastGood : Optional.of(old.version)),
        files);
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
            .map(data -> List.<Object>of(data.path(), data.size(), data.modified()))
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
