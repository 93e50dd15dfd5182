package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Value;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;

/** One session of the rules. It listens to Drools, and so writes the audit trail. */
final class Run extends DefaultAgendaEventListener {
  /** No sound rule base comes near this many firings for one stock. */
  static final int MOST_FIRINGS = 10_000;

  private static final Pattern FAILED_CONSTRAINT =
      Pattern.compile("constraint '(.*?)' in \\[Rule \"(.*?)\"", Pattern.DOTALL);

  private final Map<String, Clause> clauses;
  private final Conclusions conclusions;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile Optional<Clause> firing = Optional.empty();
  private volatile Optional<Clause> lastFired = Optional.empty();

  Run(Map<String, Clause> clauses, List<Fact> facts, Notation notation) {
    this.clauses = clauses;
    this.conclusions = new Conclusions(facts, notation);
  }

  Outcome fire(KieBase base) {
    KieSession session = base.newKieSession();
    try {
      session.addEventListener(this);
      conclusions.open(session::insert);
      session.setGlobal("advice", conclusions);
      if (session.fireAllRules(MOST_FIRINGS) >= MOST_FIRINGS) {
        throw lastFired
            .orElseThrow()
            .refuse(
                "loops: it was still firing after " + Numbers.rounded(MOST_FIRINGS) + " firings.",
                "Use advice.conclude instead of insert, update or modify.");
      }
      Outcome outcome = conclusions.outcome();
      outcome.trace().forEach(step -> checkNotPremature(step, outcome));
      return outcome;
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      throw blame(thrown);
    } finally {
      session.dispose();
      finished.countDown();
    }
  }

  boolean unfinished() {
    return finished.getCount() > 0;
  }

  boolean finishesWithin(Duration patience) {
    try {
      return finished.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  BadInputException overtime(Duration patience) {
    String cause = "loops: it had not finished after " + patience.toSeconds() + " seconds.";
    String cure = "Look for a loop that never ends.";
    return firing
        .map(clause -> clause.refuse(cause, cure))
        .orElseGet(() -> new BadInputException(Location.of("rules"), "A condition " + cause, cure));
  }

  @Override
  public void beforeMatchFired(BeforeMatchFiredEvent event) {
    Match match = event.getMatch();
    Clause clause = Objects.requireNonNull(clauses.get(match.getRule().getName()));
    firing = Optional.of(clause);
    Map<String, Object> variables = new HashMap<>();
    match.getDeclarationIds().forEach(id -> variables.put(id, match.getDeclarationValue(id)));
    conclusions.begin(new Firing(clause, matched(match), variables));
  }

  @Override
  public void afterMatchFired(AfterMatchFiredEvent event) {
    conclusions.end();
    lastFired = firing;
    firing = Optional.empty();
  }

  /**
   * The facts of a match in the order of its conditions, with collections opened out. A part of a
   * series stands under the name of the whole.
   */
  private static List<Fact> matched(Match match) {
    Set<String> seen = new HashSet<>();
    return match.getObjects().stream()
        .flatMap(
            object ->
                object instanceof Collection<?> many
                    ? factsIn(many.stream()).sorted(Comparator.comparing(Fact::name))
                    : factsIn(Stream.ofNullable(object)))
        .filter(fact -> seen.add(fact.name()))
        .toList();
  }

  private static Stream<Fact> factsIn(Stream<?> objects) {
    return objects.filter(Fact.class::isInstance).map(Fact.class::cast);
  }

  /** A rule without a stage fires early, and so may take for absent a value that is yet to come. */
  private static void checkNotPremature(Step step, Outcome outcome) {
    if (step.clause().stage() != Stage.ANY) {
      return;
    }
    List<String> takenForAbsent =
        step.clause().conditions().stream()
            .filter(Clause::isNegation)
            .flatMap(condition -> Clause.namesIn(condition).stream())
            .toList();
    List<Step> trace = outcome.trace();
    for (Step later : trace.subList(trace.indexOf(step) + 1, trace.size())) {
      for (Value value : later.outputs()) {
        if (takenForAbsent.contains(value.name()) && !later.clause().equals(step.clause())) {
          throw step.clause()
              .refuse(
                  "tested for the absence of "
                      + value.name()
                      + " before "
                      + later.clause().where()
                      + " concluded it.",
                  "Give it @stage(\"" + later.clause().stage().word() + "\") or a later stage.");
        }
      }
    }
  }

  private BadInputException blame(Throwable thrown) {
    Throwable root = thrown;
    Optional<Clause> culprit = firing;
    String place = "";
    for (Throwable each = thrown; each != null; each = each.getCause()) {
      if (each instanceof BadInputException refusal) {
        return refusal;
      }
      Matcher constraint = FAILED_CONSTRAINT.matcher(String.valueOf(each.getMessage()));
      if (constraint.find()) {
        culprit = Optional.ofNullable(clauses.get(constraint.group(2)));
        place = " at " + constraint.group(1);
      }
      root = each;
    }
    String reason = root.getMessage() == null ? root.getClass().getSimpleName() : root.getMessage();
    String cause = "failed" + place + ": " + CompileErrors.brief(reason) + ".";
    String cure = "Mend it, or add a condition that keeps it from such a stock.";
    return culprit
        .or(() -> namedIn(thrown))
        .or(() -> quoting(reason))
        .map(clause -> clause.refuse(cause, cure))
        .orElseGet(() -> new BadInputException(Location.of("rules"), "A rule " + cause, cure));
  }

  /** A failing {@code eval} names its rule only in the class that Drools made of it. */
  private Optional<Clause> namedIn(Throwable thrown) {
    StringWriter stack = new StringWriter();
    thrown.printStackTrace(new PrintWriter(stack));
    return clauses.values().stream()
        .filter(
            clause ->
                stack
                    .toString()
                    .contains("Rule_" + clause.name().replace(' ', '_').replaceFirst("\\W.*", "")))
        .max(
            Comparator.comparing(
                (Clause clause) -> clause.name().replaceFirst("[^\\w ].*", "").length()));
  }

  /** A constraint that fails as it is indexed names only the text that it could not read. */
  private Optional<Clause> quoting(String reason) {
    String quoted = reason.replaceFirst("^[^\"]*", "");
    return clauses.values().stream()
        .filter(
            clause ->
                !quoted.isEmpty()
                    && clause.conditions().stream().anyMatch(each -> each.contains(quoted)))
        .findFirst();
  }
}
