package dev.plimsoll.input.options;

import dev.plimsoll.advice.options.OptionsRequest;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the lists {@code catch}, {@code f} and {@code biomass}, and the number of {@code years}.
 *
 * @param prefix what a user writes before those names: two hyphens on a command line
 */
public record OptionsRequestReader(String prefix) {
  /** Each list's entries are numbers, or several parted by commas. */
  public OptionsRequest read(
      List<String> catches,
      List<String> mortalities,
      List<String> biomasses,
      Optional<String> years) {
    Range span = Range.wholeBetween(1, OptionsRequest.MOST_YEARS);
    String yearsKey = prefix + "years";
    return new OptionsRequest(
        numbers("catch", "A catch", catches, Range.NOT_NEGATIVE),
        numbers("f", "An F", mortalities, Range.between(0, Baranov.HIGHEST_F)),
        numbers("biomass", "A biomass", biomasses, Range.NOT_NEGATIVE),
        years.map(text -> (int) Node.typed(yearsKey, text, Location.of(yearsKey)).number(span)));
  }

  private List<Double> numbers(String name, String noun, List<String> lists, Range range) {
    Location where = Location.of(prefix + name);
    List<String> figures =
        lists.stream().flatMap(list -> Stream.of(list.split(",", -1))).map(String::strip).toList();
    if (figures.size() > OptionsRequest.MOST_OF_A_KIND) {
      throw new BadInputException(
          where,
          "There are " + figures.size() + " figures.",
          "Give at most " + OptionsRequest.MOST_OF_A_KIND + ".");
    }
    if (figures.stream().anyMatch(figure -> figure.matches("0\\d+"))) {
      throw new BadInputException(
          where,
          "A comma parts two figures, and cannot group thousands or mark decimals.",
          "Write them like 1000,2000 or 0.2,0.3.");
    }
    return figures.stream().map(figure -> Node.typed(noun, figure, where).number(range)).toList();
  }
}
