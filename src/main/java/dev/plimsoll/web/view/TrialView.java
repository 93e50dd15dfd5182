package dev.plimsoll.web.view;

import dev.plimsoll.formula.Builtin;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.chart.ClauseCharts;
import dev.plimsoll.report.sheet.Sheet;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.workspace.live.PolicyTrial;
import dev.plimsoll.workspace.live.ServedStock;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The stocks that a manager has chosen to try a policy on, and what it would give them.
 *
 * @param offered the stocks that have a box to tick: the chosen ones, and all if there are few
 * @param others the ids of the rest
 */
public record TrialView(List<Choice> offered, List<String> others, Optional<PolicyTrial> trial) {
  public static final int MOST_TRIED = 10;
  private static final int MOST_OFFERED = 30;
  private static final int AT_FIRST = 3;

  /** One stock's box. */
  public record Choice(String id, boolean chosen) {}

  /** Something that a formula may spell out. */
  public record Name(String inserted, String shown, String means) {}

  /**
   * The ids that were ticked or typed; or before any choice, those that use the policy, or the
   * first few.
   */
  public static List<String> chosen(
      WorkspaceVersion version, String policy, Function<String, Optional<String>> sent) {
    Set<String> ids = version.stocks().keySet();
    if (sent.apply("try").isPresent()) {
      List<String> chosen =
          ids.stream()
              .filter(
                  id ->
                      sent.apply("try." + id).isPresent()
                          || sent.apply("try").equals(Optional.of(id)))
              .toList();
      if (chosen.size() > MOST_TRIED) {
        throw new BadInputException(
            Location.of("--try"),
            chosen.size() + " stocks are chosen.",
            "Try at most " + MOST_TRIED + " at a time.");
      }
      return chosen;
    }
    List<String> users =
        version.stocks().values().stream()
            .filter(ServedStock::ready)
            .map(ServedStock::state)
            .filter(
                state ->
                    state
                        .advice()
                        .filter(advice -> advice.policy().name().equals(policy))
                        .isPresent())
            .map(ServedStock.State::id)
            .toList();
    return (users.isEmpty() ? ids.stream() : users.stream()).limit(AT_FIRST).toList();
  }

  public static TrialView of(
      WorkspaceVersion version, Predicate<String> chosen, Optional<PolicyTrial> trial) {
    Set<String> ids = version.stocks().keySet();
    Predicate<String> offered = chosen.or(id -> ids.size() <= MOST_OFFERED);
    return new TrialView(
        ids.stream().filter(offered).map(id -> new Choice(id, chosen.test(id))).toList(),
        ids.stream().filter(offered.negate()).toList(),
        trial);
  }

  public List<RawString> figures() {
    return trial.stream()
        .flatMap(
            tried ->
                new ClauseCharts(tried.policy(), tried.vocabulary(), tried.advice()).all().stream())
        .map(chart -> new RawString(Sheet.figure(chart)))
        .toList();
  }

  /**
   * The names that a stock gives or that rules conclude, those of models last, and then the
   * functions.
   */
  public List<Name> names(Vocabulary otherwise) {
    List<Term> terms =
        new ArrayList<>(trial.map(PolicyTrial::vocabulary).orElse(otherwise).terms());
    terms.sort(Comparator.comparing((Term term) -> term.name().contains(".") && !term.yearly()));
    return Stream.concat(
            terms.stream()
                .filter(term -> !term.name().endsWith("*"))
                .map(term -> new Name(term.name(), term.name(), term.means())),
            Arrays.stream(Builtin.values())
                .map(
                    function ->
                        new Name(function.word() + "(", function.usage(), function.means())))
        .toList();
  }
}
