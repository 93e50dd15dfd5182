package dev.plimsoll.ledger.audit;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.input.stock.PreviousByYear;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.StoredFile.Role;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Why a TAC differs from that of an earlier decision. The parts add up to the whole difference.
 *
 * @param from the TAC that was approved then, or else the one advised
 */
public record TacMove(String headline, double from, double to, List<Part> parts) {
  private static final double SAME = 1e-9;

  /**
   * One cause.
   *
   * @param code for a script: approval, data, policy, data-and-policy or limits
   * @param shown its amount with a sign and the unit
   * @param note may be empty
   */
  public record Part(String code, String cause, double amount, String shown, String note) {
    public boolean counts() {
      return amount != 0;
    }
  }

  /** One of the two pieces of advice. */
  record Side(StoredAdvice advice, Basis basis, String release) {}

  /**
   * Splits the difference; or nothing, unless both advised a TAC in the same unit.
   *
   * @param crossed the advice on the later stock under the earlier policy, if that can be run
   */
  static Optional<TacMove> of(
      DecisionStatus earlier, Side before, Side after, Supplier<Optional<StoredAdvice>> crossed) {
    Decision.Summary then = earlier.decision().summary();
    Optional<Double> now =
        after
            .advice()
            .value("tac")
            .filter(tac -> tac.unit().equals(then.unit()))
            .flatMap(TacMove::number);
    if (then.tac().isEmpty() || now.isEmpty()) {
      return Optional.empty();
    }
    double advised = then.tac().get();
    double from = earlier.inForce().map(Approval::tac).orElse(advised);
    double freeBefore = free(before.advice()).orElse(advised);
    double freeAfter = free(after.advice()).orElse(now.get());
    Parts parts = new Parts(then, Math.max(from, now.get()));
    if (from != advised) {
      parts.add(
          "approval",
          "The approval",
          advised - from,
          "%s was advised then, and %s approved.".formatted(then.shown(advised), then.shown(from)));
    }
    dataAndPolicy(parts, before, after, freeBefore, freeAfter, crossed);
    parts.add(
        "limits",
        "Limits on change",
        now.get() - freeAfter - (advised - freeBefore),
        parts.isNothing(now.get() - freeAfter) && parts.isNothing(advised - freeBefore)
            ? ""
            : "They %s now, and %s then."
                .formatted(
                    parts.held(now.get() - freeAfter, "add", "take off", "do nothing"),
                    parts.held(advised - freeBefore, "added", "took off", "did nothing")));
    String start =
        "the %s %s%s in decision %s"
            .formatted(
                then.shown(from),
                earlier.inForce().isPresent() ? "approved" : "advised",
                then.year().map(year -> " for " + year).orElse(""),
                earlier.decision().id());
    double change = now.get() - from;
    String headline =
        parts.isNothing(change)
            ? "The advised TAC is the same as " + start + "."
            : "The advised TAC of %s is %s %s %s."
                .formatted(
                    then.shown(now.get()),
                    parts.size(change),
                    change > 0 ? "above" : "below",
                    start);
    return Optional.of(new TacMove(headline, from, now.get(), List.copyOf(parts.all)));
  }

  /** Whether any cause had an effect, even if they cancel out. */
  public boolean moved() {
    return parts.stream().anyMatch(Part::counts);
  }

  private static void dataAndPolicy(
      Parts parts,
      Side before,
      Side after,
      double from,
      double to,
      Supplier<Optional<StoredAdvice>> crossed) {
    List<String> notes = new ArrayList<>();
    if (Stream.of(before, after).anyMatch(side -> buildsOnLastYear(side.advice()))) {
      notes.add("The harvest rule itself builds on last year's TAC or advice. That counts here.");
    }
    if (!before.release().equals(after.release())) {
      notes.add(
          "Any effect of going from Plimsoll %s to %s counts here."
              .formatted(before.release(), after.release()));
    }
    String note = String.join(" ", notes);
    boolean samePolicy =
        Stream.of(Role.POLICY, Role.RULES, Role.VOCABULARY)
                .noneMatch(role -> before.basis().differs(after.basis(), role))
            && settings(before.advice()).equals(settings(after.advice()));
    Optional<Double> between = samePolicy ? Optional.of(to) : crossed.get().flatMap(TacMove::free);
    if (between.isEmpty()) {
      parts.add(
          "data-and-policy",
          "New data and the policy together",
          to - from,
          ("The earlier policy cannot be run on the new data, so they cannot be told apart. "
                  + note)
              .strip());
      return;
    }
    parts.add("data", "New data", between.get() - from, note);
    parts.add(
        "policy",
        "The policy",
        to - between.get(),
        samePolicy
            ? "It is the same."
            : "This is its effect on the new data, with any parameter set for the stock.");
  }

  private static Map<String, Object> settings(StoredAdvice advice) {
    return advice.values().values().stream()
        .filter(figure -> figure.kind().equals("policy") || figure.kind().equals("override"))
        .collect(Collectors.toMap(StoredAdvice.Figure::name, StoredAdvice.Figure::content));
  }

  /** The TAC before the limits on change. A rule or a clause may set the TAC past them. */
  private static Optional<Double> free(StoredAdvice advice) {
    return advice
        .tacBeforeLimits()
        .or(() -> advice.value(beforeParameters(advice)).flatMap(TacMove::number));
  }

  private static String beforeParameters(StoredAdvice advice) {
    return advice.behind("tac").contains("tac_limited") ? "tac_buffered" : "tac";
  }

  private static boolean buildsOnLastYear(StoredAdvice advice) {
    Set<String> behind = advice.behind(beforeParameters(advice));
    return advice.trace().stream()
        .filter(step -> !Collections.disjoint(step.outputs(), behind))
        .filter(step -> advice.tacBeforeLimits().isEmpty() || !Formula.mayLimit(step.formula()))
        .anyMatch(step -> !Collections.disjoint(step.inputs(), PreviousByYear.NAMES));
  }

  private static Optional<Double> number(StoredAdvice.Figure figure) {
    return figure.content() instanceof Double number ? Optional.of(number) : Optional.empty();
  }

  private static final class Parts {
    final List<Part> all = new ArrayList<>();
    private final Decision.Summary unit;
    private final double scale;

    Parts(Decision.Summary unit, double scale) {
      this.unit = unit;
      this.scale = scale;
    }

    void add(String code, String cause, double amount, String note) {
      all.add(
          isNothing(amount)
              ? new Part(code, cause, 0, "no effect", note)
              : new Part(code, cause, amount, (amount > 0 ? "+" : "−") + size(amount), note));
    }

    String size(double amount) {
      return unit.shown(Numbers.difference(Math.abs(amount), scale));
    }

    boolean isNothing(double amount) {
      return Math.abs(amount) <= SAME * scale;
    }

    String held(double amount, String up, String down, String neither) {
      return isNothing(amount) ? neither : (amount > 0 ? up : down) + " " + size(amount);
    }
  }
}
