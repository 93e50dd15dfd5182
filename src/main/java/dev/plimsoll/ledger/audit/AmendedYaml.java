package dev.plimsoll.ledger.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A stock or policy file under amendment. If nothing is changed, its text stays as it was. */
final class AmendedYaml {
  private static final YAMLFactory FACTORY =
      YAMLFactory.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
          .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
          .build();

  private final Document document;
  private final List<String> changes = new ArrayList<>();
  private Node root;

  AmendedYaml(Document document) {
    this.document = document;
    this.root = YamlReader.read(document);
  }

  Node root() {
    return root;
  }

  /** Sets the value under a path of keys, in which an item of a list goes by its {@code id}. */
  void put(List<String> keys, String text) {
    amend(
        put(root, keys, text), String.join(".", keys) + " is " + (text.isBlank() ? "unset" : text));
  }

  /** Makes every mention of a data file name another. */
  void redirect(String from, String to) {
    amend(redirect(root, from, to), from + " is now " + to);
  }

  /** What was changed, in phrases. */
  List<String> changes() {
    return List.copyOf(changes);
  }

  String original() {
    return document.text();
  }

  String text() {
    if (changes.isEmpty()) {
      return document.text();
    }
    StringWriter text = new StringWriter();
    text.write("# Amended on export from the ledger. README.txt says how.\n");
    try (JsonGenerator generator = FACTORY.createGenerator(text)) {
      write(generator, root);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private void amend(Node amended, String change) {
    root = amended;
    changes.add(change);
  }

  private static Node put(Node node, List<String> keys, String text) {
    if (keys.isEmpty()) {
      return Node.typed(node.key(), text, node.where());
    }
    String key = keys.get(0);
    boolean list = node.is(Node.Shape.LIST);
    List<Node> children = new ArrayList<>(node.children());
    int at = 0;
    while (at < children.size()
        && !key.equals(list ? children.get(at).textOf("id") : children.get(at).name())) {
      at++;
    }
    if (at == children.size()) {
      children.add(Node.typed(key, "", node.where()));
    }
    children.set(at, put(children.get(at), keys.subList(1, keys.size()), text));
    return with(node, list ? Node.Shape.LIST : Node.Shape.MAPPING, children);
  }

  private static Node redirect(Node node, String from, String to) {
    if (node.is(Node.Shape.SCALAR)) {
      boolean prose = List.of("name", "source", "notes").contains(node.name());
      return !prose && node.text().equals(from) ? Node.typed(node.key(), to, node.where()) : node;
    }
    return with(
        node,
        node.shape(),
        node.children().stream().map(each -> redirect(each, from, to)).toList());
  }

  private static Node with(Node node, Node.Shape shape, List<Node> children) {
    return new Node(node.key(), shape, "", children, node.where(), node.span());
  }

  private static void write(JsonGenerator generator, Node node) throws IOException {
    switch (node.shape()) {
      case EMPTY -> generator.writeNull();
      case SCALAR -> generator.writeString(node.scalar());
      case LIST -> {
        generator.writeStartArray();
        for (Node item : node.children()) {
          write(generator, item);
        }
        generator.writeEndArray();
      }
      case MAPPING -> {
        generator.writeStartObject();
        for (Node entry : node.children()) {
          generator.writeFieldName(entry.key());
          write(generator, entry);
        }
        generator.writeEndObject();
      }
    }
  }
}
