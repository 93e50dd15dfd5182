package dev.plimsoll.simulation.truth;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.Roots;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Makes the truth of a stock's own forecast. */
record AgeSource(SimulationSettings settings, Advice today, Forecast forecast) {
  private static final double USUAL_HIGHEST_F = 3;
  private static final double USUAL_PROXY = 0.4;
  private static final int SCAN_STEPS = 300;

  TruthSource source() {
    if (forecast.recruits() == 0) {
      throw new BadInputException(
          settings.where(),
          "The forecast has no recruits, so the simulated stock would only die out.",
          "Give age_structured its recruits.");
    }
    double unfished = recruits() * spawnersPerRecruit(0);
    if (!(unfished > 0)) {
      throw new BadInputException(
          settings.where(),
          "No age of the table spawns, so there is no spawning biomass to simulate.",
          "Check its maturity and weight.");
    }
    Recruitment recruitment = recruitment(unfished);
    boolean constant = recruitment instanceof Recruitment.Constant;
    double f = constant ? proxyF() : mortalityAtMsy(recruitment);
    Optional<Double> given = TruthSource.limitWeight(settings, TruthSource.givenLimit(today));
    double share = settings.number("limit_fraction").orElse(TruthSource.USUAL_LIMIT);
    double limit = given.orElse(share * unfished);
    Truth.References references =
        new Truth.References(
            recruitment.steady(spawnersPerRecruit(f)) * spawnersPerRecruit(f), f, limit);
    boolean allSurveyed = settings.choice("truth.surveyed").equals(Optional.of("all"));
    AgeTruth.Biology biology =
        new AgeTruth.Biology(recruitment, highestF(), allSurveyed, references);
    double lastF = today.values().number("age_structured.f").orElse(0);
    return new TruthSource(
        "",
        true,
        unused -> new AgeTruth(biology, forecast, lastF),
        TruthSource.limitWords(today, given, share),
        List.of(
            "The true stock is the forecast's numbers at age. Its weights, maturity, natural mortality and selectivity never change. Biomass means spawning biomass, which is %s with no fishing."
                .formatted(weight(unfished)),
            describe(recruitment),
            "%s an F of %s and a biomass of %s. F is never above %s."
                .formatted(
                    constant
                        ? "F%1$s and B%1$s stand in for MSY:".formatted(Numbers.percent(proxy()))
                        : "MSY is at",
                    Numbers.rounded(f),
                    weight(references.biomassAtMsy()),
                    Numbers.rounded(highestF()))),
        constant
            ? List.of(
                new Warning(
                    "recruitment-never-fails",
                    "Recruits do not fall with the stock, so this cannot show a collapse of recruitment, and the risks are too low. Give simulation.truth a steepness or a hinge."))
            : List.of());
  }

  private Recruitment recruitment(double unfished) {
    Optional<Double> hinge = settings.number("truth.hinge");
    if (hinge.filter(at -> at >= unfished).isPresent()) {
      throw new BadInputException(
          settings.whereIs("truth.hinge"),
          "The hinge is not under the unfished spawning biomass, "
              + weight(unfished)
              + ", so the stock could not replace itself.",
          "Lower it, or check its unit.");
    }
    return hinge
        .<Recruitment>map(at -> new Recruitment.HockeyStick(recruits(), at))
        .or(
            () ->
                settings
                    .number("truth.steepness")
                    .map(h -> new Recruitment.BevertonHolt(recruits(), unfished, h)))
        .orElseGet(() -> new Recruitment.Constant(recruits()));
  }

  private String describe(Recruitment recruitment) {
    String curve =
        recruitment instanceof Recruitment.HockeyStick stick
            ? ", and fall in proportion to the spawners under " + weight(stick.hinge())
            : recruitment instanceof Recruitment.BevertonHolt holt
                ? " with no fishing, on Beverton and Holt's curve with a steepness of "
                    + Numbers.rounded(holt.steepness())
                : ", however few the spawners";
    return "Recruits average " + Numbers.rounded(recruits()) + " a year" + curve + ".";
  }

  private double proxyF() {
    double wanted = proxy() * spawnersPerRecruit(0);
    return Roots.between(f -> spawnersPerRecruit(f) - wanted, 0, Baranov.HIGHEST_F)
        .orElseThrow(
            () ->
                new BadInputException(
                    settings.where(),
                    "The table has no F" + Numbers.percent(proxy()) + " to stand in for MSY.",
                    "Give simulation.truth a steepness or a hinge."));
  }

  /** The best of a scan, refined. The top may be an end, or the edge of a hinge's cliff. */
  private double mortalityAtMsy(Recruitment recruitment) {
    UnivariateFunction caught =
        f -> recruitment.steady(spawnersPerRecruit(f)) * forecast.perRecruit(f).catchAt(f);
    double step = highestF() / SCAN_STEPS;
    Comparator<Double> byCatch = Comparator.comparingDouble(caught::value);
    double rough =
        IntStream.rangeClosed(0, SCAN_STEPS)
            .mapToObj(i -> highestF() * i / SCAN_STEPS)
            .max(byCatch)
            .orElseThrow();
    double fine =
        new BrentOptimizer(1e-12, 1e-14)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(caught),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    Math.max(0, rough - step), Math.min(highestF(), rough + step), rough))
            .getPoint();
    return byCatch.compare(fine, rough) > 0 ? fine : rough;
  }

  private double spawnersPerRecruit(double f) {
    return forecast.perRecruit(f).spawningBiomassAt(f);
  }

  private double recruits() {
    return forecast.recruits() * settings.number("truth.productivity").orElse(1.0);
  }

  private double proxy() {
    return settings.number("truth.proxy_fraction").orElse(USUAL_PROXY);
  }

  private double highestF() {
    return settings.number("truth.highest_f").orElse(USUAL_HIGHEST_F);
  }

  private String weight(double weight) {
    return TruthSource.weight(today, weight);
  }
}
