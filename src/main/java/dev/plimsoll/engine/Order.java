package dev.plimsoll.engine;

import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.engine.Signature.Use;
import dev.plimsoll.value.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Puts turns in the order that their signatures ask for. Each wish that one turn precede another is
 * granted unless it would close a circle, and the wishes are taken from the strongest down. Whether
 * such a circle is real shows when the stock is run, since a clause may not read all that it names.
 */
final class Order {
  /** A turn, and the others that it has to do with. Each set holds places in the written order. */
  private static final class Node {
    final Turn turn;
    final int place;

    /** Those that set what it reads. */
    final BitSet suppliers = new BitSet();

    /** Those that set what it tests for absence. */
    final BitSet tested = new BitSet();

    /** Those that set what it sets or yields to, and so had better come first. */
    final BitSet rivals = new BitSet();

    final BitSet boundsOfInputs = new BitSet();
    final BitSet boundsOfResults = new BitSet();

    /** Its suppliers, their suppliers, and so on. */
    final BitSet upstream = new BitSet();

    /** All that must precede it. */
    final BitSet earlier = new BitSet();

    /** Whether it reads names that cannot be told. */
    boolean readsAny;

    Node(Turn turn, int place) {
      this.turn = turn;
      this.place = place;
    }
  }

  private interface Wish {
    boolean precedes(Node other, Node node);
  }

  private final List<Node> nodes = new ArrayList<>();
  private final Set<String> settled;
  private final Map<String, BitSet> setters = new HashMap<>();
  private final Map<String, BitSet> bounders = new HashMap<>();

  private Order(List<Turn> written, Set<String> settled) {
    this.settled = settled;
    for (Turn turn : written) {
      index(turn.signature().names(Role.SETS), setters);
      index(turn.signature().names(Role.BOUNDS), bounders);
      nodes.add(new Node(turn, nodes.size()));
    }
    nodes.forEach(this::relate);
    for (Node middle : nodes) {
      nodes.stream()
          .filter(node -> node.upstream.get(middle.place))
          .forEach(node -> node.upstream.or(middle.upstream));
    }
  }

  /**
   * The turns in their order.
   *
   * @param written the rules by stage, file and line, and then the clauses
   * @param settled the names that have their value from the start, for which nothing waits
   */
  static List<Turn> of(List<Turn> written, Set<String> settled) {
    Order order = new Order(written, settled);
    order.grantWishes();
    return order.inOrder();
  }

  private void grantWishes() {
    // Rules that have to do with each other keep the order in which they are written.
    grant(node -> node.suppliers, Order::isEarlierRule);
    grant(node -> node.tested, Order::isEarlierRule);
    grant(node -> node.rivals, Order::isEarlierRule);
    // Within a stage, a test for absence asks only of the rules above it.
    for (Node node : nodes) {
      node.tested.stream()
          .mapToObj(nodes::get)
          .filter(other -> isBelow(other, node))
          .forEach(other -> grant(node, other));
    }
    // A name's clauses come before whatever reads it, and after all that they read.
    grant(node -> node.suppliers, (other, node) -> !other.turn.isRule());
    grant(
        node -> node.tested, (other, node) -> !other.turn.isRule() && !leadsToARival(node, other));
    grant(node -> node.suppliers, (other, node) -> !node.turn.isRule());
    // A rule that declares waits for others that do, wherever they are written.
    grant(node -> node.suppliers, Order::bothDeclare);
    grant(node -> node.tested, Order::bothDeclare);
    grant(node -> node.boundsOfInputs, (other, node) -> true);
    // Any other rule fires once its facts are there, so those that it waits for count too.
    grant(
        node -> node.upstream,
        (other, node) ->
            other.place < node.place
                || !node.turn.isRule()
                || node.turn.signature().has(Role.BOUNDS));
    // Where these are not granted, a value is revised before anything has used it.
    grant(node -> node.tested, (other, node) -> !other.turn.isRule());
    grant(node -> node.rivals, (other, node) -> !other.turn.isRule());
    grant(node -> node.boundsOfResults, (other, node) -> true);
    grant(
        node -> node.readsAny ? among(setters, Names.ANY) : new BitSet(),
        (other, node) -> other.place < node.place || !other.turn.isRule());
  }

  private static boolean isEarlierRule(Node other, Node node) {
    return node.turn.isRule() && other.place < node.place;
  }

  private static boolean isBelow(Node other, Node node) {
    Stage stage = node.turn.rule().stage();
    boolean later = other.turn.isRule() && node.place < other.place;
    return later && other.turn.rule().stage() == stage && stage != Stage.ANY;
  }

  private static boolean bothDeclare(Node other, Node node) {
    return other.turn.signature().declared() && node.turn.signature().declared();
  }

  /** Whether a rule is a step on the rules' own way to the name that some clauses set. */
  private boolean leadsToARival(Node node, Node clauses) {
    return clauses.rivals.stream()
        .anyMatch(rival -> rival != clauses.place && nodes.get(rival).upstream.get(node.place));
  }

  private void grant(Function<Node, BitSet> others, Wish wish) {
    for (Node node : nodes) {
      BitSet places = others.apply(node);
      for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
        if (wish.precedes(nodes.get(place), node)) {
          grant(nodes.get(place), node);
        }
      }
    }
  }

  private void grant(Node first, Node second) {
    if (first.place == second.place
        || first.earlier.get(second.place)
        || second.earlier.get(first.place)) {
      return;
    }
    for (Node node : nodes) {
      if (node.place == second.place || node.earlier.get(second.place)) {
        node.earlier.or(first.earlier);
        node.earlier.set(first.place);
      }
    }
  }

  /** Of the turns that wait for nothing more, always the one that is due first. */
  private List<Turn> inOrder() {
    int[] due = nodes.stream().mapToInt(this::due).toArray();
    List<Node> waiting = new ArrayList<>(nodes);
    waiting.sort(Comparator.comparingInt(node -> due[node.place]));
    BitSet unplaced = new BitSet();
    unplaced.set(0, nodes.size());
    List<Turn> order = new ArrayList<>();
    while (!waiting.isEmpty()) {
      int next = 0;
      while (waiting.get(next).earlier.intersects(unplaced)) {
        next++;
      }
      unplaced.clear(waiting.get(next).place);
      order.add(waiting.remove(next).turn);
    }
    return List.copyOf(order);
  }

  /** Clauses are due just before the first rule that waits for them, other than a check. */
  private int due(Node node) {
    if (node.turn.isRule()) {
      return 2 * node.place + 1;
    }
    return 2
        * IntStream.range(0, nodes.size())
            .filter(
                place -> nodes.get(place).turn.isRule() && !nodes.get(place).turn.rule().screens())
            .filter(place -> nodes.get(place).earlier.get(node.place))
            .findFirst()
            .orElse(nodes.size());
  }

  private void index(List<String> names, Map<String, BitSet> byName) {
    for (String name : names) {
      if (!name.equals(Names.ANY) && !settled.contains(name)) {
        byName.computeIfAbsent(name, unused -> new BitSet()).set(nodes.size());
      }
    }
  }

  private void relate(Node node) {
    Signature signature = node.turn.signature();
    for (Use use : signature.uses()) {
      for (String name : use.concluded() ? use.names() : List.<String>of()) {
        if (name.equals(Names.ANY)) {
          node.readsAny |= use.tests() && (signature.opaque() || !signature.rivals(use, name));
        } else if (use.role() == Role.YIELDS_TO) {
          among(setters, name).stream()
              .filter(place -> nodes.get(place).turn.rule().own())
              .forEach(node.rivals::set);
        } else if (use.tests()
            && !signature.rivals(use, name)
            && (Names.ofValue(name) || use.role() != Role.LACKS)) {
          (use.role().compareTo(Role.READS) <= 0 ? node.suppliers : node.tested)
              .or(among(setters, name));
          node.boundsOfInputs.or(among(bounders, name));
        } else if (use.tests() || (use.role() == Role.SETS && Names.ofValue(name))) {
          node.rivals.or(among(setters, name));
          node.boundsOfResults.or(among(bounders, name));
        }
      }
    }
    node.upstream.or(node.suppliers);
  }

  private BitSet among(Map<String, BitSet> byName, String name) {
    BitSet places = new BitSet();
    if (!settled.contains(name)) {
      byName.forEach(
          (other, theirs) -> {
            if (Names.overlap(name, other)) {
              places.or(theirs);
            }
          });
    }
    return places;
  }
}
