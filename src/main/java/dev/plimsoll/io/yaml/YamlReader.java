package dev.plimsoll.io.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML, or JSON, into nodes. Nothing in it is evaluated. */
public final class YamlReader {
  /** The deepest that keys and lists may nest. */
  public static final int DEEPEST = 20;

  private static final YAMLFactory FACTORY = new YAMLFactory();

  private final YAMLParser parser;
  private final Location file;

  private YamlReader(YAMLParser parser, Location file) {
    this.parser = parser;
    this.file = file;
  }

  /** The document's one root node. */
  public static Node read(Document document) {
    try (YAMLParser parser = FACTORY.createParser(asTyped(document.text()))) {
      return new YamlReader(parser, document.where()).root();
    } catch (JsonProcessingException malformed) {
      throw refusal(document, malformed);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Undoes what copying from a web page or a chat adds. Nothing moves, so spans stay true. */
  private static String asTyped(String text) {
    String spaced = text.replace('\u00a0', ' ');
    return spaced.contains("```") ? spaced.replaceAll("(?m)^```(?=\\w* *$)", "###") : spaced;
  }

  private Node root() throws IOException {
    if (parser.nextToken() == null) {
      return Node.typed("the file", "", file.atLine(1));
    }
    Node root = node("the file", here(), 0);
    if (parser.nextToken() != null && !node("", here(), 0).is(Node.Shape.EMPTY)) {
      throw new BadInputException(
          here(), "The file holds a second document after ---.", "Give each a file of its own.");
    }
    return root;
  }

  private Node node(String key, Location where, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new BadInputException(
          here(), "Keys and lists nest more than " + DEEPEST + " deep.", "Check the brackets.");
    }
    if (parser.isCurrentAlias()) {
      throw new BadInputException(
          here(),
          "An alias (*" + parser.getText() + ") would hide where a value comes from.",
          "Write the value out, or put it in quotation marks if it is text.");
    }
    int start = (int) parser.currentTokenLocation().getCharOffset();
    JsonToken token = parser.currentToken();
    String scalar = token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : "";
    Node.Shape shape = scalar.isBlank() ? Node.Shape.EMPTY : Node.Shape.SCALAR;
    List<Node> children = List.of();
    if (token == JsonToken.START_OBJECT) {
      shape = Node.Shape.MAPPING;
      children = entries(depth + 1);
    } else if (token == JsonToken.START_ARRAY) {
      shape = Node.Shape.LIST;
      children = items(key, depth + 1);
    }
    int end = (int) parser.currentLocation().getCharOffset();
    return new Node(key, shape, scalar, children, where, new Node.Span(start, end));
  }

  private List<Node> items(String key, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(node(key, here(), depth));
    }
    return List.copyOf(items);
  }

  private List<Node> entries(int depth) throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    long afterComma = -1;
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Location where = here();
      boolean joined = parser.currentTokenLocation().getCharOffset() == afterComma;
      parser.nextToken();
      Node entry = node(key, where, depth);
      if (entry.is(Node.Shape.EMPTY)
          && !entries.isEmpty()
          && (key.matches("\\d{3}(\\.\\d+)?") || (joined && key.matches("\\d{1,2}%?")))) {
        throw entry.refuse(
            "Within { }, a comma ends a value, which leaves " + key + " on its own.",
            "Write numbers with a decimal point and no thousands separator.");
      }
      afterComma = entry.span().end() + 1L;
      Node earlier = entries.put(entry.name(), entry);
      if (earlier != null) {
        throw entry.refuse(
            BadInputException.quote(key)
                + " is given twice: here and on line "
                + earlier.where().line()
                + ".",
            "Keep one.");
      }
    }
    return List.copyOf(entries.values());
  }

  private Location here() {
    return file.atLine(parser.currentTokenLocation().getLineNr());
  }

  private static BadInputException refusal(Document document, JsonProcessingException malformed) {
    int line = malformed.getLocation() == null ? 0 : malformed.getLocation().getLineNr();
    String problem = String.valueOf(malformed.getOriginalMessage()).lines().findFirst().orElse("");
    if (malformed.getCause() instanceof MarkedYAMLException marked) {
      Mark mark = marked.getProblemMark();
      line = mark == null ? line : mark.getLine() + 1;
      problem = marked.getProblem();
    }
    return new BadInputException(
        document.where().atLine(line),
        "This is not valid YAML: " + problem + ".",
        "Indent with spaces, close every bracket, and put text that has a colon in quotation marks.");
  }
}
