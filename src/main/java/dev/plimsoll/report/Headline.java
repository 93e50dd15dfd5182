package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Reason;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/** The answer in a few words, worded once for the terminal, the sheet and the app. */
public record Headline(Advice advice) {
  /** One labelled line of the answer. */
  public record Item(String label, String text) {}

  private static final Map<String, String> BASES =
      Map.of(
          "msy",
          "MSY",
          "spr-proxy",
          "B40%",
          "cpue-proxy",
          "catch rate",
          "catch-only",
          "catches alone");

  /** Each reference point's label, and its name. */
  public static final List<Item> REFERENCE_POINTS =
      List.of(
          new Item("MSY", "msy"),
          new Item("Bmsy", "b_msy"),
          new Item("Fmsy", "f_msy"),
          new Item("Harvest rate at MSY", "u_msy"),
          new Item("Effort at MSY", "effort_msy"),
          new Item("Catch rate at MSY", "cpue_msy"),
          new Item("B40%", "b_40"),
          new Item("Blim", "b_lim"),
          new Item("Target biomass", "b_target"),
          new Item("F40%", "f_40"),
          new Item("F35%", "f_35"),
          new Item("F0.1", "f_0_1"),
          new Item("Fmax", "f_max"),
          new Item("F of the weakest stock", "f_ws"),
          new Item("MEY", "economics.mey"),
          new Item("Effort at MEY", "economics.effort_mey"),
          new Item("Rent at MEY", "economics.rent_mey"),
          new Item("Effort at open access", "economics.effort_open_access"));

  /** The lines that the advice has something for, the TAC first. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    items.add(new Item("TAC", advice.shown("tac").map(tac -> tac + change()).orElse(noTac())));
    advice.shown("abc").ifPresent(abc -> items.add(new Item("ABC", abc)));
    advice.shown("ofl").ifPresent(ofl -> items.add(new Item("OFL", ofl)));
    advice
        .advisedF()
        .flatMap(advice::shown)
        .ifPresent(f -> items.add(new Item("F", f + " at the ABC")));
    advice.shown("tier").ifPresent(tier -> items.add(new Item("Tier", tier)));
    items.add(new Item("Status", status()));
    effort().ifPresent(effort -> items.add(new Item("Effort", effort)));
    for (String name : advice.policy().logic().shown()) {
      advice
          .shown(name)
          .ifPresent(
              value -> items.add(new Item("Also", advice.notation().means(name) + ": " + value)));
    }
    reason().ifPresent(reason -> items.add(new Item("Why", reason)));
    return items;
  }

  /** What decided the TAC; empty if there is none, since the answer then says why. */
  public Optional<String> reason() {
    return Reason.of(advice);
  }

  /** What decided the TAC, or why there is none. */
  public String why() {
    return reason().orElseGet(() -> "There is " + noTac() + ".");
  }

  /** "Caspian kilka: advice for 2018". */
  public String title() {
    return advice.stock().name()
        + advice.stock().year().map(year -> ": advice for " + year).orElse("");
  }

  /** The recommendation in one sentence. */
  public String sentence() {
    String when = advice.stock().year().map(year -> " in " + year).orElse("");
    OptionalDouble tac = advice.values().number("tac");
    if (tac.isEmpty()) {
      return advice
              .advisedF()
              .flatMap(advice::shown)
              .map(f -> "Fishing mortality" + when + " should be no more than " + f + ". ")
              .orElse("")
          + "On the TAC there is "
          + noTac()
          + ".";
    }
    if (tac.getAsDouble() == 0) {
      return "There should be no catch" + when + ": the TAC is zero.";
    }
    double cut = advice.values().number("effort_cut").orElse(0);
    return "The catch"
        + when
        + " should be no more than "
        + advice.shown("tac").orElseThrow()
        + change()
        + (cut > 0 ? ", with effort cut by " + Numbers.percent(cut) : "")
        + ".";
  }

  /** What the advice does without, other than the TAC itself, whose reason leads the answer. */
  public List<PassedOver> passedOver() {
    return advice.passedOver().stream().filter(reason -> !reason.what().equals("TAC")).toList();
  }

  /** The Kobe sector: green, yellow, orange, red or unknown. */
  public String sector() {
    return advice.values().label("kobe").orElse("unknown");
  }

  /** The sector, or where that is unknown, the half of the status that is known. */
  public String sectorWords() {
    if (!sector().equals("unknown")) {
      return sector();
    }
    if (advice.values().has("overfished")) {
      return advice.values().isTrue("overfished") ? "overfished" : "not overfished";
    }
    if (advice.values().has("overfishing")) {
      return advice.values().isTrue("overfishing") ? "overfishing" : "no overfishing";
    }
    return sector();
  }

  /** The style of those words: the sector, or {@code alarm} for a known half that is bad. */
  public String sectorStyle() {
    return sector().equals("unknown")
            && (advice.values().isTrue("overfished") || advice.values().isTrue("overfishing"))
        ? "alarm"
        : sector();
  }

  /** The sector and what it means, so that colour is never the only signal. */
  public String status() {
    List<String> verdicts = new ArrayList<>();
    verdict("overfished", "overfished", "not overfished", "b_ratio", "B").ifPresent(verdicts::add);
    verdict("overfishing", "overfishing", "no overfishing", "f_ratio", "F")
        .ifPresent(verdicts::add);
    if (advice.values().isTrue("below_limit")) {
      verdicts.add("below the limit");
    }
    String lead =
        sector().equals("unknown") && !verdicts.isEmpty()
            ? "Kobe sector unknown; "
            : sector() + (verdicts.isEmpty() ? "" : statusYear() + ": ");
    return lead
        + String.join(", ", verdicts)
        + advice
            .shown("kobe_basis")
            .map(basis -> ", by " + BASES.getOrDefault(basis, basis))
            .orElse("")
        + (advice.values().isTrue("status_weak") ? " (weak)" : "");
  }

  /** The change in effort, where there is advice on it. */
  public Optional<String> effort() {
    OptionalDouble cut = advice.values().number("effort_cut");
    Optional<String> target = advice.shown("effort_target");
    Optional<String> now =
        advice.values().number("effort").stream().mapToObj(Numbers::rounded).findFirst();
    if (cut.isEmpty()) {
      return target.map(level -> "at most " + level);
    }
    if (cut.getAsDouble() == 0) {
      return Optional.of(
          "no cut"
              + target
                  .map(level -> "; at most " + level + now.map(n -> " (now " + n + ")").orElse(""))
                  .orElse(""));
    }
    return Optional.of(
        "cut by "
            + Numbers.percent(cut.getAsDouble())
            + target
                .map(level -> now.map(n -> ", from " + n).orElse(",") + " to " + level)
                .orElse(""));
  }

  /** The TAC's change from the previous one, as a fraction. */
  public OptionalDouble tacChange() {
    double previous = advice.values().number("previous_tac").orElse(0);
    return advice.values().number("tac").stream()
        .filter(tac -> previous > 0)
        .map(tac -> tac / previous - 1)
        .findFirst();
  }

  /** The reference points that are known, as "MSY 78.86 t". */
  public List<String> referencePoints() {
    return REFERENCE_POINTS.stream()
        .flatMap(
            point -> advice.shown(point.text()).map(shown -> point.label() + " " + shown).stream())
        .toList();
  }

  /** Each override, as "alpha = 0.2 instead of 0.05 (--set)". */
  public List<String> departures() {
    return departures(each -> true);
  }

  /** Some of them. A figure from the ledger that replaces none is told as "previous_tac = 9 t". */
  public List<String> departures(Predicate<Departure> wanted) {
    Function<Optional<Value>, String> show =
        value -> value.map(advice.notation()::show).orElse("unset");
    return advice.dossier().departures().stream()
        .filter(wanted)
        .map(
            each ->
                "%s = %s%s (%s)%s"
                    .formatted(
                        each.name(),
                        show.apply(each.value()),
                        each.carried() && each.replaced().isEmpty()
                            ? ""
                            : " instead of " + show.apply(each.replaced()),
                        each.where(),
                        advice.idle().contains(each) ? ", which changed nothing" : ""))
        .toList();
  }

  /** The overrides that somebody set, in words: "the share held back (buffer) is 10%, not 0%". */
  public List<String> departuresInWords() {
    return advice.dossier().departures().stream()
        .filter(each -> !each.carried())
        .map(
            each ->
                "%s is %s%s, by %s%s"
                    .formatted(
                        advice.notation().words(each.name()),
                        each.value().map(advice.notation()::show).orElse("unset"),
                        each.replaced()
                            .map(old -> " instead of " + advice.notation().show(old))
                            .orElse(""),
                        each.where(),
                        advice.idle().contains(each) ? ", which changed nothing" : ""))
        .toList();
  }

  /** A fraction with its sign: "+4.5%". */
  public static String signed(double fraction) {
    return (fraction > 0 ? "+" : "") + Numbers.percent(fraction);
  }

  /** " in 2025", where the status is older than the biomass that the tier goes by. */
  private String statusYear() {
    return advice
        .fact("b_ratio")
        .flatMap(ratio -> ratio.origin().year())
        .filter(year -> !advice.stock().year().equals(Optional.of(year)))
        .map(year -> " in " + year)
        .orElse("");
  }

  private String change() {
    OptionalDouble change = tacChange();
    return change.isEmpty()
        ? ""
        : " ("
            + signed(change.getAsDouble())
            + " on "
            + advice.shown("previous_tac").orElseThrow()
            + ")";
  }

  private String noTac() {
    return advice.passedOver().stream()
        .filter(reason -> reason.what().equals("TAC"))
        .findFirst()
        .map(reason -> "no advice, because " + reason.because())
        .orElse("no advice");
  }

  private Optional<String> verdict(
      String flag, String yes, String no, String ratio, String symbol) {
    return advice
        .values()
        .get(flag)
        .map(
            unused ->
                (advice.values().isTrue(flag) ? yes : no)
                    + advice.shown(ratio).map(r -> " (" + symbol + " ratio " + r + ")").orElse(""));
  }
}
