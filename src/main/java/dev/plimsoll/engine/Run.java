package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Value;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;

/** One stock's run. It tells the trail of each firing, and lays any failure on its rule. */
final class Run extends DefaultAgendaEventListener {
  private static final Pattern FAILED_CONSTRAINT =
      Pattern.compile("constraint '(.*?)' in \\[Rule \"(.*?)\"", Pattern.DOTALL);

  private final RuleBook book;
  private final long started = System.nanoTime();
  private final Map<String, RuleDefinition> rules;
  private final List<Fact> facts;
  private final Goal goal;
  private final Notation notation;
  private Optional<Conclusions> conclusions = Optional.empty();
  private Optional<Session> opened = Optional.empty();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile Optional<RuleDefinition> firing = Optional.empty();

  Run(RuleBook book, List<Fact> facts, Goal goal, Notation notation) {
    this.book = book;
    this.rules = book.base().byName();
    this.facts = facts;
    this.goal = goal;
    this.notation = notation;
  }

  /** Makes the one pass, in a session that is opened for its plan. */
  Outcome fire(Plan plan, Supplier<KieSession> opener) {
    try (Session session = new Session(opener.get(), plan)) {
      opened = Optional.of(session);
      WorkingMemory memory = new WorkingMemory(session, facts, notation, goal.whole());
      Conclusions advice = new Conclusions(book, memory);
      conclusions = Optional.of(advice);
      session.start(this, advice);
      return new Pass(book, session, memory, advice, goal).over(plan);
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      throw blame(thrown);
    } finally {
      finished.countDown();
    }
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
    RuleDefinition rule = Objects.requireNonNull(rules.get(match.getRule().getName()));
    book.base().stuckRuns().checkFiring(rule);
    firing = Optional.of(rule);
    Map<String, Object> variables = new HashMap<>();
    for (String id : match.getDeclarationIds()) {
      if (goal.whole() || rule.equations().stream().anyMatch(each -> each.formula().contains(id))) {
        variables.put(id, match.getDeclarationValue(id));
      }
    }
    conclusions.orElseThrow().begin(new Firing(rule, matched(match), variables));
  }

  @Override
  public void afterMatchFired(AfterMatchFiredEvent event) {
    conclusions.orElseThrow().end();
    firing = Optional.empty();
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
        many.stream()
            .filter(Fact.class::isInstance)
            .map(Fact.class::cast)
            .sorted(Comparator.comparing(Fact::name))
            .forEach(fact -> Firing.addOnce(fact, found));
      }
    }
    return List.copyOf(found);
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
        .or(() -> quoting(reason))
        .or(() -> opened.flatMap(Session::lastAsked).map(rules::get))
        .map(rule -> rule.refuse(cause, cure))
        .orElseGet(() -> new BadInputException(Location.of("rules"), "A rule " + cause, cure));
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
