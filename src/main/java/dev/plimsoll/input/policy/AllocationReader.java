package dev.plimsoll.input.policy;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaCheck;
import dev.plimsoll.formula.Sort;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the {@code allocation} of a policy or a stock. */
public final class AllocationReader {
  public static final List<String> WHOLES = List.of("tac", "abc");
  public static final List<String> PART_KEYS =
      List.of("id", "name", "share", "amount", "weight", "parts");
  private static final int MOST_PARTS = 200;

  private final FormulaReader formulas;
  private final Vocabulary vocabulary;
  private final Set<String> ids = new HashSet<>();
  private final List<Logic.Doubt> doubts = new ArrayList<>();

  public AllocationReader(Document file, Vocabulary vocabulary) {
    this.formulas = new FormulaReader(file);
    this.vocabulary = vocabulary;
  }

  /** The file's splits, with those that it inherits and does not replace. */
  public List<Allocation> read(Node root, List<Allocation> inherited) {
    Map<String, Allocation> all = new TreeMap<>();
    inherited.forEach(allocation -> all.put(allocation.whole(), allocation));
    for (Node whole :
        root.get("allocation").map(node -> node.allowing(WHOLES).entries()).orElse(List.of())) {
      ids.clear();
      all.put(whole.name(), new Allocation(whole.name(), parts(whole), whole.where()));
    }
    all.values().removeIf(allocation -> allocation.parts().isEmpty());
    return List.copyOf(all.values());
  }

  List<Logic.Doubt> doubts() {
    return doubts;
  }

  private List<Allocation.Part> parts(Node list) {
    List<Allocation.Part> parts = list.items().stream().map(this::part).toList();
    Allocation.requireWithinTheWhole(
        parts.stream()
            .filter(part -> part.basis() == Allocation.Basis.SHARE)
            .mapToDouble(part -> part.size().constant().orElse(0))
            .sum(),
        list.where());
    return parts;
  }

  private Allocation.Part part(Node node) {
    Node id = node.allowing(PART_KEYS).require("id");
    if (!ids.add(TermReader.owner(id, "a part's", vocabulary).toLowerCase(Locale.ROOT))
        || id.word().endsWith("unallocated")) {
      throw id.refuse("The id " + id.text() + " is taken.", "Give each part an id of its own.");
    }
    if (ids.size() > MOST_PARTS) {
      throw id.refuse("There are more than " + MOST_PARTS + " parts.", "Join the small ones.");
    }
    List<Allocation.Basis> bases =
        Arrays.stream(Allocation.Basis.values())
            .filter(basis -> node.entry(basis.key()).isPresent())
            .toList();
    if (bases.size() > 1) {
      throw node.refuse(id.text() + " has more than one of share, amount and weight.", "Keep one.");
    }
    Allocation.Basis basis = bases.isEmpty() ? Allocation.Basis.WEIGHT : bases.get(0);
    return new Allocation.Part(
        id.text(),
        node.get("name").map(Node::text).orElse(id.text()),
        basis,
        node.entry(basis.key()).map(size -> size(size, basis)).orElseGet(() -> Formula.parse("1")),
        node.get("parts").map(this::parts).orElse(List.of()),
        node.where());
  }

  private Formula size(Node node, Allocation.Basis basis) {
    Formula formula = formulas.parse(node);
    FormulaCheck check = new FormulaCheck(vocabulary, Map.of());
    Sort wanted =
        basis == Allocation.Basis.AMOUNT
            ? Sort.of(vocabulary.declared("tac").orElseThrow())
            : Sort.of(Sort.Kind.NUMBER);
    formulas.at(node, () -> check.giving(formula, wanted, "The " + basis.key()));
    check
        .doubts()
        .forEach(doubt -> doubts.add(new Logic.Doubt("mixed-units", node.where(), doubt)));
    if (formula.constant().orElse(0) < 0) {
      throw node.refuse("The " + basis.key() + " is " + node.text() + ".", "It must be 0 or more.");
    }
    return formula;
  }
}
