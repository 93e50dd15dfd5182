package dev.plimsoll.advice.options;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.options.CatchOptions.AskedBy;
import dev.plimsoll.advice.options.CatchOptions.Choice;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The options to put to an age-structured forecast. */
record ForecastChoices(Advice advice, Forecast forecast) {
  List<Choice> of(OptionsRequest request) {
    Values values = advice.values();
    if (request.namesNone() && values.has("f_ramp") && values.has("b_trigger")) {
      return icesSheet();
    }
    List<Choice> choices = new ArrayList<>();
    if (request.namesNone() || !request.catches().isEmpty()) {
      OptionalDouble reference = values.number("f_40").stream().map(forecast::catchAt).findFirst();
      choices.addAll(CatchOptions.choices(values, request.catches(), reference, "catch at F40%"));
    }
    double advised = CatchOptions.advised(values, advice.advisedF().orElse(""));
    for (double f : request.mortalities()) {
      choices.add(new Choice("F = " + Numbers.plain(f), AskedBy.F, f, f == advised));
    }
    for (double biomass : request.biomasses()) {
      String label = "leaving " + advice.notation().show("biomass", biomass);
      choices.add(new Choice(label, AskedBy.BIOMASS_NEXT_YEAR, biomass, false));
    }
    return choices;
  }

  /** The rows of an ICES advice sheet that the stock has the figures for, the advice first. */
  private List<Choice> icesSheet() {
    Values values = advice.values();
    double abc = values.number("abc").orElse(Double.NaN);
    Stream<Choice> advised =
        advice.fact("abc").filter(Fact::own).isPresent()
            ? row("ABC", AskedBy.CATCH, "abc")
            : row("ABC", AskedBy.F, "f_abc");
    return Stream.of(
            advised.map(row -> new Choice("ABC", row.askedBy(), row.target(), values.has("tac"))),
            row("TAC", AskedBy.CATCH, "tac").filter(tac -> tac.target() != abc),
            Stream.of(Choice.ofCatch("no catch", 0)),
            row("low F (Flow)", AskedBy.F, "f_abc_low"),
            row("high F (Fhigh)", AskedBy.F, "f_abc_high"),
            row("last year's F", AskedBy.F, "f"),
            row("last year's TAC", AskedBy.CATCH, "previous_tac"),
            row("reaching Blim", AskedBy.BIOMASS_NEXT_YEAR, "b_lim"),
            row("reaching the trigger", AskedBy.BIOMASS_NEXT_YEAR, "b_trigger"))
        .flatMap(rows -> rows)
        .toList();
  }

  private Stream<Choice> row(String label, AskedBy askedBy, String name) {
    return advice.values().number(name).stream()
        .mapToObj(target -> new Choice(label, askedBy, target, false));
  }
}
