package dev.plimsoll.simulation;

import dev.plimsoll.io.text.Words;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.simulation.truth.CatchGap;
import dev.plimsoll.simulation.truth.Truth;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Says in words what a simulation took for granted, every default included. */
record Assumptions(Experiment experiment, Candidate candidate) {
  /** With fewer, the worst year's risk reads too high. */
  private static final int ENOUGH_FUTURES = 500;

  /** A given biomass further than this factor from the truth's is likely on another scale. */
  private static final double SAME_SCALE = 3;

  List<String> all() {
    Stock stock = candidate.today().stock();
    List<String> lines = new ArrayList<>(experiment.truth().assumptions());
    lines.add("Risk is the chance that biomass is under " + experiment.truth().limit() + ".");
    lines.add(
        "%s of %s from %s, with the seed %s. The policy decides %s, on data that end %s."
            .formatted(
                Simulation.futuresInWords(experiment.futures()),
                Words.counted(experiment.years(), "year"),
                stock.year().map(String::valueOf).orElse("year 1"),
                stock.seed(),
                experiment.interval() == 1
                    ? "every year"
                    : "every " + experiment.interval() + " years",
                experiment.lag() == 0
                    ? "with that year's index"
                    : Words.counted(experiment.lag(), "year") + " before"));
    lines.add(
        noise(
            Noise.Kind.PROCESS,
            experiment.truth().ages() ? "Recruitment" : "Each year's biomass",
            "varies by chance",
            "has no chance variation"));
    if (hasIndex()) {
      lines.add(index());
    }
    lines.add(noise(Noise.Kind.CATCH, "The catch reported", "errs", "is the catch taken"));
    if (experiment.truth().ages() || !candidate.given().scaled().isEmpty()) {
      lines.add(
          noise(Noise.Kind.ESTIMATE, "The assessment of the stock's size", "errs", "is exact")
              + " Its reference points stay as they are today.");
    }
    lines.add(
        noise(
            Noise.Kind.IMPLEMENTATION,
            "The catch attempted",
            "differs from the TAC",
            "is the TAC"));
    if (!candidate.refits().fitted().isEmpty()) {
      lines.add(
          "Fitted again for each decision, and judged again by the rules: "
              + String.join(", ", candidate.refits().fitted())
              + ".");
    }
    List<String> constant = candidate.given().constant().stream().map(Value::name).toList();
    if (!constant.isEmpty()) {
      lines.add("These stay as given: " + String.join(", ", constant) + ".");
    }
    if (!CatchGap.of(stock).isEmpty()) {
      lines.add(
          "The data have no catch from %s to %s. Those years take a model's interim catch, or else the last catch."
              .formatted(CatchGap.of(stock).firstKey(), CatchGap.of(stock).lastKey()));
    }
    Notation notation = candidate.today().notation();
    for (Departure departure : candidate.today().dossier().departures()) {
      String value = departure.value().map(notation::show).orElse("unset");
      lines.add(
          departure.carried()
              ? "From the ledger, %s is %s.".formatted(notation.words(departure.name()), value)
              : "%s is overridden: %s.".formatted(departure.name(), value));
    }
    return lines;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(experiment.truth().warnings());
    if (experiment.futures() < ENOUGH_FUTURES) {
      warnings.add(
          new Warning(
              "few-futures",
              "With %s, chance sways the results, and the worst year's risk reads too high. Use %s or more before deciding.%s"
                  .formatted(
                      Words.counted(experiment.futures(), "future"),
                      ENOUGH_FUTURES,
                      candidate.refits().isSlow()
                          ? " Fitting this stock's models again for every decision is slow, so that may take an hour."
                          : "")));
    }
    double given = candidate.today().stock().values().number("biomass").orElse(Double.NaN);
    double simulated =
        StatUtils.percentile(
            IntStream.rangeClosed(1, 21)
                .mapToDouble(future -> experiment.draw(future).biomass())
                .toArray(),
            50);
    if (given > SAME_SCALE * simulated || simulated > SAME_SCALE * given) {
      warnings.add(
          new Warning(
              "implausible-scale",
              "The stock file's biomass is %s, but the simulated stock starts near %s. The policy's reference points may not fit it."
                  .formatted(
                      candidate.today().notation().show("biomass", given),
                      candidate.today().notation().show("biomass", simulated))));
    }
    return warnings;
  }

  private boolean hasIndex() {
    Stock stock = candidate.today().stock();
    return !stock.history().indices().isEmpty() || Monitoring.givenRate(stock).isPresent();
  }

  private String index() {
    SimulationSettings settings = experiment.settings();
    Optional<Truth.IndexFit> fit =
        candidate.today().stock().history().indices().stream()
            .findFirst()
            .flatMap(experiment.draw(1)::fitOf);
    Noise noise = experiment.indexNoise(fit);
    boolean fittedSigma =
        !settings.has(Noise.Kind.INDEX.path("sigma"))
            && (fit.isPresent() || !noise.equals(experiment.noise(Noise.Kind.INDEX)));
    return (fittedSigma
            ? "The index errs as much as it does about the fit (σ near %s, ρ = %s)%s."
                .formatted(
                    Numbers.rounded(noise.sigma(), 2), Numbers.rounded(noise.rho()), bias(noise))
            : noise(Noise.Kind.INDEX, "The index", "errs", "has no error"))
        + settings
            .number("truth.q")
            .map(q -> " Its q is " + Numbers.rounded(q) + ".")
            .orElse(
                fit.isPresent()
                    ? " Its q is the fit's."
                    : " It goes on from the mean of its last three values.")
        + settings
            .number("truth.hyperstability")
            .map(power -> " It follows biomass to the power of " + Numbers.rounded(power) + ".")
            .orElse(" It is in proportion to biomass.")
        + settings
            .number("truth.creep")
            .map(creep -> " It drifts by " + Numbers.percent(creep) + " a year.")
            .orElse("");
  }

  private String noise(Noise.Kind kind, String subject, String varies, String exact) {
    Noise noise = experiment.noise(kind);
    String usual =
        experiment.settings().has(kind.path("sigma"))
                || experiment.settings().has(kind.path("bias"))
            ? ""
            : ", by default";
    if (noise.sigma() == 0) {
      return subject
          + " "
          + (noise.bias() == 1 ? exact : "is always multiplied by " + Numbers.rounded(noise.bias()))
          + usual
          + ".";
    }
    return "%s %s (σ = %s, ρ = %s%s)%s."
        .formatted(
            subject,
            varies,
            Numbers.rounded(noise.sigma()),
            Numbers.rounded(noise.rho()),
            usual,
            bias(noise));
  }

  private static String bias(Noise noise) {
    return noise.bias() == 1
        ? ""
        : ", and on average is multiplied by " + Numbers.rounded(noise.bias());
  }
}
