package dev.plimsoll.engine;

import dev.plimsoll.policy.Allocation;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Value;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;

/** One stock's run of the rules. It listens to Drools, and so writes the audit trail. */
final class Run extends DefaultAgendaEventListener {
  /** No sound rule base comes near this many firings for one stock. */
  static final int MOST_FIRINGS = 10_000;

  private static final Pattern FAILED_CONSTRAINT =
      Pattern.compile("constraint '(.*?)' in \\[Rule \"(.*?)\"", Pattern.DOTALL);

  /** Each session settles at least one name, so only a circle needs more than this beyond them. */
  private static final int SPARE_SESSIONS = 5;

  private final RuleBook book;
  private final SessionSource source;
  private final long started = System.nanoTime();
  private final Map<String, RuleDefinition> rules;
  private final List<Fact> facts;
  private final List<Allocation> allocations;
  private final Notation notation;
  private Optional<Conclusions> conclusions = Optional.empty();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile Optional<RuleDefinition> firing = Optional.empty();
  private volatile Optional<RuleDefinition> lastFired = Optional.empty();

  Run(
      RuleBook book,
      SessionSource source,
      List<Fact> facts,
      List<Allocation> allocations,
      Notation notation) {
    this.book = book;
    this.source = source;
    this.rules = book.base().byName();
    this.facts = facts;
    this.allocations = allocations;
    this.notation = notation;
  }

  Outcome fire() {
    try {
      Foresight foresight = new Foresight();
      for (int left = SPARE_SESSIONS + 2 * book.plan().byTarget().size(); ; left--) {
        WorkingMemory memory = session(foresight);
        List<String> unsettled = foresight.learnFrom(memory);
        if (unsettled.isEmpty()) {
          Outcome outcome = memory.outcome();
          outcome.trace().forEach(step -> checkNotPremature(step, outcome));
          return outcome;
        }
        if (left == 0) {
          throw circle(unsettled, memory);
        }
      }
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      throw blame(thrown);
    } finally {
      finished.countDown();
    }
  }

  private WorkingMemory session(Foresight foresight) {
    KieSession session = source.sessions().get();
    try {
      WorkingMemory memory = new WorkingMemory(session, source, facts, notation, foresight);
      Conclusions advice = new Conclusions(book, memory);
      Precedence precedence = new Precedence(book, memory);
      ClauseRunner clauses = new ClauseRunner(book.plan(), memory, advice);
      conclusions = Optional.of(advice);
      session.addEventListener(this);
      session.setGlobal("advice", advice);
      dues(clauses, precedence).forEach(session::insert);
      if (session.fireAllRules(precedence, MOST_FIRINGS) >= MOST_FIRINGS) {
        throw lastFired
            .orElseThrow()
            .refuse(
                "loops: it was still firing after " + Numbers.rounded(MOST_FIRINGS) + " firings.",
                "Use advice.conclude instead of insert, update or modify.");
      }
      precedence.spreadWithheld(Integer.MAX_VALUE);
      clauses.explainAbsentTac();
      return memory;
    } finally {
      session.dispose();
    }
  }

  /**
   * The clauses of each name, then the allocations, which come before the notes; then the warnings.
   */
  private List<Due> dues(ClauseRunner clauses, Precedence precedence) {
    List<Due> dues = new ArrayList<>();
    BiConsumer<Integer, Runnable> add =
        (turn, work) ->
            dues.add(
                new Due(
                    turn,
                    dues.size(),
                    () -> {
                      precedence.spreadWithheld(turn - 1);
                      work.run();
                    }));
    Map<String, Integer> turns = book.plan().turns(clauses.memory().foresight.turns());
    book.plan()
        .byTarget()
        .keySet()
        .forEach(name -> add.accept(turns.getOrDefault(name, 0), () -> clauses.settle(name)));
    for (Allocation allocation : allocations) {
      int notes =
          (int) book.base().inTurn().stream().filter(rule -> rule.stage() != Stage.NOTES).count();
      add.accept(
          notes, () -> new Allocator(allocation, clauses.memory()).run(clauses.conclusions()));
    }
    book.plan().warnings().forEach(clause -> add.accept(rules.size(), () -> clauses.warn(clause)));
    return dues;
  }

  private static BadInputException circle(List<String> names, WorkingMemory memory) {
    String cause =
        "waits in a circle: "
            + String.join(" and ", names)
            + " cannot be settled, being worked out from what follows.";
    String cure = "Base each value on ones that come earlier.";
    return memory.trace.stream()
        .filter(step -> step.inputs().stream().anyMatch(fact -> names.contains(fact.name())))
        .min(Comparator.comparing(step -> step.rule().stage() != Stage.CLAUSE))
        .map(step -> step.rule().refuse(cause, cure))
        .orElseGet(() -> new BadInputException(Location.of("rules"), "A rule " + cause, cure));
  }

  RuleBase base() {
    return book.base();
  }

  Optional<RuleDefinition> firing() {
    return firing;
  }

  boolean hasFactsOf(Run other) {
    return contents().equals(other.contents());
  }

  private List<List<Object>> contents() {
    return facts.stream()
        .map(
            fact ->
                List.of(
                    fact.name(),
                    fact instanceof Value value
                        ? value.content()
                        : fact instanceof Series series ? series.points() : fact.summary()))
        .toList();
  }

  boolean olderThan(Duration age) {
    return System.nanoTime() - started > age.toNanos();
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
        .map(rule -> rule.refuse(cause, cure))
        .orElseGet(() -> new BadInputException(Location.of("rules"), "A condition " + cause, cure));
  }

  @Override
  public void beforeMatchFired(BeforeMatchFiredEvent event) {
    Match match = event.getMatch();
    RuleDefinition rule = rules.get(match.getRule().getName());
    if (rule == null) {
      return; // The fixed rule of the clauses, which write their own steps.
    }
    book.base().stuckRuns().checkFiring(rule);
    firing = Optional.of(rule);
    Map<String, Object> variables = new HashMap<>();
    if (source.trail() || !rule.formula().isEmpty()) {
      for (String id : match.getDeclarationIds()) {
        if (source.trail() || rule.formula().contains(id)) {
          variables.put(id, match.getDeclarationValue(id));
        }
      }
    }
    conclusions.orElseThrow().begin(new Firing(rule, matched(match), variables));
  }

  @Override
  public void afterMatchFired(AfterMatchFiredEvent event) {
    if (firing.isPresent()) {
      conclusions.orElseThrow().end();
      lastFired = firing;
      firing = Optional.empty();
    }
  }

  /**
   * The facts of a match in the order of its conditions, with collections opened out. A part of a
   * series stands under the name of the whole.
   */
  static List<Fact> matched(Match match) {
    List<Fact> found = new ArrayList<>();
    for (Object object : match.getObjects()) {
      if (object instanceof Fact fact) {
        Firing.addOnce(fact, found);
      } else if (object instanceof Collection<?> many) {
        factsIn(many.stream())
            .sorted(Comparator.comparing(Fact::name))
            .forEach(fact -> Firing.addOnce(fact, found));
      }
    }
    return List.copyOf(found);
  }

  private static Stream<Fact> factsIn(Stream<?> objects) {
    return objects.filter(Fact.class::isInstance).map(Fact.class::cast);
  }

  /** A rule without a stage fires early, and so may take for absent a value that is yet to come. */
  private static void checkNotPremature(Step step, Outcome outcome) {
    if (step.rule().stage() != Stage.ANY) {
      return;
    }
    List<String> takenForAbsent =
        step.rule().conditions().stream()
            .filter(RuleDefinition::isNegation)
            .flatMap(condition -> RuleDefinition.namesIn(condition).stream())
            .toList();
    List<Step> trace = outcome.trace();
    for (Step later : trace.subList(trace.indexOf(step) + 1, trace.size())) {
      for (Value value : later.outputs()) {
        if (takenForAbsent.contains(value.name())
            && !later.rule().equals(step.rule())
            && later.rule().stage() != Stage.CLAUSE) {
          throw step.rule()
              .refuse(
                  "tested for the absence of "
                      + value.name()
                      + " before "
                      + later.rule().where()
                      + " concluded it.",
                  "Give it @stage(\"" + later.rule().stage().word() + "\") or a later stage.");
        }
      }
    }
  }

  private BadInputException blame(Throwable thrown) {
    Throwable root = thrown;
    Optional<RuleDefinition> culprit = firing;
    String place = "";
    for (Throwable each = thrown; each != null; each = each.getCause()) {
      if (each instanceof BadInputException refusal) {
        return refusal;
      }
      Matcher constraint = FAILED_CONSTRAINT.matcher(String.valueOf(each.getMessage()));
      if (constraint.find()) {
        culprit = Optional.ofNullable(rules.get(constraint.group(2)));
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
        .map(rule -> rule.refuse(cause, cure))
        .orElseGet(() -> new BadInputException(Location.of("rules"), "A rule " + cause, cure));
  }

  /** A failing {@code eval} names its rule only in the class that Drools made of it. */
  private Optional<RuleDefinition> namedIn(Throwable thrown) {
    StringWriter stack = new StringWriter();
    thrown.printStackTrace(new PrintWriter(stack));
    return rules.values().stream()
        .filter(
            rule ->
                stack
                    .toString()
                    .contains("Rule_" + rule.name().replace(' ', '_').replaceFirst("\\W.*", "")))
        .max(
            Comparator.comparing(
                (RuleDefinition rule) -> rule.name().replaceFirst("[^\\w ].*", "").length()));
  }

  /** A constraint that fails as it is indexed names only the text that it could not read. */
  private Optional<RuleDefinition> quoting(String reason) {
    String quoted = reason.replaceFirst("^[^\"]*", "");
    return rules.values().stream()
        .filter(
            rule ->
                !quoted.isEmpty()
                    && rule.conditions().stream().anyMatch(each -> each.contains(quoted)))
        .findFirst();
  }
}
