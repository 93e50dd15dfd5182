package dev.plimsoll.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The cache's plain format. Java's serialization would take a tenth of a short command to start.
 */
final class CacheFormat {
  interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  interface Writer<T> {
    void write(T item) throws IOException;
  }

  private CacheFormat() {}

  static byte[] bytes(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }

  static void bytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String text(DataInputStream in) throws IOException {
    return new String(bytes(in), StandardCharsets.UTF_8);
  }

  static void texts(DataOutputStream out, String... texts) throws IOException {
    for (String text : texts) {
      bytes(out, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  static <T> List<T> list(DataInputStream in, Reader<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(item.read(in));
    }
    return List.copyOf(items);
  }

  static <T> void list(DataOutputStream out, Collection<T> items, Writer<T> item)
      throws IOException {
    out.writeInt(items.size());
    for (T each : items) {
      item.write(each);
    }
  }
}
