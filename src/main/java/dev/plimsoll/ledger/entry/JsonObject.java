package dev.plimsoll.ledger.entry;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.plimsoll.io.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A JSON object, read or being built. Its numbers are doubles, and null is NaN. It uses Jackson's
 * parser alone, which starts far sooner than its mapper.
 */
public record JsonObject(Map<String, Object> map) {
  // A key may come twice: a step of the trace names a fact once for each pattern that matched it.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(50).build())
          .build();

  public JsonObject() {
    this(new LinkedHashMap<>());
  }

  public static JsonObject parse(String json) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      parser.nextToken();
      return of(read(parser));
    } catch (IOException malformed) {
      throw new DamageException("The ledger holds malformed JSON.");
    }
  }

  /** Adds a field, unless it is an empty Optional. */
  public JsonObject with(String name, Object content) {
    if (content instanceof Optional<?> maybe) {
      maybe.ifPresent(present -> map.put(name, present));
    } else {
      map.put(name, content);
    }
    return this;
  }

  Optional<Object> get(String name) {
    return Optional.ofNullable(map.get(name));
  }

  <T> Optional<T> find(String name, Class<T> type) {
    return get(name).map(content -> as(type, content));
  }

  <T> T require(String name, Class<T> type) {
    return find(name, type)
        .orElseThrow(() -> new DamageException("The ledger holds a record with no " + name + "."));
  }

  public String text(String name) {
    return require(name, String.class);
  }

  String textOrEmpty(String name) {
    return find(name, String.class).orElse("");
  }

  long whole(String name) {
    return require(name, Double.class).longValue();
  }

  JsonObject object(String name) {
    return get(name).map(JsonObject::of).orElseGet(JsonObject::new);
  }

  List<JsonObject> objects(String name) {
    return items(name).stream().map(JsonObject::of).toList();
  }

  List<String> texts(String name) {
    return items(name).stream().map(item -> as(String.class, item)).toList();
  }

  public String json() {
    return Json.line(map);
  }

  private List<?> items(String name) {
    return get(name).isPresent() ? require(name, List.class) : List.of();
  }

  @SuppressWarnings("unchecked") // Every map here came from read.
  private static JsonObject of(Object content) {
    return new JsonObject(as(Map.class, content));
  }

  private static <T> T as(Class<T> type, Object content) {
    if (!type.isInstance(content)) {
      throw new DamageException("The ledger holds a field of the wrong type.");
    }
    return type.cast(content);
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return fields;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (parser.hasToken(JsonToken.VALUE_STRING)) {
      return parser.getText();
    }
    if (parser.hasToken(JsonToken.VALUE_TRUE) || parser.hasToken(JsonToken.VALUE_FALSE)) {
      return parser.getBooleanValue();
    }
    return parser.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : parser.getDoubleValue();
  }
}
