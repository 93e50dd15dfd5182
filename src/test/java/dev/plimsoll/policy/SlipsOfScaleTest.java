package dev.plimsoll.policy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip of unit in any one figure of any shipped example must not raise its TAC in silence. */
@Tag("slow")
class SlipsOfScaleTest {
  private static final Set<String> LENGTHS = Set.of("mean_length", "length_capture", "l_inf");
  private static final Set<String> OF_TABLES = Set.of("weight", "catch_weight", "recruits");

  /** One number of a stock file. */
  private record Figure(ObjectNode parent, String key, String kind) {}

  static List<String> policies() {
    return Product.SHIPPED.policyNames();
  }

  @ParameterizedTest
  @MethodSource("policies")
  void noSlipTriplesTheTacWithoutAWarning(String policy) throws IOException {
    Vocabulary names = Product.SHIPPED.vocabulary(Product.SHIPPED.policy(policy));
    List<String> silent = new ArrayList<>();
    for (JsonNode example :
        new YAMLMapper().readTree(Product.SHIPPED.policy(policy).file().text()).path("examples")) {
      ObjectNode stock =
          ((ObjectNode) example.get("stock")).put("name", "Slip").put("policy", policy);
      Optional<Advice> right =
          advise(stock)
              .filter(
                  advice ->
                      tac(advice) > 0 && !Product.warnings(advice).contains("implausible-scale"));
      List<Figure> figures = new ArrayList<>();
      right.ifPresent(unused -> collect(stock, names, figures));
      for (Figure figure : figures) {
        double slip = figure.kind().equals("fraction") ? 100 : 1000;
        for (double factor :
            checkable(figure, figures) ? List.of(slip, 1 / slip) : List.<Double>of()) {
          JsonNode typed = figure.parent().get(figure.key());
          figure.parent().put(figure.key(), typed.asDouble() * factor);
          advise(stock)
              .filter(
                  wrong ->
                      tac(wrong) > 3 * tac(right.get())
                          && Product.warnings(right.get()).containsAll(Product.warnings(wrong)))
              .ifPresent(
                  wrong ->
                      silent.add(
                          example.get("name").asText() + ": " + figure.key() + " × " + factor));
          figure.parent().set(figure.key(), typed);
        }
      }
    }
    assertThat(silent).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"catch, 10", "catch, 0.1", "effort, 10", "effort, 0.1"})
  void aSlippedDecimalMarkInAnyYearAfterTheFirstIsNamed(String column, double slip) {
    for (int wrong = 2021; wrong <= 2025; wrong++) {
      StringBuilder rows = new StringBuilder("data:\n");
      for (int year = 2020; year <= 2025; year++) {
        double figure = (year - 2000) * (year == wrong ? slip : 1);
        rows.append(
            "  - {year: %s, catch: %s, effort: %s}\n"
                .formatted(
                    year,
                    column.equals("catch") ? figure : 30,
                    column.equals("effort") ? figure : 30));
      }

      assertThat(Product.advise(rows.toString()).warnings())
          .filteredOn(warning -> warning.code().startsWith("lone-"))
          .extracting(Warning::message)
          .singleElement(InstanceOfAssertFactories.STRING)
          .contains("of " + wrong);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100 110 0 95 100", // a closure
        "10 110 105 95 100", // a first part of a year
        "9 1 10 400 500", // a young fishery
        "100 110 15 12 100" // two poor years
      })
  void whatRealFisheriesDoIsNoDip(String catches) {
    StringBuilder rows = new StringBuilder("data:\n");
    int year = 2021;
    for (String caught : catches.split(" ", -1)) {
      rows.append("  - {year: %s, catch: %s}\n".formatted(year++, caught));
    }

    assertThat(Product.warnings(Product.advise(rows.toString()))).doesNotContain("lone-dip");
  }

  /** A weight or a length can be checked only against another. A ratio has a scale of its own. */
  private static boolean checkable(Figure figure, List<Figure> all) {
    return !Set.of("weight", "length").contains(figure.kind())
        || all.stream()
            .anyMatch(
                other -> !other.key().equals(figure.key()) && other.kind().equals(figure.kind()));
  }

  private static void collect(JsonNode node, Vocabulary names, List<Figure> figures) {
    if (node.isArray()) {
      // The last row of a series or a table counts for the most.
      collect(node.path(node.size() - 1), names, figures);
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (entry.getValue().isNumber()) {
        kind(entry.getKey(), names)
            .ifPresent(kind -> figures.add(new Figure((ObjectNode) node, entry.getKey(), kind)));
      } else if (!entry.getKey().equals("parameters")) {
        collect(entry.getValue(), names, figures);
      }
    }
  }

  private static Optional<String> kind(String key, Vocabulary names) {
    String unit = names.find(key).map(Term::unit).orElse("");
    if (LENGTHS.contains(key) || OF_TABLES.contains(key) || unit.equals("catch")) {
      return Optional.of(LENGTHS.contains(key) ? "length" : "weight");
    }
    if (key.endsWith("_ratio") || key.startsWith("cpue") || key.equals("index_trigger")) {
      return Optional.of("ratio");
    }
    return Optional.of("fraction")
        .filter(
            unused ->
                unit.equals("per year")
                    || unit.equals(Term.FRACTION)
                    || key.matches("depletion|u|u_.*|selectivity|maturity"));
  }

  private static Optional<Advice> advise(JsonNode stock) {
    try {
      return Optional.of(
          Product.ADVISOR.advise(
              Product.SHIPPED.loadInline(
                  new Document("slip.yaml", stock.toString()), Choices.NONE)));
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  private static double tac(Advice advice) {
    return advice.values().number("tac").orElse(0);
  }
}
