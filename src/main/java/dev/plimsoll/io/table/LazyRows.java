package dev.plimsoll.io.table;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists of rows that hold none, since a row unpacked takes many times its text. */
public final class LazyRows {
  private LazyRows() {}

  /** The rows at these indices, each of which is fetched only when it is asked for. */
  public static List<Row> at(IntFunction<Row> rows, int[] indices) {
    return of(position -> rows.apply(indices[position]), indices.length);
  }

  static List<Row> of(IntFunction<Row> rows, int size) {
    return new AbstractList<>() {
      @Override
      public Row get(int position) {
        return rows.apply(Objects.checkIndex(position, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
