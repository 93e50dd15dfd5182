package dev.plimsoll.web.service;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.workspace.draft.PolicyFit;
import dev.plimsoll.workspace.draft.Preview;
import dev.plimsoll.workspace.draft.StockDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Holds uploaded files outside the workspace until a stock is saved with them. It reads those of
 * one upload at a time, within a share of the heap. Thread-safe.
 */
public final class UploadStore implements AutoCloseable {
  private static final int MOST_HELD = 20;
  private static final int MOST_FILES = 10;

  /** What was found in each column stays in memory until its upload is saved or dropped. */
  private static final int MOST_COLUMNS_HELD = 20_000;

  private final AdviceService adviceService;
  private final StockEditor editor;
  private final Path folder;
  private final Map<String, Upload> held = new LinkedHashMap<>();
  private final JobQueue reading = new JobQueue(1, MOST_HELD, Duration.ofSeconds(60));

  /**
   * A file that came with a request.
   *
   * @param name as the user's computer had it
   */
  public record Arrived(Path path, String name) {}

  /**
   * A stock's text as it would be saved, and its advice.
   *
   * @param models those that the text asks for because of the upload
   * @param policies those to suggest
   */
  public record Tried(
      FileDraft draft, Advice advice, List<String> models, List<PolicyFit> policies) {}

  public UploadStore(AdviceService adviceService, StockEditor editor) {
    this.adviceService = adviceService;
    this.editor = editor;
    try {
      this.folder = Files.createTempDirectory("plimsoll-uploads");
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of(System.getProperty("java.io.tmpdir")), failed);
    }
  }

  /** A folder private to the server, in which files may arrive. */
  public Path folder() {
    return folder;
  }

  /** An upload with no file yet, for a new stock or for the one of this id. */
  public Upload start(String owner, Optional<String> stock) {
    History before =
        stock
            .flatMap(id -> adviceService.state(adviceService.version(), id).advice())
            .map(advice -> advice.stock().history())
            .orElse(History.NONE);
    return new Upload(
        UUID.randomUUID().toString(), owner, List.of(), stock.map(editor::open), before);
  }

  /**
   * Takes over files that have arrived, all or none. If too many uploads are held, the oldest goes.
   */
  public Upload add(Upload upload, List<Arrived> arrived) {
    if (upload.files().size() + arrived.size() > MOST_FILES) {
      throw RefusedException.Kind.TOO_LARGE.because(
          "An upload may have "
              + MOST_FILES
              + " files. Save the stock with some of them, and then add the others.");
    }
    return reading.run(
        () -> {
          List<Upload.Held> files = new ArrayList<>(present(upload).files());
          int earlier = files.size();
          boolean kept = false;
          try {
            for (Arrived file : arrived) {
              long taken = files.stream().mapToLong(each -> each.found().memory()).sum();
              files.add(take(file, WorkLimits.uploadMemory() - taken));
            }
            kept = true;
            return hold(upload.with(files));
          } finally {
            if (!kept) {
              files.stream().skip(earlier).forEach(file -> discard(file.path()));
            }
          }
        });
  }

  public synchronized Upload find(String token, String owner) {
    return Optional.ofNullable(held.get(token))
        .filter(upload -> upload.owner().equals(owner))
        .orElseThrow(
            () ->
                RefusedException.Kind.NOT_FOUND.because(
                    "The upload is no longer held. Upload the file again."));
  }

  /**
   * Tries a stock on some of the upload's files, and perhaps saves them all. The files get names of
   * their own, so that no earlier one is lost and the stock passes from old to new in one step.
   *
   * @param id of the stock, if it is new
   * @param drafter makes its text, from the name in the workspace of each file that is used
   */
  public Tried attach(
      Upload upload,
      List<Upload.Held> used,
      String id,
      BiFunction<Map<Upload.Held, String>, Folder, StockDraft> drafter,
      boolean save) {
    FileDraft start = upload.stock().orElseGet(() -> editor.start(id));
    return reading.run(
        () -> {
          List<Runnable> undo = new ArrayList<>();
          try {
            Map<Upload.Held, String> references = new HashMap<>();
            used.forEach(file -> references.put(file, place(file, start.document().stem(), undo)));
            FencedFile stock = adviceService.file(start.document().name());
            StockDraft text =
                drafter.apply(
                    references,
                    Folder.holding(stock.path(), stock.name(), Optional.of(stock.root())));
            FileDraft draft = editor.updated(start, text.text());
            if (!save) {
              Advice advice = editor.check(draft);
              return new Tried(draft, advice, text.models(), editor.policiesFor(advice));
            }
            Advice advice = editor.save(draft);
            undo.clear();
            drop(upload);
            return new Tried(draft, advice, text.models(), List.of());
          } finally {
            undo.forEach(Runnable::run);
          }
        });
  }

  @Override
  public synchronized void close() {
    List.copyOf(held.values()).forEach(this::drop);
    discard(folder);
  }

  private Upload.Held take(Arrived file, long memory) {
    Path path = folder.resolve(UUID.randomUUID() + Upload.ending(file.name()));
    Location where = Location.of(file.name());
    try {
      DataFile data =
          new DataFile(file.name(), file.path(), Node.typed("file", file.name(), where));

      Preview.Found found = Preview.of(data, memory);
      Files.move(file.path(), path);
      return new Upload.Held(file.name(), path, found);
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of("the upload"), failed);
    }
  }

  /** Copies a file into the workspace, and gives its name there. */
  private String place(Upload.Held file, String id, List<Runnable> undo) {
    String ending = Upload.ending(file.name());
    FencedFile free =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(
                number ->
                    adviceService.file("stocks/" + id + (number == 1 ? "" : "-" + number) + ending))
            .filter(each -> !each.exists())
            .findFirst()
            .orElseThrow();
    undo.add(free.restorer());
    try {
      free.write(Files.readAllBytes(file.path()));
    } catch (IOException gone) {
      throw Disk.unreadable(Location.of(file.name()), file.name(), gone);
    }
    return String.valueOf(free.path().getFileName());
  }

  private synchronized Upload present(Upload upload) {
    return upload.files().isEmpty() ? upload : find(upload.token(), upload.owner());
  }

  private synchronized Upload hold(Upload upload) {
    held.put(upload.token(), upload);
    while (held.size() > MOST_HELD || (held.size() > 1 && columnsHeld() > MOST_COLUMNS_HELD)) {
      drop(held.values().iterator().next());
    }
    return upload;
  }

  private long columnsHeld() {
    return held.values().stream()
        .flatMap(upload -> upload.files().stream())
        .flatMap(file -> file.found().tables().stream())
        .mapToLong(table -> table.columns().size())
        .sum();
  }

  private synchronized void drop(Upload upload) {
    Optional.ofNullable(held.remove(upload.token()))
        .ifPresent(gone -> gone.files().forEach(file -> discard(file.path())));
  }

  private static void discard(Path path) {
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
