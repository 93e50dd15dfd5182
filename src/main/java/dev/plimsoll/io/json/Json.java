package dev.plimsoll.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.plimsoll.problem.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Writes JSON as it goes. It uses Jackson's generator alone, which starts far sooner than its
 * mapper.
 */
public final class Json {
  /** The version of every shape. */
  public static final int FORMAT = 1;

  private static final double LARGEST_EXACT_WHOLE = 0x1p53;
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private interface Write {
    void run() throws IOException;
  }

  private final JsonGenerator generator;

  /** Whether maps keep their order and numbers their type, with no spaces between them. */
  private final boolean verbatim;

  /** Starts a document: an object whose first field is {@code format}. */
  public Json(OutputStream out) {
    this(out, false);
    write(generator::writeStartObject);
    field("format", FORMAT);
  }

  private Json(OutputStream out, boolean verbatim) {
    this.verbatim = verbatim;
    try {
      generator = FACTORY.createGenerator(out);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    if (!verbatim) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("")
              .withObjectEmptySeparator("");
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }
  }

  /** An object on one line, with its fields in the map's order: the form that is hashed. */
  public static String line(Map<String, Object> fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json json = new Json(out, true);
    json.value(fields);
    write(json.generator::close);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Writes a document of just these fields. */
  public static void whole(OutputStream out, Map<String, Object> fields) {
    Json json = new Json(out, false);
    write(json.generator::writeStartObject);
    new TreeMap<>(fields).forEach(json::field);
    json.finish();
  }

  /**
   * A field of text, a number, a boolean, or a list or map of those. An empty Optional is left out.
   */
  public void field(String name, Object content) {
    if (content instanceof Optional<?> maybe) {
      maybe.ifPresent(present -> field(name, present));
    } else {
      write(() -> generator.writeFieldName(name));
      value(content);
    }
  }

  /** A field that is an object, whose fields the body writes. */
  public void object(String name, Runnable body) {
    write(() -> generator.writeFieldName(name));
    object(body);
  }

  /** An object within a list. */
  public void object(Runnable body) {
    write(generator::writeStartObject);
    body.run();
    write(generator::writeEndObject);
  }

  /** A field that is a list of objects, one for each item. */
  public <T> void objects(String name, Iterable<T> items, Consumer<T> body) {
    startList(name);
    items.forEach(item -> object(() -> body.accept(item)));
    endList();
  }

  public void startList(String name) {
    write(() -> generator.writeArrayFieldStart(name));
  }

  public void endList() {
    write(generator::writeEndArray);
  }

  /** The fields {@code file} and, where there is one, {@code line}. */
  public void location(Location where) {
    field("file", where.file());
    field("line", Optional.of(where.line()).filter(line -> line > 0));
  }

  /** Ends the document, and flushes. */
  public void finish() {
    write(generator::writeEndObject);
    write(() -> generator.writeRaw('\n'));
    write(generator::close);
  }

  private void value(Object content) {
    if (verbatim && content instanceof Number) {
      write(() -> generator.writeObject(content));
    } else if (content instanceof Number number) {
      write(() -> number(number.doubleValue()));
    } else if (content instanceof Boolean flag) {
      write(() -> generator.writeBoolean(flag));
    } else if (content instanceof Collection<?> items) {
      write(generator::writeStartArray);
      items.forEach(this::value);
      endList();
    } else if (content instanceof Map<?, ?> entries) {
      object(
          () ->
              entries.entrySet().stream()
                  .sorted(Comparator.comparing(entry -> verbatim ? "" : entry.getKey().toString()))
                  .forEach(entry -> field(entry.getKey().toString(), entry.getValue())));
    } else {
      write(() -> generator.writeString(content.toString()));
    }
  }

  private void number(double number) throws IOException {
    if (!Double.isFinite(number)) {
      generator.writeNull();
    } else if (number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT_WHOLE) {
      generator.writeNumber((long) number);
    } else {
      generator.writeNumber(number);
    }
  }

  private static void write(Write write) {
    try {
      write.run();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
