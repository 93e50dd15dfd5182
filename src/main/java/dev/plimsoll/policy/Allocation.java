package dev.plimsoll.policy;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How the TAC or the ABC is split by sector, fleet, area or season.
 *
 * @param whole {@code tac} or {@code abc}
 */
public record Allocation(String whole, List<Part> parts, Location where) {

  /** How a part's size is found. */
  public enum Basis {
    /** A fraction of the whole that is being split. */
    SHARE,
    /** A weight. */
    AMOUNT,
    /** A claim on what the shares and amounts leave, in proportion to the others'. */
    WEIGHT;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One part, which may be split in its turn. */
  public record Part(
      String id, String title, Basis basis, Formula size, List<Part> parts, Location where) {
    Stream<Part> withAllBelow() {
      return Stream.concat(Stream.of(this), parts.stream().flatMap(Part::withAllBelow));
    }
  }

  /** The names that its formulas spell out. */
  public List<String> reads() {
    return everyPart().flatMap(part -> part.size().names().stream()).distinct().toList();
  }

  /** Its whole, and the formula of each part's size. */
  public List<Formula> formulas() {
    return Stream.concat(Stream.of(Formula.parse(whole)), everyPart().map(Part::size)).toList();
  }

  /** The names of all the values that it may give. */
  public List<String> gives() {
    return Stream.concat(
            Stream.of("unallocated"),
            everyPart().flatMap(part -> Stream.of(part.id(), part.id() + "_unallocated")))
        .map(id -> id + "." + whole)
        .toList();
  }

  /** Refuses a part whose value already means something else, such as a species' own ABC. */
  public void requireOwnNames(Predicate<String> taken) {
    for (Part part : everyPart().toList()) {
      String name = part.id() + "." + whole;
      if (taken.test(name)) {
        throw new BadInputException(
            part.where(),
            "This part would be " + name + ", which a species, a fleet or a clause already gives.",
            "Give the part another id.");
      }
    }
  }

  private Stream<Part> everyPart() {
    return parts.stream().flatMap(Part::withAllBelow);
  }

  /** Refuses the shares of one whole, if they come to more than it. */
  public static void requireWithinTheWhole(double shares, Location where) {
    if (Numbers.asOnACalculator(shares) > 1) {
      throw new BadInputException(
          where,
          "The shares add up to " + Numbers.rounded(shares, 6) + ", which is more than the whole.",
          "Lower a share, and write a tenth as 0.1. For sizes on any scale, use weight.");
    }
  }
}
