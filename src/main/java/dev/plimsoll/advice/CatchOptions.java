package dev.plimsoll.advice;

import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.model.production.Projection;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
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
 * @param choices the catches, rising, in the order of every table's rows
 * @param summary {@code options.summary}, a row for each catch
 * @param matrices the Kobe II matrices {@code options.green}, {@code options.not_overfished},
 *     {@code options.no_overfishing} and {@code options.below_limit}: the column {@code catch},
 *     then a chance for each year. A forecast without a bootstrap has none.
 * @param notes how to read the tables, or what it would take to have them
 */
public record CatchOptions(
    Optional<String> model,
    List<Choice> choices,
    Optional<Table> summary,
    List<Table> matrices,
    List<String> notes) {
  public static final int MOST_CATCHES = 50;
  public static final int MOST_YEARS = 100;

  private static final double USUAL_YEARS = 10;
  private static final List<Double> USUAL_SHARES = List.of(0.5, 0.75, 1.0, 1.25);

  /**
   * One catch.
   *
   * @param label what it stands for, such as "TAC"; empty for a user's own figure
   */
  public record Choice(String label, double catchWeight) {}

  /** The options at the usual catches, over the policy's {@code risk_years}. */
  public static CatchOptions of(Advice advice) {
    return of(advice, List.of(), Optional.empty());
  }

  /** With no catches given, they are none, shares of MSY, the latest catch, the ABC and the TAC. */
  public static CatchOptions of(Advice advice, List<Double> catches, Optional<Integer> years) {
    if (catches.size() > MOST_CATCHES
        || !catches.stream().allMatch(each -> Double.isFinite(each) && each >= 0)
        || years.filter(span -> span < 1 || span > MOST_YEARS).isPresent()) {
      throw new BadInputException(
          Location.of("options"),
          "The catches or the years are out of range.",
          "Give at most %s catches of 0 or more, and 1 to %s years."
              .formatted(MOST_CATCHES, MOST_YEARS));
    }
    Values values = advice.values();
    String source = values.label("biomass_model").orElse("");
    if (advice.fact("age_structured.forecast").orElse(null) instanceof Forecast forecast) {
      OptionalDouble f40 = values.number("f_40");
      OptionalDouble reference = f40.stream().map(forecast::catchAt).findFirst();
      return new ForecastOptions(advice, forecast)
          .at(choices(values, catches, reference, "catch at F40%"), years);
    }
    if (!source.equals("surplus_production")) {
      return unprojected(
          advice,
          catches,
          values.has("surplus_production.form")
              ? advice.passedOver().stream()
                  .filter(reason -> reason.what().equals("surplus_production"))
                  .map(reason -> "The production model was passed over: " + reason.because() + ".")
                  .findFirst()
                  .orElse("The policy did not adopt the production model.")
              : "They need a model that can project the stock: surplus_production, from catches and"
                  + " an index of abundance, or age_structured, with numbers at age and"
                  + " numbers_year. Add one under models in the stock file.");
    }
    if (!values.number("biomass").equals(values.number("surplus_production.biomass"))) {
      return unprojected(
          advice,
          catches,
          "The advice uses a given biomass, and the production model can project only its own."
              + " Remove the given one.");
    }
    if (!(advice.fact(Projection.NAME).orElse(null) instanceof Projection projection)) {
      return unprojected(
          advice, catches, "Risks need the production model's bootstrap. Set bootstrap: 1000.");
    }
    return new RiskOptions(advice, projection)
        .at(
            choices(values, catches, values.number("msy"), "MSY"),
            years.orElse((int) values.number("risk_years").orElse(USUAL_YEARS)));
  }

  private static CatchOptions unprojected(Advice advice, List<Double> catches, String because) {
    Values values = advice.values();
    return new PlainOptions(advice)
        .at(choices(values, catches, values.number("abc"), "ABC"), because)
        .orElse(
            new CatchOptions(
                Optional.empty(), List.of(), Optional.empty(), List.of(), List.of(because)));
  }

  private static List<Choice> choices(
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
    return labels.entrySet().stream().map(e -> new Choice(e.getValue(), e.getKey())).toList();
  }
}
