package dev.plimsoll.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Many short runs of bytes, kept end to end in a few blocks, since an array each costs more. */
final class PackedRows {
  private static final int OFFSET_BITS = 18;
  private static final int LARGEST_BLOCK = 1 << OFFSET_BITS;
  private static final int SMALLEST_BLOCK = 1 << 10;

  /** No text in UTF-8 has this byte. */
  private static final byte END = (byte) 0xff;

  private final List<byte[]> blocks = new ArrayList<>();
  private byte[] block = new byte[0];
  private int used;
  private int[] places = new int[16];
  private int size;
  private long bytes;

  void add(byte[] row) {
    if (used + row.length >= block.length) {
      long usual = Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, bytes));
      block = new byte[row.length > usual / 8 ? row.length + 1 : (int) usual];
      blocks.add(block);
      bytes += block.length;
      used = 0;
    }
    if (size == places.length) {
      places = Arrays.copyOf(places, size + size / 2);
    }
    places[size++] = (blocks.size() - 1) << OFFSET_BITS | used;
    System.arraycopy(row, 0, block, used, row.length);
    used += row.length;
    block[used++] = END;
  }

  String text(int index) {
    byte[] holder = blocks.get(places[index] >>> OFFSET_BITS);
    int start = places[index] & (LARGEST_BLOCK - 1);
    int end = start;
    while (holder[end] != END) {
      end++;
    }
    return new String(holder, start, end - start, StandardCharsets.UTF_8);
  }

  int size() {
    return size;
  }

  long bytes() {
    return bytes;
  }
}
