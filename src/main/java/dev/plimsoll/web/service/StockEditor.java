package dev.plimsoll.web.service;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.draft.NextYear;
import dev.plimsoll.workspace.draft.PolicyFit;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Checks, saves, renames and retires stock files. Thread-safe. */
public final class StockEditor {
  /** A text to start a new stock from. */
  public static final FileDraft BLANK =
      new FileDraft(
          new Document(
              "stocks/new.yaml",
              """
      name: My stock
      policy: five-tier
      units: {catch: t}
      data:
        - {year: 2021, catch: 1200}
        - {year: 2022, catch: 1350}
        - {year: 2023, catch: 1280}
        - {year: 2024, catch: 1310}
        - {year: 2025, catch: 1240}
      """),
          "");

  private static final String RETIRED = ".yaml.retired";

  private final AdviceService adviceService;

  public StockEditor(AdviceService adviceService) {
    this.adviceService = adviceService;
  }

  /** A stock's file as it is on disk, even if it is broken. */
  public FileDraft open(String id) {
    return adviceService
        .file(AdviceService.stock(adviceService.version(), id).file().name())
        .read()
        .map(FileDraft::of)
        .orElseThrow(() -> RefusedException.notFound("stock", id));
  }

  /** A stock that is not saved yet, under an id that is still free. */
  public FileDraft start(String id) {
    FileDraft draft =
        new FileDraft(new Document("stocks/" + FileDraft.newName(id) + ".yaml", ""), "");
    if (adviceService.refresh().stocks().keySet().stream().anyMatch(id::equalsIgnoreCase)) {
      throw RefusedException.Kind.CONFLICT.because(
          "There is already a stock "
              + BadInputException.quote(id)
              + ". Choose another short name.");
    }
    if (retired().stream().anyMatch(id::equalsIgnoreCase)) {
      throw RefusedException.Kind.CONFLICT.because(
          "A retired stock has the short name "
              + BadInputException.quote(id)
              + ". Bring it back, or choose another.");
    }
    return draft;
  }

  /** The advice that the text would give. */
  public Advice check(FileDraft draft) {
    return adviceService.adviseUnsaved(() -> load(draft.document()));
  }

  /** What it takes to move the stock of this advice on by a year. */
  public NextYear nextYear(Advice advice) {
    FencedFile file = adviceService.file(advice.dossier().sources().stock().name());
    return adviceService.job(
        () ->
            new NextYear(
                advice.dossier(),
                Folder.holding(file.path(), file.name(), Optional.of(file.root()))));
  }

  /**
   * A stock with new data. If they move its year, last year's typed TAC and ABC do not move too.
   */
  FileDraft updated(FileDraft old, String text) {
    FileDraft draft = old.edited(text, old.base());
    if (old.isNew()) {
      return draft;
    }
    Optional<Integer> before =
        adviceService
            .state(adviceService.version(), old.document().stem())
            .advice()
            .flatMap(advice -> advice.stock().year());
    if (before.isEmpty()) {
      return draft;
    }
    Document kept = NextYear.keepingPrevious(old.document(), before.get(), draft.document());
    return kept.equals(draft.document())
            || adviceService.job(() -> load(draft.document())).stock().year().equals(before)
        ? draft
        : new FileDraft(kept, old.base());
  }

  private Dossier load(Document text) {
    WorkspaceVersion version = adviceService.version();
    StockFile file = new StockFile(adviceService.file(text.name()).path(), text.name());
    return version
        .carried()
        .load(choices -> version.workspace().load(file, text, choices), Choices.NONE);
  }

  /** The policies to suggest for a stock that got this advice. */
  List<PolicyFit> policiesFor(Advice advice) {
    return adviceService.job(
        () ->
            PolicyFit.suggested(
                advice, adviceService.version().workspace(), adviceService.advisor()));
  }

  /** Gives a stock another name, and perhaps another id. Its data files keep theirs. */
  public synchronized void rename(String id, String name, String newId) {
    FileDraft draft = open(id);
    if (!newId.equals(id)) {
      start(newId);
    }
    if (name.isBlank()) {
      throw new BadInputException(Location.of("Name"), "The name is empty.", "Type one.");
    }
    String file = draft.document().name();
    adviceService.file(file).write(YamlEdit.set(draft.document(), List.of("name"), name).text());
    if (!newId.equals(id)) {
      move(file, "stocks/" + newId + ".yaml");
    }
    adviceService.refresh();
  }

  /**
   * Takes a stock out of service. Its file stays beside its data, under an ending that no command
   * reads.
   */
  public synchronized void retire(String id) {
    move(AdviceService.stock(adviceService.refresh(), id).file().name(), "stocks/" + id + RETIRED);
    adviceService.refresh();
  }

  /** The ids of the retired stocks. */
  public List<String> retired() {
    return Disk.list(adviceService.file("stocks").path(), List.of(RETIRED)).stream()
        .map(path -> String.valueOf(path.getFileName()))
        .map(name -> name.substring(0, name.length() - RETIRED.length()))
        .toList();
  }

  public synchronized void bringBack(String id) {
    if (!retired().contains(id)) {
      throw RefusedException.notFound("retired stock", id);
    }
    move("stocks/" + id + RETIRED, "stocks/" + id + ".yaml");
    adviceService.refresh();
  }

  private void move(String from, String to) {
    FencedFile source = adviceService.file(from);
    try {
      if (!Disk.inside(source.path(), source.root())) {
        throw RefusedException.Kind.FORBIDDEN.because(from + " is outside the workspace.");
      }
      Files.move(source.path(), adviceService.file(to).path());
    } catch (FileAlreadyExistsException taken) {
      throw RefusedException.Kind.CONFLICT.because(to + " is in the way, so nothing was moved.");
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of(to), failed);
    }
  }

  /** Saves a text that gives advice, unless the file has changed meanwhile. */
  public Advice save(FileDraft draft) {
    Advice advice = check(draft);
    synchronized (this) {
      FencedFile file = adviceService.file(draft.document().name());
      draft.requireBase(file.read());
      file.write(draft.document().text());
    }
    adviceService.refresh();
    return advice;
  }
}
