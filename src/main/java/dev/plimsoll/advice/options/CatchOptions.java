package dev.plimsoll.advice.options;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.model.dynamics.StockProjection;
import dev.plimsoll.model.production.SurplusProduction;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * What would follow from each of several catches. It judges nothing: the TAC is the rules'.
 *
 * @param model whose projection was used; empty where there is none, and then a note says why
 * @param choices the options, in the order of every table's rows
 * @param summary {@code options.summary}, a row for each catch
 * @param matrices the Kobe II matrices {@code options.green}, {@code options.not_overfished},
 *     {@code options.no_overfishing} and {@code options.below_limit}: the column {@code catch},
 *     then a chance for each year. An age-structured forecast of several years has {@code
 *     options.catch_by_year} and {@code options.biomass_by_year} instead.
 * @param notes how to read the tables, or what it would take to have them
 */
public record CatchOptions(
    Optional<String> model,
    List<Choice> choices,
    Optional<Table> summary,
    List<Table> matrices,
    List<String> notes) {
  private static final double USUAL_YEARS = 10;
  private static final List<Double> USUAL_SHARES = List.of(0.5, 0.75, 1.0, 1.25);

  /** What an option fixes. */
  public enum AskedBy {
    CATCH,
    F,
    BIOMASS_NEXT_YEAR
  }

  /**
   * One option.
   *
   * @param label what it stands for, such as "TAC"; empty for a user's own catch
   * @param target the catch, the F or the biomass
   * @param advised whether it is the row of the scientific advice
   */
  public record Choice(String label, AskedBy askedBy, double target, boolean advised) {
    static Choice ofCatch(String label, double weight) {
      return new Choice(label, AskedBy.CATCH, weight, false);
    }
  }

  /** The usual options, over the policy's {@code risk_years}. */
  public static CatchOptions of(Advice advice) {
    return of(advice, OptionsRequest.USUAL);
  }

  /**
   * The usual options are no catch, shares of MSY, the latest catch, the ABC and the TAC; or under
   * the ICES MSY rule, those of an ICES sheet.
   */
  public static CatchOptions of(Advice advice, OptionsRequest request) {
    List<Double> catches = request.catches();
    Optional<Integer> years = request.years();
    Values values = advice.values();
    String source = values.label("biomass_model").orElse("");
    if (advice.fact(Forecast.NAME).orElse(null) instanceof Forecast forecast) {
      return new ForecastOptions(advice, forecast)
          .at(new ForecastChoices(advice, forecast).of(request), years);
    }
    if (request.needsForecast()) {
      throw new BadInputException(
          advice.stock().where(),
          "Options by F or by biomass need an age-structured forecast, and this stock has none.",
          "Ask by catch, or add age_structured with numbers at age and numbers_year.");
    }
    if (!Catalog.PRODUCTION_MODELS.contains(source)) {
      return unprojected(advice, catches, whyNoModel(advice));
    }
    if (!values.number("biomass").equals(values.number(source + ".biomass"))) {
      return unprojected(
          advice,
          catches,
          "The advice uses a given biomass, and the production model can project only its own."
              + " Remove the given one.");
    }
    if (!(advice.fact(source + "." + StockProjection.TERM).orElse(null)
        instanceof StockProjection projection)) {
      return unprojected(
          advice,
          catches,
          source.equals(SurplusProduction.NAME)
              ? "Risks need the production model's bootstrap. Set bootstrap: 1000."
              : "The fit's uncertainty is too poorly known to draw stocks from.");
    }
    return new RiskOptions(advice, projection)
        .at(
            choices(values, catches, values.number("msy"), "MSY"),
            years.orElse((int) values.number("risk_years").orElse(USUAL_YEARS)));
  }

  private static String whyNoModel(Advice advice) {
    if (advice.stock().models().stream()
        .noneMatch(each -> Catalog.PRODUCTION_MODELS.contains(each.model()))) {
      return "They need a model that can project the stock: a production model (state_space or"
          + " surplus_production), from catches and an index of abundance, or a forecast"
          + " (age_structured), from the numbers at age in a stated year (numbers_year). Add one"
          + " under models in the stock file.";
    }
    return advice.passedOver().stream()
        .filter(reason -> Catalog.PRODUCTION_MODELS.contains(reason.what()))
        .map(reason -> "The production model was passed over: " + reason.because() + ".")
        .findFirst()
        .orElse("The policy did not adopt the production model.");
  }

  private static CatchOptions unprojected(Advice advice, List<Double> catches, String because) {
    Values values = advice.values();
    return new PlainOptions(advice)
        .at(choices(values, catches, values.number("abc"), "ABC"), because)
        .orElse(
            new CatchOptions(
                Optional.empty(), List.of(), Optional.empty(), List.of(), List.of(because)));
  }

  /** The advised catch or F; NaN, which equals no option, where the rules gave no TAC. */
  static double advised(Values values, String name) {
    return values.has("tac") ? values.number(name).orElse(Double.NaN) : Double.NaN;
  }

  /** Options by catch, rising: those asked for, or else the usual ones around a reference. */
  static List<Choice> choices(
      Values values, List<Double> asked, OptionalDouble reference, String referenceName) {
    Map<Double, String> labels = new TreeMap<>();
    BiConsumer<Double, String> add =
        (weight, label) ->
            labels.merge(
                weight + 0.0,
                label,
                (one, other) -> one.contains(other) ? one : one + ", " + other);
    asked.forEach(weight -> labels.put(weight + 0.0, ""));
    if (asked.isEmpty()) {
      values.number("tac").ifPresent(tac -> add.accept(tac, "TAC"));
      values.number("abc").ifPresent(abc -> add.accept(abc, "ABC"));
      values.number("ceiling.risk").ifPresent(most -> add.accept(most, "most within max_risk"));
      values.number("catch").ifPresent(latest -> add.accept(latest, "latest catch"));
      add.accept(0.0, "no catch");
      for (double share : USUAL_SHARES) {
        String label = (share == 1 ? "" : Numbers.percent(share) + " of ") + referenceName;
        reference.ifPresent(whole -> add.accept(share * whole, label));
      }
    }
    double abc = advised(values, "abc");
    return labels.entrySet().stream()
        .map(
            each -> new Choice(each.getValue(), AskedBy.CATCH, each.getKey(), each.getKey() == abc))
        .toList();
  }
}
