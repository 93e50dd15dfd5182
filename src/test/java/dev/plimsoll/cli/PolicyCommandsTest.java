package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PolicyCommandsTest {
  private static final ObjectMapper YAML = new YAMLMapper();

  @TempDir Path folder;

  @Test
  void checkReportsEachLooseEnd() {
    Product.write(
        folder, "vocabulary.yaml", "bycatch: {unit: catch, means: Fish caught by other fleets}");
    Product.write(
        folder,
        "rules/local.drl",
        "rule \"Bycatch\" when Quantity( name == \"bycatch\" ) then end");
    Product.write(folder, "rules/spare.drl", "rule \"Spare\" when then end");
    Product.write(
        folder,
        "policies/own.yaml",
        "extends: five-tier\nrules: [local]\nparameters: {days: {value: 1, means: Days closed}}");
    Product.write(folder, "stocks/hake.yaml", "name: Hake\nmodels: [equilibrium]");

    Product.Ran ran = Product.run(folder, "check", folder.toString(), "--format", "json");

    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.json().get("errors").findValuesAsText("code"))
        .containsExactly("bad-input", "unprovided-name");
    assertThat(ran.json().get("warnings").findValuesAsText("code"))
        .containsExactlyInAnyOrder("unread-parameter", "unused-rule-file", "unfired-rule");
  }

  @Test
  void testShowsEachDifferenceAndExitsWithOne() {
    Product.write(
        folder,
        "policies/own.yaml",
        """
        extends: five-tier
        examples:
          - name: Wrong on purpose
            stock: {estimates: {msy: 500, cpue_msy: 2, cpue: 3}}
            expect: {tier: 4b, abc: {value: 499, within: 0.5}, tac: 500, msy: absent}
            warnings: [old-data]
        """);

    Product.Ran ran = Product.run(folder, "test", "own");

    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.words())
        .contains(
            "policies/own.yaml:3: Wrong on purpose",
            "tier is 4a, not 4b",
            "abc is 500, not 499 within 0.5")
        .contains("msy is 500, not absent", "there is no warning old-data", "0 passed, 1 failed")
        .doesNotContain("tac is");
  }

  @Test
  void compareNamesTheParameterAndTheRulesAtWhichPoliciesPart() {
    assertThat(
            Product.run(
                    Product.HOME,
                    "compare",
                    "stocks/kilka.yaml",
                    "--policy",
                    "five-tier",
                    "--policy",
                    "five-tier-mey")
                .words())
        .contains(
            "22,883 t → 22,020 t -863 t (-3.8%) 0% → 17.7%",
            "objective is msy against mey", "Objective: maximum economic yield");
  }

  @ParameterizedTest
  @CsvSource({
    "alpha: 0.2, alpha",
    "alpha: 0.6, alpha",
    "max_decrease: 0.1, max_decrease",
    "management_buffer: 0.1, management_buffer"
  })
  void compareFindsTheParameterThatChanged(String change, String name) {
    Product.write(folder, "policies/own.yaml", "extends: five-tier\nparameters: {" + change + "}");
    Path stock =
        Product.write(
            folder,
            "hake.yaml",
            "name: Hake\nestimates: {msy: 500, cpue_msy: 2, cpue: 1, previous_tac: 400}");

    JsonNode json =
        Product.run(
                folder,
                "compare",
                stock.toString(),
                "--policy",
                "five-tier",
                "--policy",
                "own",
                "--format",
                "json")
            .json();

    assertThat(json.at("/comparisons/0/parting/parameters"))
        .extracting(JsonNode::asText)
        .containsExactly(name);
  }

  @Test
  void policiesPrintsParametersWithTheirOriginsAndClausesWithTheirSources() {
    assertThat(Product.run(folder, "policies").words())
        .contains("five-tier-mey five-tier", "japan-1a common");
    assertThat(Product.run(folder, "policies", "five-tier-mey").words())
        .contains(
            "objective = mey [policies/five-tier-mey.yaml:",
            "The ratio at or under which the fishery closes")
        .contains("abc = msy × (tier_ratio − alpha) / (1 − alpha) Source: Fazli et al., Table 3");
  }

  @ParameterizedTest
  @CsvSource({"stock, stocks", "policy, policies"})
  void theSchemaAcceptsEveryShippedFile(String kind, String shipped) throws IOException {
    Schema schema = schema(kind);

    for (Path file : Disk.list(Product.HOME.resolve(shipped), List.of(".yaml"))) {
      assertThat(schema.validate(YAML.readTree(file.toFile()))).as("%s", file).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stock  | {name: A, estimates: {biomas: 1}}
          stock  | {name: A, estimates: {b_msy: 0}}
          stock  | {name: A, models: {equilibrium: {form: pella}}}
          stock  | {estimates: {}}
          policy | {extends: five-tier, parameters: {alpha: 2}}
          policy | {extends: five-tier, parameters: {days: 2}}
          policy | {extends: custom, control_rule: {indicator: depletion}}
          """)
  void theSchemaRefusesWhatTheReaderRefuses(String kind, String yaml) throws IOException {
    assertThat(schema(kind).validate(YAML.readTree(yaml))).isNotEmpty();
  }

  private Schema schema(String kind) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Product.run(folder, "schema", kind).json());
  }
}
