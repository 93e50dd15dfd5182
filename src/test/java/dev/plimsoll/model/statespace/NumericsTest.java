package dev.plimsoll.model.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.support.Albacore;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The hand-written derivatives and algebra, against slow and plain ways to the same numbers. */
class NumericsTest {
  private static Task task(String stock) {
    Dossier dossier =
        Product.SHIPPED.loadInline(new Document("stock.yaml", "name: S\n" + stock), Choices.NONE);
    return new Task(
        dossier.stock(), dossier.stock().models().get(0), dossier.parameters(), Progress.NONE);
  }

  private static Joint joint(Task task) {
    Observations data = Observations.of(task);
    return new Joint(data, Priors.of(task.request(), data.indices().size()), data.points());
  }

  @Test
  void theGradientIsThatOfFiniteDifferences() {
    String data =
        Albacore.data(
                1,
                1,
                year ->
                    year % 3 == 0
                        ? ", cpue_b: "
                            + (2100 - year)
                            + ", catch_sd_factor: 2, cpue_b_sd_factor: 0.7"
                        : "")
            .replace("catch: 19.3, ", "");
    Joint joint =
        joint(
            task(
                data
                    + "models: {state_space: {spin_up_years: 2, priors: {r: [0.3, 0.5], initial_depletion: [0.7, 0.3], sigma_index: [0.2, 1], beta: none}}}"));
    Random random = new Random(1);
    for (OptionalDouble shape :
        List.of(OptionalDouble.empty(), OptionalDouble.of(0.6), OptionalDouble.of(3))) {
      Parameters start = Parameters.start(joint.data, shape, 5, 1, 0.15);
      Parameters at = start.moved(random.doubles(start.count(), -0.2, 0.2).toArray());
      Laplace.Point here = Laplace.at(joint, at, joint.firstGuess(at));
      assertThat(here.value()).isFinite();
      for (int i = 0; i < at.count(); i++) {
        double rise =
            Laplace.at(joint, at.moved(i, 1e-4), here.states()).value()
                - Laplace.at(joint, at.moved(i, -1e-4), here.states()).value();
        assertThat(here.gradient()[i]).as("parameter %s", i).isCloseTo(rise / 2e-4, within(1e-4));
      }
    }
  }

  @Test
  void theStateMatrixAgreesWithADenseOne() {
    int size = 26;
    Random random = new Random(2);
    StateMatrix matrix = new StateMatrix(size);
    RealMatrix dense = new Array2DRowRealMatrix(size, size);
    for (int j = 0; j < size; j++) {
      matrix.diagonal[j] = 6 + random.nextDouble();
      dense.setEntry(j, j, matrix.diagonal[j]);
      for (int under = 1; under <= 2 && j + under < size; under++) {
        double entry = random.nextDouble() * 2 - 1;
        (under == 1 ? matrix.under1 : matrix.under2)[j] = entry;
        dense.setEntry(j + under, j, entry);
        dense.setEntry(j, j + under, entry);
      }
    }
    // Two years that touch, a gap, and one that ends the grid. A weight may be negative.
    Map<Integer, Double> years = Map.of(2, 3.0, 8, -0.3, 20, 10.0);
    years.keySet().stream()
        .sorted()
        .forEach(
            first -> System.arraycopy(random.doubles(6).toArray(), 0, matrix.shares, first, 6));
    years.forEach(
        (first, weight) -> {
          matrix.weighYear(first, weight);
          for (int i = first; i < first + 6; i++) {
            for (int j = first; j < first + 6; j++) {
              dense.addToEntry(i, j, weight * (matrix.shares[i] * matrix.shares[j]));
            }
          }
        });
    CholeskyDecomposition plain = new CholeskyDecomposition(dense);
    RealMatrix inverse = plain.getSolver().getInverse();

    assertThat(matrix.factor(0)).isTrue();
    assertThat(matrix.logDeterminant()).isCloseTo(Math.log(plain.getDeterminant()), within(1e-10));
    double[] x = Arrays.copyOf(random.doubles(size).toArray(), size + StateMatrix.PAD);
    double[] solved = inverse.operate(Arrays.copyOf(x, size));
    matrix.solve(x);
    assertThat(Arrays.copyOf(x, size)).containsExactly(solved, within(1e-12));
    StateMatrix.Inverse band = matrix.inverse();
    for (int j = 0; j < size - 2; j++) {
      assertThat(new double[] {band.diagonal()[j], band.under1()[j], band.under2()[j]})
          .containsExactly(Arrays.copyOfRange(inverse.getRow(j), j, j + 3), within(1e-12));
    }
    for (int first : years.keySet()) {
      double[] shares = new double[size];
      System.arraycopy(matrix.shares, first, shares, first, 6);
      matrix.inverseTimesShares(band, first, first + 6, x);
      assertThat(Arrays.copyOfRange(x, first, first + 6))
          .containsExactly(
              Arrays.copyOfRange(inverse.operate(shares), first, first + 6), within(1e-12));
    }
    assertThat(matrix.factor(-20)).isFalse();
  }

  /** SPiCT 1.3.9 fits the states again for each value, and leaves out each series' first. */
  @Test
  void theResidualsAreNearSpictsOneStepAheadOnes() {
    Joint joint = joint(task(Albacore.data() + "models: {state_space: {}}"));
    Laplace.Point end =
        Search.from(joint, Parameters.start(joint.data, OptionalDouble.empty(), 4, 1, 0.2))
            .orElseThrow();
    Residuals residuals =
        new Residuals(Fit.of(joint, end.parameters(), end.states()).orElseThrow());
    assertThat(Arrays.copyOfRange(residuals.ofCatches(), 15, 23))
        .containsExactly(
            new double[] {0.831, -2.576, 0.011, 2.528, 0.432, 0.719, -0.961, 0.274}, within(0.05));
    assertThat(Arrays.copyOfRange(residuals.ofIndex(0), 15, 23))
        .containsExactly(
            new double[] {-0.110, -0.881, 1.190, -1.311, -0.314, -1.305, 0.334, 0.568},
            within(0.05));
  }
}
