package dev.plimsoll.web.desk;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.Choices;
import dev.plimsoll.input.StockFile;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.input.file.FencedFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;

/** Checks and saves the text of stock files. Thread-safe. */
public final class StockEditor {
  /** A text to start a new stock from. */
  public static final Draft BLANK =
      new Draft(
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

  private final Desk desk;

  public StockEditor(Desk desk) {
    this.desk = desk;
  }

  /** A stock's file as it is on disk, even if it is broken. */
  public Draft open(String id) {
    return desk.file(Desk.stock(desk.edition(), id).file().name())
        .read()
        .map(Draft::of)
        .orElseThrow(() -> RefusedException.notFound("stock", id));
  }

  /** A stock that is not saved yet, under an id that is still free. */
  public Draft start(String id) {
    Draft draft = new Draft(new Document("stocks/" + Draft.newName(id) + ".yaml", ""), "");
    if (desk.refresh().stocks().keySet().stream().anyMatch(id::equalsIgnoreCase)) {
      throw RefusedException.Kind.CONFLICT.because(
          "There is already a stock "
              + BadInputException.quote(id)
              + ". Choose another short name.");
    }
    return draft;
  }

  /** The advice that the text would give. */
  public Advice check(Draft draft) {
    return desk.adviseUnsaved(
        () -> {
          String name = draft.document().name();
          Workspace workspace = desk.edition().workspace();
          return workspace.load(
              new StockFile(desk.file(name).path(), name), draft.document(), Choices.NONE);
        });
  }

  /** Saves a text that gives advice, unless the file has changed meanwhile. */
  public Advice save(Draft draft) {
    Advice advice = check(draft);
    synchronized (this) {
      FencedFile file = desk.file(draft.document().name());
      draft.requireBase(file.read());
      file.write(draft.document().text());
    }
    desk.refresh();
    return advice;
  }
}
