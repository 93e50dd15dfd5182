package dev.plimsoll.web.desk;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.draft.Preview;
import dev.plimsoll.input.file.AtomicFile;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.file.FencedFile;
import dev.plimsoll.problem.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Holds uploaded files outside the workspace until a stock is saved with them. Thread-safe. */
public final class Uploads implements AutoCloseable {
  private static final int MOST_HELD = 20;

  private final Desk desk;
  private final StockEditor editor;
  private final Path folder;
  private final Map<String, Upload> held = new LinkedHashMap<>();
  private final Object placing = new Object();

  /** A stock's text as it would be saved, and its advice. */
  public record Tried(Draft draft, Advice advice) {}

  public Uploads(Desk desk, StockEditor editor) {
    this.desk = desk;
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

  /** Takes over a file that has arrived. If too many are held, the oldest goes. */
  public synchronized Upload hold(Path arrived, String name, String owner, Optional<String> stock) {
    String token = UUID.randomUUID().toString();
    Upload upload =
        new Upload(
            token,
            owner,
            name,
            folder.resolve(token + Upload.ending(name)),
            stock.map(editor::open));
    try {
      Files.move(arrived, upload.path());
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of("the upload"), failed);
    }
    held.put(token, upload);
    if (held.size() > MOST_HELD) {
      drop(held.values().iterator().next());
    }
    return upload;
  }

  public synchronized Upload find(String token, String owner) {
    return Optional.ofNullable(held.get(token))
        .filter(upload -> upload.owner().equals(owner))
        .orElseThrow(
            () ->
                RefusedException.Kind.NOT_FOUND.because(
                    "The upload is no longer held. Upload the file again."));
  }

  public Preview preview(Upload upload, Optional<String> sheet) {
    return desk.job(() -> upload.preview(sheet));
  }

  /**
   * Tries a stock on the upload, and perhaps saves both. The data get a name of their own, so that
   * no earlier file is lost and the stock passes from old to new in one step.
   *
   * @param id of the stock, if it is new
   * @param text makes the stock's text from the name of its data file
   */
  public Tried attach(Upload upload, String id, UnaryOperator<String> text, boolean save) {
    Draft start = upload.stock().orElseGet(() -> editor.start(id));
    synchronized (placing) {
      FencedFile data = freeFile(start.document().stem(), Upload.ending(upload.name()));
      String reference = String.valueOf(data.path().getFileName());
      Draft draft = start.edited(desk.job(() -> text.apply(reference)), start.base());
      Runnable undo = data.restorer();
      boolean kept = false;
      try {
        data.write(Files.readAllBytes(upload.path()));
        Advice advice = save ? editor.save(draft) : editor.check(draft);
        kept = save;
        return new Tried(draft, advice);
      } catch (IOException gone) {
        throw Disk.unreadable(Location.of(upload.name()), upload.name(), gone);
      } finally {
        if (kept) {
          drop(upload);
        } else {
          undo.run();
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    List.copyOf(held.values()).forEach(this::drop);
    discard(folder);
  }

  private FencedFile freeFile(String id, String ending) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> desk.file("stocks/" + id + (number == 1 ? "" : "-" + number) + ending))
        .filter(file -> !file.exists())
        .findFirst()
        .orElseThrow();
  }

  private synchronized void drop(Upload upload) {
    held.remove(upload.token());
    discard(upload.path());
  }

  private static void discard(Path path) {
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
