package dev.plimsoll.model;

import static dev.plimsoll.support.Product.advise;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.SimulatedStock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class InterimCatchesTest {
  @Test
  void theProductionModelTakesTheRealCatchInThePlaceOfAnAssumedOne() {
    SimulatedStock truth = new SimulatedStock(false, 0.4, 10_000);

    Advice advice =
        advise(
            truth.data(0, 0)
                + "models: {surplus_production: {bootstrap: 0, interim_catch: {2020: 9}}}");

    assertThat(number(advice, "biomass")).isCloseTo(truth.biomass[30], withinPercentage(0.01));
    assertThat(warnings(advice)).contains("interim-replaced");
  }
}
