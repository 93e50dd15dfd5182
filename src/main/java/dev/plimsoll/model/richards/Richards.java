package dev.plimsoll.model.richards;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Three guesses at MSY, each a multiple α of the largest catch (Nadarajah and Eide). */
public final class Richards implements Model {
  private static final String K = "k";
  private static final String EXPONENT = "length_weight_exponent";
  private static final List<String> LETTERS = List.of("a", "b", "c");

  /** Near K, a departure is multiplied by 1 − k each year. */
  private static final double UNSTABLE_K = 2;

  @Override
  public String name() {
    return "richards";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public void check(Task task) {
    Catches.of(task);
    biology(task, EXPONENT);
    double k = biology(task, K);
    if (k >= UNSTABLE_K) {
      throw new BadInputException(
          task.stock().whereIs(K),
          "k is " + Numbers.plain(k) + ", and at 2 or more the richards model is unstable.",
          "Check that k is per year, or use catch_msy.");
    }
  }

  @Override
  public void run(Task task, Findings findings) {
    Catches catches = Catches.of(task);
    double[] relative = catches.relative();
    int last = relative.length - 1;
    Growth growth = new Growth(relative, biology(task, K), biology(task, EXPONENT));
    findings.restOn(List.of(History.CATCH, K, EXPONENT));
    findings.number("years", catches.years());
    OptionalDouble a = growth.leastSurviving();
    OptionalDouble b = a.isPresent() ? growth.endingAtMsy(a.getAsDouble()) : a;
    List<OptionalDouble> alphas = List.of(a, b, growth.leastGrowing());
    List<double[]> rows = new ArrayList<>();
    for (int t = 0; t <= last; t++) {
      rows.add(new double[] {catches.firstYear() + t, Double.NaN, Double.NaN, Double.NaN});
    }
    for (int i = 0; i < LETTERS.size(); i++) {
      if (alphas.get(i).isEmpty()) {
        continue;
      }
      String letter = LETTERS.get(i);
      double alpha = alphas.get(i).getAsDouble();
      double[] ratios = growth.ratios(alpha);
      findings.number("alpha_" + letter, alpha);
      findings.number("msy_" + letter, alpha * catches.largest());
      findings.offer(
          new Scenario(
              letter,
              ratios[last],
              relative[last] / alpha,
              b.isPresent() && thousandths(alpha) == thousandths(b.getAsDouble()),
              last > 0 && ratios[last] < ratios[last - 1],
              findings.origin()));
      for (int t = 0; t <= last; t++) {
        rows.get(t)[i + 1] = ratios[t];
      }
    }
    findings.keep(
        new Table(
            "richards.trajectories",
            "Biomass over Xmsy in each scenario",
            List.of(
                new Table.Column("year", "Year", Term.DATE),
                new Table.Column("a", "A: barely survives", ""),
                new Table.Column("b", "B: ends at Xmsy", ""),
                new Table.Column("c", "C: grows in the last year", "")),
            rows));
  }

  private static long thousandths(double alpha) {
    return Math.round(alpha * Growth.STEPS_PER_UNIT);
  }

  private static double biology(Task task, String name) {
    return task.stock()
        .values()
        .number(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    task.request().where(),
                    "richards needs " + name + ".",
                    "Add it under biology."));
  }
}
