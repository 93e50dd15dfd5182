package dev.plimsoll.input.data;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.FileStamp;
import dev.plimsoll.io.table.Sheets;
import dev.plimsoll.io.table.TableLimits;
import dev.plimsoll.problem.BadInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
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
 *
 * <p>It is not Caffeine, which keeps a file that was often used against a newcomer: with two files
 * of 444 stocks each and room for one, Caffeine 3.2 had them parsed 445 times in place of twice.
 */
public final class FileCache {
  private static final long SMALL_FILE = 64 << 10;
  private static final long LEAST_WEIGHT = 32 << 10;

  private final Section small = new Section(4 * TableLimits.MEGABYTE);
  private final Section large = new Section(Runtime.getRuntime().maxMemory() / 4);

  private record Key(String name, Path path, FileStamp stamp, String reading) {}

  Sheets book(DataFile file, Optional<Charset> encoding) {
    return parsed(
        file, "table " + encoding, Sheets.class, () -> Sheets.read(file, encoding), Sheets::weight);
  }

  /**
   * The result of one way of reading a file, or the refusal that it ended in.
   *
   * @param weigh about how many bytes the result takes
   */
  <T> T parsed(
      DataFile file, String reading, Class<T> type, Supplier<T> read, ToLongFunction<T> weigh) {
    Section section = file.size() <= SMALL_FILE ? small : large;
    Slot slot = section.slot(new Key(file.name(), file.path(), file.stamp(), reading));
    try {
      return slot.fill(file, type, read, weigh);
    } finally {
      section.trim();
    }
  }

  /** One file's place, which the first thread to ask fills while the others wait. */
  private static final class Slot {
    private volatile long weight = LEAST_WEIGHT;
    private @Nullable Object content;
    private String hash = "";

    synchronized <T> T fill(
        DataFile file, Class<T> type, Supplier<T> read, ToLongFunction<T> weigh) {
      if (content == null) {
        try {
          T result = read.get();
          hash = file.hashAfterReading();
          weight = Math.max(weight, weigh.applyAsLong(result));
          content = result;
        } catch (BadInputException refusal) {
          content = refusal;
        }
      }
      if (content instanceof BadInputException refusal) {
        throw refusal;
      }
      file.readAs(hash);
      return type.cast(content);
    }
  }

  private static final class Section {
    private final long room;
    private final Map<Key, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    Section(long room) {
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
