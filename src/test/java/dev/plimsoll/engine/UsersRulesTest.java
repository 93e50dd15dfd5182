package dev.plimsoll.engine;

import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsersRulesTest {
  private static final String ABC = "Quantity( name == \"abc\", $abc : value )";

  @TempDir Path folder;

  /** The rule stands on line 2 of its file, and its consequence on line 6. */
  private Path stockUnder(String when, String then) {
    return stockUnder(
        "// A local rule\nrule \"Local\"\nwhen\n" + when + "\nthen\n" + then + "\nend\n");
  }

  private Path stockUnder(String drl) {
    Product.write(folder, "rules/local.drl", drl);
    Product.write(folder, "policies/own.yaml", "extends: five-tier\nrules: [local]");
    return Product.write(
        folder,
        "hake.yaml",
        "name: Hake\npolicy: own\nestimates: {msy: 1000, cpue_msy: 2, cpue: 3}");
  }

  @Test
  void aRuleLowersTheCeilingAndAnEditTakesEffectAtOnce() {
    assertThat(
            number(
                Product.advise(stockUnder(ABC, "advice.conclude(\"ceiling.local\", $abc / 2);")),
                "tac"))
        .isEqualTo(500);
    assertThat(
            number(
                Product.advise(stockUnder(ABC, "advice.conclude(\"ceiling.local\", $abc / 4);")),
                "tac"))
        .isEqualTo(250);
  }

  @Test
  void aNameBoundOnEitherSideOfAnOrIsLookedFor() {
    Advice advice =
        Product.advise(
            stockUnder(
                """
        ( Quantity( name == "cpue", $name : name ) or Quantity( name == "msy", $name : name ) )
        Quantity( name == $name, $number : value )
        """,
                "advice.conclude(\"ceiling.by_\" + $name, $number);"));

    assertThat(number(advice, "ceiling.by_cpue")).isEqualTo(3);
    assertThat(number(advice, "ceiling.by_msy")).isEqualTo(1000);
  }

  @Test
  void noRuleLiftsTheTacAboveTheAbcThroughTheCeiling() {
    assertThat(
            number(
                Product.advise(stockUnder(ABC, "advice.conclude(\"tac_ceiling\", $abc * 2);")),
                "tac"))
        .isEqualTo(1000);
  }

  @Test
  void aRuleYieldsToAGivenValueAndTheTrailSaysSo() {
    Advice advice = Product.advise(stockUnder("", "advice.conclude(\"msy\", 5);"));

    assertThat(number(advice, "abc")).isEqualTo(1000);
    assertThat(advice.trace().get(0).says()).endsWith("The given msy stands.");
  }

  @Test
  void aCeilingThatComesTooLateIsRefused() {
    assertThat(
            refusal(
                () ->
                    Product.advise(
                        stockUnder(
                            "Quantity( name == \"tac\" )",
                            "advice.conclude(\"ceiling.local\", 1);"))))
        .startsWith("rules/local.drl:2: ")
        .contains("is in a circle", "has used tac", "no ceiling is passed");
  }

  @Test
  void aTacAboveTheAbcIsWarnedOf() {
    assertThat(
            Product.warnings(
                Product.advise(stockUnder(ABC, "advice.conclude(\"tac\", $abc + 1);"))))
        .contains("tac-above-abc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abc - 200                  | $abc - 500      | true
          abc × 9/10                 | $abc * (9 / 10) | true
          max(0, abc − 2 × (5 + 5)²) | $abc - 200      | false
          the ABC less 20%           | $abc * 0.8      | false
          """)
  void aFormulaThatIsNotWhatTheRuleCalculatesIsWarnedOf(
      String formula, String code, boolean differs) {
    Path stock =
        stockUnder(
            "rule \"Local\" @formula(\"%s\") when %s then advice.conclude(\"ceiling.local\", %s); end"
                .formatted(formula, ABC, code));

    assertThat(Product.warnings(Product.advise(stock)).contains("formula-differs"))
        .isEqualTo(differs);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "Quantity( name == \"tier\" )", "", ":2: .*takes tier for a Quantity.*Write Label.*"),
        Arguments.of(
            "Label( name == \"kobe\", value == \"Red\" )",
            "",
            ":2: .*compares kobe with .*one of green.*"),
        Arguments.of(
            "Quantity( term == \"abc\", value < \"low\" )",
            "",
            ":2: The rule \"Local\" failed.*low.*"),
        Arguments.of("Quantity( name == \"abc\" ", "", ":\\d+: The rules do not compile.*"),
        Arguments.of("Quantty( )", "", ":4: The rule \"Local\" does not compile.*Quantty.*"),
        Arguments.of(
            ABC,
            "advice.conclude(\"tac\", $abd);",
            ":[26]: The rule \"Local\" does not compile.*\\$abd.*"),
        Arguments.of(
            "Quantity( name == \"biomas\" )", "", ":2: .*unknown name.*Did you mean \"biomass\".*"),
        Arguments.of(
            ABC,
            "advice.conclude(\"bonus\", 1);",
            ":2: .*unknown name \"bonus\".*vocabulary.yaml.*"),
        Arguments.of(
            ABC,
            "throw new IllegalStateException(\"no luck\");",
            ":2: The rule \"Local\" failed: no luck.*"),
        Arguments.of(
            "Quantity( name == \"abc\", value < \"low\" )",
            "",
            ":[24]: The rule \"Local\" .*low.*"),
        Arguments.of(
            ABC + " eval( Integer.parseInt(\"x\" + $abc) > 0 )",
            "",
            ":2: The rule \"Local\" failed.*"),
        Arguments.of(
            ABC,
            "advice.conclude(\"ceiling.local\", $abc / 0);",
            ":2: .*would make ceiling.local infinite.*"),
        Arguments.of(
            ABC,
            "advice.conclude(\"ceiling.local\", -$abc);",
            ":2: .*-1,000. It must be a number of 0 or more."),
        Arguments.of(
            ABC, "advice.conclude(\"ceiling.local\", \"low\");", ":2: .*It must be a number.*"),
        Arguments.of(
            ABC,
            "advice.conclude(\"abc\", 1);",
            ":2: .*concludes abc, .*\"Tier 4a: .*rules/tiers/tiers-1-to-4.drl:\\d+.*"),
        Arguments.of(
            "$seen : Quantity( name == \"msy\" )",
            "update($seen);",
            ":2: The rule \"Local\" loops.*"),
        Arguments.of(
            "not Value( name == \"tac\" )",
            "advice.warn(\"early\");",
            ":2: .*absence of tac.*@stage\\(\"tac\"\\).*"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyRuleIsRefusedWithItsFileAndLine(String when, String then, String message) {
    assertThat(refusal(() -> Product.advise(stockUnder(when, then))))
        .matches("rules/local.drl" + message);
  }

  @Test
  void aRunThatFailsHalfWayGivesNoAdvice() {
    Path stock = stockUnder("Quantity( name == \"tac\" )", "throw new IllegalStateException();");

    Product.Ran ran = Product.run(folder, "advise", stock.toString());

    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.err()).startsWith("error: rules/local.drl:2: ").hasLineCount(1);
  }

  @Test
  void explainNamesTheConditionOfAUsersRuleThatFailedAndItsValue() {
    Path stock =
        stockUnder(
            "Quantity( name == \"msy\", $msy : value ) // a comment (\n Quantity( name == \"abc\",\n value > 2 * $msy ) Species( )",
            "");

    assertThat(Product.run(folder, "explain", stock.toString(), "--rule", "local").words())
        .contains("Local (rules/local.drl:2)", "abc is 1,000", "$msy is 1,000")
        .contains("Condition 2 of 3 failed: Quantity( name == \"abc\", value > 2 * $msy )");
  }

  @Test
  void aFileWithItsOwnPackageTypesAndFunctionsSurvivesTheCacheAndItsDamage(@TempDir Path cache)
      throws IOException {
    Document file =
        new Document(
            "rules/own.drl",
            """
            package org.example.rules;
            declare Share part : double end
            function double half(double x) { return x / 2; }
            rule "Make" when then insert(new Share(half(10))); end
            rule "Use" when Share( $part : part ) then advice.conclude("abc", $part); end
            """);
    Path entries = cache.resolve("rules");
    Notation notation = new Notation(Product.SHIPPED.vocabulary(), Units.DEFAULT);
    Supplier<String> abc =
        () ->
            new Engine(entries)
                .book(List.of(file))
                .fire(List.of(), new Goal(Set.of(), List.of()), notation)
                .facts()
                .get("abc")
                .summary();

    assertThat(abc.get()).isEqualTo("5");
    List<Path> written = Disk.list(entries, List.of(""));
    for (Path entry : written) {
      Files.setLastModifiedTime(entry, FileTime.fromMillis(0));
    }
    assertThat(abc.get()).isEqualTo("5");
    assertThat(written).isNotEmpty().allMatch(entry -> entry.toFile().lastModified() == 0);
    for (Path entry : written) {
      Files.writeString(entry, "damaged beyond use");
    }
    assertThat(abc.get()).isEqualTo("5");
  }

  @Test
  void aCacheFolderThatOthersCanWriteIsNotUsed(@TempDir Path cache) throws IOException {
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));

    new Engine(cache).book(List.of(new Document("rules/own.drl", "rule \"A\" when then end")));

    assertThat(cache).isEmptyDirectory();
  }
}
