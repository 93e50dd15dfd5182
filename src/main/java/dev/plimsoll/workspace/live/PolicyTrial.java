package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.model.Progress;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An unsaved policy, tried on stocks that need not use it yet.
 *
 * @param vocabulary with the policy's own names
 */
public record PolicyTrial(Policy policy, Vocabulary vocabulary, List<Proposal.Effect> effects) {

  /** Tries a policy's text, and refuses one that is broken. */
  public static PolicyTrial of(
      WorkspaceVersion now,
      Document draft,
      List<ServedStock> stocks,
      Advisor advisor,
      Progress deadline) {
    Workspace workspace = Workspace.fenced(now.workspace().root(), List.of(draft));
    Policy policy = workspace.policy(draft.stem());
    advisor.rules(policy).checkNames(workspace.vocabulary(policy));
    List<Proposal.Effect> effects = new ArrayList<>();
    for (ServedStock stock : stocks) {
      String id = stock.file().id();
      Choices choices =
          stock
              .state()
              .advice()
              .map(advice -> advice.dossier().sources().choices())
              .orElse(Choices.NONE)
              .withPolicy(draft.stem());
      ServedStock.State tried;
      try {
        tried =
            new ServedStock.State(
                id,
                Optional.of(advisor.advise(workspace.load(stock.file(), choices), deadline)),
                Optional.empty());
      } catch (BadInputException refusal) {
        tried = new ServedStock.State(id, Optional.empty(), Optional.of(refusal));
      }
      effects.add(new Proposal.Effect(stock.state(), tried, true));
    }
    return new PolicyTrial(policy, workspace.vocabulary(policy), effects);
  }

  /** The advice on each stock that the policy can be applied to. */
  public List<Advice> advice() {
    return effects.stream().flatMap(effect -> effect.after().advice().stream()).toList();
  }
}
