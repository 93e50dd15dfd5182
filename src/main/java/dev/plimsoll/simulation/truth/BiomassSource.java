package dev.plimsoll.simulation.truth;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.dynamics.ProductionCurve;
import dev.plimsoll.model.dynamics.StatusThresholds;
import dev.plimsoll.model.dynamics.StockProjection;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a truth with no ages: of what is given, of a production fit, or of what the data allow. */
record BiomassSource(SimulationSettings settings, Advice today, Progress progress) {

  private static final List<String> NEEDED = List.of("r", "carrying_capacity", "biomass");
  private static final List<ModelRequest.Interval> DEPLETIONS =
      List.of(
          new ModelRequest.Interval(0.1, 0.3),
          new ModelRequest.Interval(0.3, 0.5),
          new ModelRequest.Interval(0.5, 0.8));

  /** A stock at the start of the year advised on, before the scenario's own figures are put in. */
  record Drawn(
      ProductionCurve production,
      double biomass,
      Function<Series, Optional<Truth.IndexFit>> fits) {}

  List<TruthSource> sources() {
    if (missing().isEmpty()) {
      TruthSource.refuseAny(
          settings,
          List.of("resilience", "depletion"),
          "asks for a truth from the data, but r, carrying_capacity and biomass give one.",
          "Keep one or the other.");
      return List.of(given());
    }
    boolean dataAsked = settings.has("truth.resilience") || settings.has("truth.depletion");
    return Truths.acceptedFit(today)
        .filter(unused -> !dataAsked)
        .map(model -> List.of(fitted(model)))
        .orElseGet(this::fromData);
  }

  private List<String> missing() {
    return NEEDED.stream().filter(key -> !settings.has("truth." + key)).toList();
  }

  private TruthSource given() {
    ProductionCurve production =
        new ProductionCurve(
            number("r").orElseThrow(), number("carrying_capacity").orElseThrow(), shape(), false);
    Drawn only = new Drawn(production, number("biomass").orElseThrow(), index -> Optional.empty());
    if (only.biomass() > 3 * production.capacity()) {
      throw new BadInputException(
          settings.whereIs("truth.biomass"),
          "The biomass is over three times the carrying capacity.",
          "Check both, and their unit.");
    }
    return source(
        "",
        unused -> only,
        TruthSource.givenLimit(today).filter(limit -> limit < production.capacity()),
        TruthSource.USUAL_LIMIT,
        OptionalDouble.empty(),
        "The true stock is as the stock file gives it: %s, with r = %s, a carrying capacity of %s, and %s at first."
            .formatted(
                curve(shape()),
                Numbers.rounded(production.r()),
                weight(production.capacity()),
                weight(only.biomass())),
        List.of());
  }

  private TruthSource fitted(String model) {
    StockProjection projection =
        today
            .fact(model + "." + StockProjection.TERM)
            .or(() -> bootstrapped(model))
            .map(StockProjection.class::cast)
            .orElseThrow(
                () ->
                    new BadInputException(
                        settings.where(),
                        "The production model's uncertainty is not known, so it gives no truth.",
                        "Give simulation.truth a resilience, to draw one from the data."));
    int firstYear = today.stock().history().catches().orElseThrow().first();
    List<Drawn> stocks =
        projection.replicates().stream()
            .map(
                each ->
                    new Drawn(
                        each.curve(),
                        each.start(),
                        index ->
                            new PastBiomass(firstYear, each.past())
                                .fitOf(index)
                                .map(
                                    fit ->
                                        new Truth.IndexFit(
                                            fit.q(),
                                            Truths.indexSigma(today, index.term())
                                                .orElse(fit.sigma())))))
            .toList();
    return source(
        "",
        random -> stocks.get(random.nextInt(stocks.size())),
        Optional.empty(),
        today.values().number(model + ".b_lim_fraction").orElse(TruthSource.USUAL_LIMIT),
        today.values().number(model + StatusThresholds.LIMIT_RATIO),
        projection.hasProcessError()
            ? "Each future's true stock is one of %s drawn from the state-space model's fit, and grows and is fished all through the year."
                .formatted(Numbers.rounded(stocks.size()))
            : "Each future's true stock is one of the %s bootstrap refits of the production model, on %s."
                .formatted(
                    Numbers.rounded(stocks.size()), curve(stocks.get(0).production().shape())),
        List.of(
            new Warning(
                "truth-from-own-fit",
                "The truth comes from the stock's own production fit, so it cannot show that fit to be wrong. Try harder scenarios, such as stress.")));
  }

  /** The stock file may ask for no bootstrap, which advice can do without and a truth cannot. */
  private Optional<Fact> bootstrapped(String model) {
    return today.stock().models().stream()
        .filter(request -> request.model().equals(model))
        .flatMap(
            request -> {
              Map<String, ModelRequest.Setting> usual = new HashMap<>(request.settings());
              usual.remove("bootstrap");
              return Advisor.model(
                  today.dossier(), new ModelRequest(model, request.where(), usual), progress)
                  .facts()
                  .stream();
            })
        .filter(StockProjection.class::isInstance)
        .findFirst();
  }

  private List<TruthSource> fromData() {
    if (today.stock().history().catches().isEmpty()) {
      throw new BadInputException(
          settings.where(),
          "There is too little to make a simulated stock of: no forecast by age, no accepted production fit and no series of catches.",
          "Under simulation.truth give "
              + String.join(", ", missing())
              + "; or give the stock its catches.");
    }
    Trials trials = new Trials(today, settings, shape(), progress);
    Optional<ModelRequest.Interval> given = settings.interval("truth.depletion");
    Optional<Trials.Sample> pooled = trials.sample(given);
    if (pooled.isEmpty()) {
      throw noSample();
    }
    if (given.isPresent() || pooled.get().tellsSize()) {
      return List.of(drawn("", trials, pooled.get(), given, List.of()));
    }
    Map<ModelRequest.Interval, Trials.Sample> samples = new LinkedHashMap<>();
    DEPLETIONS.forEach(
        range -> trials.sample(Optional.of(range)).ifPresent(sample -> samples.put(range, sample)));
    if (samples.isEmpty()) {
      throw noSample();
    }
    List<Warning> warnings =
        new ArrayList<>(
            List.of(
                new Warning(
                    "size-unknown",
                    "The data do not tell how large the stock is, or how far it has been fished down. So there is no one risk: each range of today's depletion is reported apart. If you know the range, give it as simulation.truth.depletion.")));
    DEPLETIONS.stream()
        .filter(range -> !samples.containsKey(range))
        .forEach(
            range ->
                warnings.add(
                    new Warning(
                        "scenario-ruled-out",
                        "The data rule out the scenario "
                            + name(range)
                            + ": too few stocks that end there could have given them.")));
    return samples.entrySet().stream()
        .map(
            each ->
                drawn(
                    name(each.getKey()),
                    trials,
                    each.getValue(),
                    Optional.of(each.getKey()),
                    warnings))
        .toList();
  }

  private BadInputException noSample() {
    return new BadInputException(
        settings.whereIs("truth.depletion"),
        "Too few of %s trial stocks could have given these data."
            .formatted(Numbers.rounded(Trials.MOST)),
        "Under simulation.truth, change the resilience or the depletion, or give r, carrying_capacity and biomass.");
  }

  private TruthSource drawn(
      String variant,
      Trials trials,
      Trials.Sample sample,
      Optional<ModelRequest.Interval> depletion,
      List<Warning> warnings) {
    return source(
        variant,
        sample::draw,
        Optional.empty(),
        TruthSource.USUAL_LIMIT,
        OptionalDouble.empty(),
        "Each future's true stock is drawn from those on %s that could have given %s%s."
            .formatted(
                curve(shape()),
                trials.describe(),
                depletion
                    .map(
                        range ->
                            ", and that are now at %s to %s of their unfished size"
                                .formatted(
                                    Numbers.percent(range.low()), Numbers.percent(range.high())))
                    .orElse("")),
        warnings);
  }

  private TruthSource source(
      String variant,
      Function<SplittableRandom, Drawn> draw,
      Optional<Double> ownLimit,
      double usualShare,
      OptionalDouble ownShareOfBmsy,
      String assumption,
      List<Warning> warnings) {
    Optional<Double> limit = TruthSource.limitWeight(settings, ownLimit);
    double limitShare = settings.number("limit_fraction").orElse(usualShare);
    // Where the shape is drawn, a share of the unfished size may lie above Bmsy.
    boolean ofBmsy =
        ownShareOfBmsy.isPresent() && limit.isEmpty() && !settings.has("limit_fraction");
    double productivity = number("productivity").orElse(1.0);
    Function<SplittableRandom, Truth> truth =
        draw.andThen(
            drawn -> {
              ProductionCurve own = drawn.production();
              double capacity = number("carrying_capacity").orElse(own.capacity());
              double biomass =
                  number("biomass").orElse(drawn.biomass() * (capacity / own.capacity()));
              ProductionCurve curve =
                  new ProductionCurve(
                      number("r").orElse(own.r()) * productivity,
                      capacity,
                      number("shape").orElse(own.shape()),
                      own.continuous());
              return new BiomassTruth(
                  curve,
                  biomass,
                  ofBmsy
                      ? ownShareOfBmsy.getAsDouble() * curve.biomassAtMsy()
                      : limit.orElse(limitShare * capacity),
                  // A q that was fitted to one size of stock says nothing of another.
                  biomass == drawn.biomass() ? drawn.fits() : index -> Optional.empty());
            });
    List<String> assumptions = new ArrayList<>(List.of(assumption));
    if (!missing().isEmpty()) {
      Stream.concat(NEEDED.stream(), Stream.of("shape"))
          .forEach(
              key ->
                  number(key)
                      .ifPresent(
                          value ->
                              assumptions.add(
                                  "In every future, "
                                      + key
                                      + " is "
                                      + Numbers.rounded(value)
                                      + ", as the stock file says.")));
    }
    if (productivity != 1) {
      assumptions.add(
          "From the first year on, r is " + Numbers.percent(productivity) + " of that.");
    }
    return new TruthSource(
        variant,
        false,
        truth,
        ofBmsy
            ? Numbers.percent(ownShareOfBmsy.getAsDouble()) + " of the biomass that gives MSY"
            : TruthSource.limitWords(today, limit, limitShare),
        assumptions,
        warnings);
  }

  private static String name(ModelRequest.Interval depletion) {
    return "depletion-" + Numbers.plain(depletion.low()) + "-" + Numbers.plain(depletion.high());
  }

  private static String curve(double shape) {
    return shape == 2
        ? "Schaefer's curve"
        : shape == 1 ? "Fox's curve" : "a curve of shape " + Numbers.rounded(shape);
  }

  private double shape() {
    return number("shape").orElse(2.0);
  }

  private Optional<Double> number(String key) {
    return settings.number("truth." + key);
  }

  private String weight(double weight) {
    return TruthSource.weight(today, weight);
  }
}
