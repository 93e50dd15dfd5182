package dev.plimsoll.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.RandomCase;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What holds of every stock under every policy, tried on seeded, made-up ones. */
@Tag("slow")
class EvaluationPropertiesTest {
  private static final int CASES = 300;

  /** The advice of each case that is not refused, by its seed. */
  private static final Map<Long, Advice> ADVICE =
      LongStream.range(0, CASES)
          .boxed()
          .flatMap(
              seed ->
                  advise(RandomCase.draw(seed), RandomCase.RULES, List.of())
                      .map(advice -> Map.entry(seed, advice))
                      .stream())
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  @Test
  void everyBoundHolds() {
    int protectedStocks = 0;
    for (Map.Entry<Long, Advice> each : ADVICE.entrySet()) {
      Values values = each.getValue().values();
      String seed = "seed " + each.getKey();
      double tac = values.number("tac").orElse(0);
      for (Value value : values.all()) {
        if (value instanceof Quantity ceiling && ceiling.owner().equals("ceiling")) {
          assertThat(tac).as(seed).isLessThanOrEqualTo(ceiling.value());
        }
      }
      if (values.number("abc").orElse(1) == 0 || values.isTrue("check.impossible")) {
        assertThat(tac).as(seed).isZero();
      }
      if (each.getValue().outcome().withheld().stream()
          .anyMatch(name -> name.startsWith("ceiling."))) {
        assertThat(values.has("tac")).as(seed).isFalse();
      }
      if (values.has("f_ws")) {
        double most = values.number("f_ws").orElseThrow();
        assertThat(values.number("f_abc").orElse(0)).as(seed).isLessThanOrEqualTo(most);
        if (tac > 0 && !Product.warnings(each.getValue()).contains("weakest-stock-unprotected")) {
          double m = values.number("m").orElseThrow();
          double fished =
              values.number("fishable_biomass").orElseGet(values.number("biomass")::getAsDouble);
          assertThat(tac)
              .as(seed)
              .isLessThanOrEqualTo(fished * most / (most + m) * (1 - Math.exp(-most - m)) + 1e-6);
          protectedStocks++;
        }
      }
    }
    assertThat(protectedStocks).isGreaterThan(10);
    assertThat(ADVICE.values())
        .filteredOn(advice -> advice.values().has("tac"))
        .hasSizeGreaterThan(CASES / 3);
  }

  @Test
  void everyValueThatTheTrailCitesExistsAndIsConcludedOnce() {
    ADVICE.forEach(
        (seed, advice) -> {
          List<String> concluded = new ArrayList<>();
          for (Step step : advice.trace()) {
            for (Fact cited : step.inputs()) {
              Optional<Fact> there = advice.fact(cited.name());
              assertThat(cited instanceof Value ? there.filter(cited::equals) : there)
                  .as("seed %s: %s", seed, cited.name())
                  .isPresent();
            }
            for (Value output : step.outputs()) {
              assertThat(advice.fact(output.name())).as("seed %s", seed).contains(output);
              assertThat(output.origin().inputs())
                  .as("seed %s", seed)
                  .allMatch(name -> advice.fact(name).isPresent());
              concluded.add(output.name());
            }
          }
          assertThat(concluded).as("seed %s", seed).doesNotHaveDuplicates();
          assertThat(advice.outcome().withheld())
              .as("seed %s", seed)
              .noneMatch(advice.values()::has);
        });
  }

  @Test
  void commentsQuotationMarksAndDescriptionsChangeNoNumber() {
    List<Document> copies =
        ShippedRules.names().stream()
            .map(name -> Shipped.read(ShippedRules.fileOf(name)).orElseThrow())
            .map(file -> new Document(file.name(), reworded(file.text())))
            .toList();
    for (long seed = 0; seed < CASES / 4; seed++) {
      RandomCase plain = RandomCase.draw(seed);
      RandomCase described =
          new RandomCase(
              plain.stock(),
              "# set: tac\n"
                  + plain
                      .policy()
                      .replaceAll(
                          "(?m)^  (\\w+): ([\\w.]+)$",
                          "  $1: {value: $2, means: In the council's words}")
                      .replace(
                          "parameters:\n",
                          "parameters:\n  check.max_ratio: {value: 25, means: Ours}\n")
                      .replace("- {set:", "- {says: 'Not \"abc\", but {tac}.', set:"));

      assertThat(
              advise(described, reworded(RandomCase.RULES), copies)
                  .map(EvaluationPropertiesTest::contents))
          .as("seed %s", seed)
          .isEqualTo(Optional.ofNullable(ADVICE.get(seed)).map(EvaluationPropertiesTest::contents));
    }
  }

  @Test
  void aSimulationsPassComesToTheSameDecision() {
    ADVICE.forEach(
        (seed, advice) -> {
          if (seed % 4 == 0) {
            Dossier dossier = advice.dossier();
            Outcome quick =
                Advisor.decideIn(
                    Product.ADVISOR.rules(advice.policy()).batch(),
                    dossier,
                    Product.ADVISOR.models(dossier, Progress.NONE));
            for (String name : Goal.DECISION) {
              assertThat(quick.values().get(name).map(Value::content))
                  .as("seed %s: %s", seed, name)
                  .isEqualTo(advice.values().get(name).map(Value::content));
            }
          }
        });
  }

  /** With single quotes in its conditions, other sentences, and comments that look like code. */
  private static String reworded(String rules) {
    return rules
        .replaceAll("(name|term|owner) == \"([\\w.]+)\"", "$1 == '$2'")
        .replaceAll("@says\\(\"", "@says(\"advice.cap(abc) ")
        .replaceAll("(?m)^then$", "then // advice.conclude(\"tac\", 0); insert(\"f\");")
        .replaceAll("(?m)^when$", "when /* not Value( name == \"abc\" ) */");
  }

  private static Map<String, Object> contents(Advice advice) {
    return advice.values().all().stream().collect(Collectors.toMap(Value::name, Value::content));
  }

  private static Optional<Advice> advise(RandomCase drawn, String local, List<Document> copies) {
    List<Document> drafts = new ArrayList<>(copies);
    drafts.add(new Document("policies/plan.yaml", drawn.policy()));
    drafts.add(new Document("rules/local.drl", local));
    Workspace workspace =
        Workspace.fenced(Product.HOME.resolve("src/test/resources/own-logic"), drafts);
    try {
      return Optional.of(
          Product.ADVISOR.advise(
              workspace.loadInline(
                  new Document("stock.yaml", drawn.stock()), Choices.NONE.withPolicy("plan"))));
    } catch (BadInputException refusal) {
      return Optional.empty();
    }
  }
}
