package dev.plimsoll.policy;

import dev.plimsoll.formula.Expression;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arithmetic of an allocation. */
public final class Split {
  /**
   * One part, worked out.
   *
   * @param name such as {@code inshore.tac}
   */
  public record Row(String name, String title, int depth, double weight, String formula) {}

  private final Allocation allocation;
  private final Scope scope;
  private final Notation notation;
  private final List<Row> rows = new ArrayList<>();

  private Split(Allocation allocation, Scope scope, Notation notation) {
    this.allocation = allocation;
    this.scope = scope;
    this.notation = notation;
  }

  /**
   * Each part, followed by its own parts. Throws {@link NoResultException} if there is no split.
   */
  public static List<Row> of(Allocation allocation, Scope scope, Notation notation) {
    Split split = new Split(allocation, scope, notation);
    split.split(allocation.parts(), (Double) scope.require(allocation.whole()), "", 0);
    return split.rows;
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
                  notation.show("tac", amounts), notation.show("tac", whole - shares * whole)));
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
      rows.add(new Row(name(part.id()), part.title(), depth, weights[i], formulas[i]));
      if (!part.parts().isEmpty()) {
        split(part.parts(), weights[i], part.id(), depth + 1);
      }
    }
    if (weights[parts.size()] > 0) {
      rows.add(
          new Row(
              name(parent.isEmpty() ? "unallocated" : parent + "_unallocated"),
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
