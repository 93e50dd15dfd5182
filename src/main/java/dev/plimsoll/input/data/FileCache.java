package dev.plimsoll.input.data;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.table.Book;
import dev.plimsoll.input.table.Limits;
import dev.plimsoll.problem.BadInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What has been parsed from data files, so that a file shared by many stocks is read once. It keeps
 * the most recently used, and keeps small files apart so that they never push out a large one.
 * Thread-safe.
 */
public final class FileCache {
  private static final long SMALL_FILE = 64 << 10;
  private static final long LEAST_WEIGHT = 32 << 10;

  private final Shelf small = new Shelf(4 * Limits.MEGABYTE);
  private final Shelf large = new Shelf(Runtime.getRuntime().maxMemory() / 4);

  private record Key(String name, Path path, long size, FileTime modified, String reading) {}

  Book book(DataFile file, Optional<Charset> encoding) {
    return parsed(
        file, "table " + encoding, Book.class, () -> Book.read(file, encoding), Book::weight);
  }

  /**
   * The result of one way of reading a file, or the refusal that it ended in.
   *
   * @param weigh about how many bytes the result takes
   */
  <T> T parsed(
      DataFile file, String reading, Class<T> type, Supplier<T> read, ToLongFunction<T> weigh) {
    Shelf shelf = file.size() <= SMALL_FILE ? small : large;
    Slot slot =
        shelf.slot(new Key(file.name(), file.path(), file.size(), file.modified(), reading));
    try {
      return slot.fill(type, read, weigh);
    } finally {
      shelf.trim();
    }
  }

  /** One file's place, which the first thread to ask fills while the others wait. */
  private static final class Slot {
    private volatile long weight = LEAST_WEIGHT;
    private @Nullable Object content;

    synchronized <T> T fill(Class<T> type, Supplier<T> read, ToLongFunction<T> weigh) {
      if (content == null) {
        try {
          T result = read.get();
          weight = Math.max(weight, weigh.applyAsLong(result));
          content = result;
        } catch (BadInputException refusal) {
          content = refusal;
        }
      }
      if (content instanceof BadInputException refusal) {
        throw refusal;
      }
      return type.cast(content);
    }
  }

  private static final class Shelf {
    private final long room;
    private final Map<Key, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    Shelf(long room) {
      this.room = room;
    }

    synchronized Slot slot(Key key) {
      return slots.computeIfAbsent(key, unused -> new Slot());
    }

    synchronized void trim() {
      long weight = slots.values().stream().mapToLong(slot -> slot.weight).sum();
      for (Iterator<Slot> eldest = slots.values().iterator(); weight > room && slots.size() > 1; ) {
        weight -= eldest.next().weight;
        eldest.remove();
      }
    }
  }
}
