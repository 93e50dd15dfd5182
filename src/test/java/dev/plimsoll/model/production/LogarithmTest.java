package dev.plimsoll.model.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void itAgreesWithJavasToTheLastPlacesOverTheWholeRange() {
    Random random = new Random(1);
    double[] numbers =
        DoubleStream.concat(
                random.doubles(20_000, -700, 700).map(Math::exp), random.doubles(20_000, 0.01, 4))
            .toArray();
    double[] logs = new double[numbers.length];
    Logarithm.ofEach(numbers, logs);
    assertThat(
            IntStream.range(0, logs.length)
                .mapToDouble(
                    i ->
                        Math.abs(logs[i] - StrictMath.log(numbers[i]))
                            / Math.ulp(Math.max(1, Math.abs(logs[i]))))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void theEdgesAreJavas() {
    double[] numbers = {1, 0, -1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN};
    double[] logs = new double[numbers.length];
    Logarithm.ofEach(numbers, logs);
    assertThat(logs).isEqualTo(DoubleStream.of(numbers).map(StrictMath::log).toArray());
  }
}
