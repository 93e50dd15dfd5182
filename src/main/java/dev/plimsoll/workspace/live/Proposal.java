package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Example;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.check.ExampleResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What an unsaved policy would do.
 *
 * @param before the policy in service, unless this one is new
 * @param effects one for each stock
 * @param trials the worked examples of this policy and of those that extend it
 * @param untried the policies among those whose examples cannot be run
 */
public record Proposal(
    Optional<Policy> before,
    Policy after,
    List<Effect> effects,
    List<ExampleResult> trials,
    List<Failure> untried) {

  /** One stock, now and under the proposal. */
  public record Effect(ServedStock.State before, ServedStock.State after, boolean governed) {
    /** Both pieces of advice, where both can be given. */
    public Optional<Comparison> comparison() {
      return before
          .advice()
          .filter(unused -> after.refusal().isEmpty())
          .map(first -> Comparison.of(first, after.served()));
    }
  }

  /**
   * Tries a policy's text, and refuses one that is broken or that breaks another policy.
   *
   * @param vetting sees each example's stock before it is run, and may refuse it
   */
  public static Proposal of(
      WorkspaceVersion now, Document draft, Advisor advisor, Consumer<Dossier> vetting) {
    PolicySet drafted = PolicySet.read(now.workspace().root(), List.of(draft));
    Optional<BadInputException> fault =
        drafted.fault(draft.stem(), advisor).or(() -> drafted.brokenSince(now.policies(), advisor));
    if (fault.isPresent()) {
      throw fault.get();
    }
    Workspace workspace = drafted.workspace();
    List<Example> own = workspace.examples(draft.stem());
    List<Failure> untried = new ArrayList<>();
    List<ExampleResult> trials = new ArrayList<>();
    drafted
        .policies()
        .forEach(
            (name, policy) -> {
              if (policy.lineage().contains(draft)) {
                try {
                  if (name.equals(draft.stem())) {
                    own.forEach(example -> vetting.accept(example.dossier().get()));
                  }
                  trials.addAll(ExampleResult.of(advisor, workspace, name));
                } catch (BadInputException refusal) {
                  untried.add(new Failure(name, refusal));
                }
              }
            });
    WorkspaceVersion next =
        WorkspaceVersion.read(
            drafted,
            Optional.empty(),
            advisor,
            now.carried(),
            now.stocks(),
            file -> Optional.empty());
    List<Effect> effects = new ArrayList<>();
    for (ServedStock.State state : next.states()) {
      ServedStock proposed = next.stock(state.id()).orElseThrow();
      now.stock(state.id())
          .ifPresent(
              stock -> effects.add(new Effect(stock.state(), state, !stock.sameAs(proposed))));
    }
    return new Proposal(
        now.policies().policy(draft.stem()),
        workspace.policy(draft.stem()),
        effects,
        trials,
        untried);
  }

  /**
   * The examples that speak for this workspace's policies, without the shipped ones that do not.
   */
  public List<ExampleResult> counted() {
    return trials.stream().filter(trial -> !trial.excused()).toList();
  }

  /** The examples that do not give what they expect. */
  public List<ExampleResult> differing() {
    return trials.stream().filter(trial -> !trial.passed()).toList();
  }

  /** Whether an example differs or cannot be run, or a stock that has advice would be refused. */
  public boolean needsConsent() {
    return !differing().isEmpty()
        || !untried.isEmpty()
        || effects.stream()
            .anyMatch(
                each -> each.before().refusal().isEmpty() && each.after().refusal().isPresent());
  }
}
