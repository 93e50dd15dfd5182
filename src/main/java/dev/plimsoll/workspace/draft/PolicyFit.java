package dev.plimsoll.workspace.draft;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.workspace.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Whether a policy gives a stock a TAC, and what it lacks if it does not.
 *
 * @param lacking what its own rules name as missing, where it gives none
 * @param asked those of them that a user may give
 */
public record PolicyFit(Policy policy, boolean givesTac, List<Term> lacking, List<Term> asked) {
  private static final int MOST_ASKED_UNBIDDEN = 2;

  /** As a rule lists what it lacks, and as a clause does. */
  private static final Pattern MISSING =
      Pattern.compile("(?<=estimate of )[^;]+|(?<=needs )\\S+(?= \\(|,|$)");

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*(\\.[a-z0-9_]+)*");

  /** These take most of the time, and find much the same under any policy, so they run once. */
  private static final List<String> SLOW_MODELS =
      List.of("state_space", "surplus_production", "catch_msy");

  /** How a stock fares under the policy of its advice. */
  public static PolicyFit of(Advice advice) {
    if (advice.values().has("tac")) {
      return new PolicyFit(advice.policy(), true, List.of(), List.of());
    }
    List<Term> givable = StockSettings.givable(advice.policy(), advice.dossier().vocabulary());
    // Of several tiers that were passed over, the nearest is the one to ask for.
    List<Term> lacking =
        advice.outcome().passedOver().stream()
            .filter(each -> each.what().matches("TAC|ABC|Tier.*"))
            .map(each -> missingIn(each.because(), advice))
            .filter(terms -> !terms.isEmpty())
            .min(
                Comparator.<List<Term>, Boolean>comparing(terms -> !givable.containsAll(terms))
                    .thenComparingInt(List::size))
            .orElse(List.of());
    return new PolicyFit(
        advice.policy(), false, lacking, lacking.stream().filter(givable::contains).toList());
  }

  /**
   * The policies that give this stock a TAC, and then those that lack only a value or two. The
   * stock's own is among them if it is such a one.
   */
  public static List<PolicyFit> suggested(Advice advice, Workspace workspace, Advisor advisor) {
    Stock stock = advice.stock();
    Map<String, Findings> slow = new HashMap<>();
    Document yearAlone =
        new Document(
            "stock.yaml", "name: any\n" + stock.year().map(year -> "year: " + year).orElse(""));
    List<PolicyFit> fits = new ArrayList<>();
    for (String name : workspace.policyNames()) {
      if (name.equals(advice.policy().name())) {
        fits.add(of(advice));
        continue;
      }
      try {
        Dossier bare = workspace.loadInline(yearAlone, Choices.NONE.withPolicy(name));
        Dossier tried = bare.with(stock, bare.parameters());
        List<Findings> findings =
            Advisor.models(
                stock,
                request ->
                    SLOW_MODELS.contains(request.model())
                        ? slow.computeIfAbsent(
                            request.model(),
                            unused -> Advisor.model(advice.dossier(), request, Progress.NONE))
                        : Advisor.model(tried, request, Progress.NONE));
        fits.add(of(advisor.decide(tried, findings)));
      } catch (BadInputException unfit) {
        // A policy that is broken, or that refuses this stock, is no suggestion.
      }
    }
    return fits.stream()
        .filter(fit -> fit.givesTac() || fit.isNear())
        .sorted(Comparator.comparingInt(fit -> fit.asked().size()))
        .toList();
  }

  /** What it lacks, in plain words. */
  public String lacks() {
    return lacking.stream()
        .map(term -> midSentence(term.means()))
        .collect(Collectors.joining("; "));
  }

  /** A symbol such as F keeps its capital. */
  private static String midSentence(String words) {
    return words.matches("(?s)\\p{Lu}\\p{Ll}{2}.*") && !words.matches("(?s)[BF](msy|lim|pa).*")
        ? words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1)
        : words;
  }

  private boolean isNear() {
    return !asked.isEmpty() && asked.equals(lacking) && asked.size() <= MOST_ASKED_UNBIDDEN;
  }

  private static List<Term> missingIn(String reason, Advice advice) {
    return MISSING
        .matcher(reason)
        .results()
        .flatMap(list -> NAME.matcher(list.group()).results())
        .map(MatchResult::group)
        .filter(name -> advice.fact(name).isEmpty())
        .flatMap(name -> advice.dossier().vocabulary().find(name).stream())
        .distinct()
        .toList();
  }
}
