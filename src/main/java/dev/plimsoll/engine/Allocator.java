package dev.plimsoll.engine;

import dev.plimsoll.formula.Expression;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits the TAC or the ABC into its parts. */
final class Allocator {
  private final Allocation allocation;
  private final WorkingMemory memory;
  private final Firing firing;
  private final FactScope scope;
  private final List<Row> rows = new ArrayList<>();

  private record Row(String id, String title, int depth, double weight, String formula) {}

  Allocator(Allocation allocation, WorkingMemory memory) {
    this.allocation = allocation;
    this.memory = memory;
    this.firing = new Firing(definition(allocation), List.of(), Map.of());
    this.scope = new FactScope(memory, firing);
  }

  static RuleDefinition definition(Allocation allocation) {
    String whole = allocation.whole().toUpperCase(Locale.ROOT);
    return new RuleDefinition(
        "Allocation of the " + whole,
        allocation.where().file(),
        allocation.where().line(),
        Stage.CLAUSE,
        "The " + whole + " of {" + allocation.whole() + "} is split into its parts.",
        "",
        "",
        List.of(),
        "",
        "");
  }

  /** Concludes every part, or none with a warning. */
  void run(Conclusions conclusions) {
    String whole = allocation.whole();
    try {
      if (memory.withheld.containsKey(whole) || scope.find(whole).isEmpty()) {
        memory.unmet.put(firing.rule().name(), new Obstacle(1, whole, "there is no " + whole));
        return;
      }
      split(allocation.parts(), (Double) scope.require(whole), "", 0);
    } catch (NoResultException none) {
      memory.unmet.put(firing.rule().name(), new Obstacle(1, whole, "it " + none.reason()));
      String message =
          "The "
              + whole.toUpperCase(Locale.ROOT)
              + " is not split, because its allocation ("
              + allocation.where()
              + ") "
              + none.reason()
              + ".";
      memory.warn(new Warning("allocation-impossible", message));
      memory.passedOver.add(new PassedOver("Allocation", "it " + none.reason()));
      return;
    }
    scope.warnings().forEach(memory::warn);
    conclusions.begin(firing.reading(scope.read()));
    for (Row row : rows) {
      conclusions
          .put(name(row.id()), row.weight(), row.formula())
          .ifPresent(
              part -> memory.portions.add(new Portion(row.title(), row.depth(), (Quantity) part)));
    }
    conclusions.end();
  }

  private void split(List<Allocation.Part> parts, double whole, String parent, int depth) {
    double[] sizes = parts.stream().mapToDouble(this::size).toArray();
    double shares = total(parts, sizes, Allocation.Basis.SHARE);
    double amounts = total(parts, sizes, Allocation.Basis.AMOUNT);
    double claims = total(parts, sizes, Allocation.Basis.WEIGHT);
    Allocation.requireWithinTheWhole(shares, parts.get(0).where());
    double taken = shares * whole + amounts;
    if (Numbers.asOnACalculator(taken) > Numbers.asOnACalculator(whole)) {
      throw new NoResultException(
          "has amounts of %s, and only %s is left for them"
              .formatted(
                  memory.notation.show("tac", amounts),
                  memory.notation.show("tac", whole - shares * whole)));
    }
    double left = Numbers.agree(taken, whole, 1e-13) ? 0 : whole - taken;

    // The last place is for what no part takes.
    double[] weights = new double[parts.size() + 1];
    String[] formulas = new String[parts.size()];
    String fixed =
        parts.stream()
            .filter(part -> part.basis() != Allocation.Basis.WEIGHT)
            .map(part -> " − " + name(part.id()))
            .collect(Collectors.joining());
    String rest = fixed.isEmpty() ? name(parent) : "(" + name(parent) + fixed + ")";
    for (int i = 0; i < parts.size(); i++) {
      Formula size = parts.get(i).size();
      String factor =
          size.root() instanceof Expression.Operation ? "(" + size.text() + ")" : size.text();
      switch (parts.get(i).basis()) {
        case SHARE -> {
          weights[i] = sizes[i] * whole;
          formulas[i] = factor + " × " + name(parent);
        }
        case AMOUNT -> {
          weights[i] = sizes[i];
          formulas[i] = size.text();
        }
        case WEIGHT -> {
          weights[i] = claims == 0 ? 0 : left * (sizes[i] / claims);
          formulas[i] =
              sizes[i] == 0
                  ? "0"
                  : sizes[i] == claims
                      ? name(parent) + fixed
                      : rest
                          + " × "
                          + factor
                          + " / "
                          + Numbers.plain(Numbers.asOnACalculator(claims));
        }
      }
    }
    weights[parts.size()] = claims == 0 ? left : 0;
    addUpExactly(weights, whole);

    for (int i = 0; i < parts.size(); i++) {
      Allocation.Part part = parts.get(i);
      rows.add(new Row(part.id(), part.title(), depth, weights[i], formulas[i]));
      if (!part.parts().isEmpty()) {
        split(part.parts(), weights[i], part.id(), depth + 1);
      }
    }
    if (weights[parts.size()] > 0) {
      rows.add(
          new Row(
              parent.isEmpty() ? "unallocated" : parent + "_unallocated",
              "Unallocated",
              depth,
              weights[parts.size()],
              name(parent) + fixed));
    }
  }

  /**
   * As multiples of the whole's last binary digit, the parts add up with no rounding in any order.
   */
  private static void addUpExactly(double[] weights, double whole) {
    double digit = Math.ulp(whole);
    int largest = 0;
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.rint(weights[i] / digit) * digit;
      largest = weights[i] > weights[largest] ? i : largest;
    }
    for (int i = 0; i < weights.length; i++) {
      sum += i == largest ? 0 : weights[i];
    }
    weights[largest] = whole - sum;
  }

  private double size(Allocation.Part part) {
    double size = (Double) part.size().evaluate(scope).content();
    if (size < 0) {
      throw new NoResultException("gives " + part.id() + " a " + part.basis().key() + " under 0");
    }
    return size;
  }

  private static double total(List<Allocation.Part> parts, double[] sizes, Allocation.Basis basis) {
    return IntStream.range(0, sizes.length)
        .filter(i -> parts.get(i).basis() == basis)
        .mapToDouble(i -> sizes[i])
        .sum();
  }

  private String name(String id) {
    return id.isEmpty() ? allocation.whole() : id + "." + allocation.whole();
  }
}
