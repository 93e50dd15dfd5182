package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Every policy of a workspace, read at one time, so that no later edit reaches any of them.
 *
 * @param failures the policies that could not be read
 */
public record PolicySet(
    Workspace workspace,
    Optional<Document> vocabulary,
    Map<String, Policy> policies,
    List<Failure> failures) {

  /**
   * Reads them all.
   *
   * @param drafts texts that stand in for the files of their names
   */
  public static PolicySet read(Path root, List<Document> drafts) {
    Optional<Document> vocabulary =
        drafts.stream()
            .filter(draft -> draft.name().equals(Workspace.VOCABULARY_FILE))
            .findFirst()
            .or(() -> new FencedFile(root, Workspace.VOCABULARY_FILE).read());
    Workspace workspace =
        Workspace.fenced(root, Stream.concat(drafts.stream(), vocabulary.stream()).toList());
    Set<String> names = new TreeSet<>(workspace.policyNames());
    drafts.stream()
        .filter(draft -> draft.name().matches("policies/[^/]+"))
        .forEach(draft -> names.add(draft.stem()));
    Map<String, Policy> policies = new TreeMap<>();
    List<Failure> failures = new ArrayList<>();
    for (String name : names) {
      try {
        policies.put(name, workspace.policy(name));
      } catch (BadInputException refusal) {
        failures.add(new Failure(name, refusal));
      }
    }
    return new PolicySet(
        workspace, vocabulary, Collections.unmodifiableMap(policies), List.copyOf(failures));
  }

  public Optional<Policy> policy(String name) {
    return Optional.ofNullable(policies.get(name));
  }

  /** Why a policy of this set cannot be read or compiled, if it cannot. */
  public Optional<BadInputException> fault(String name, Advisor advisor) {
    try {
      policy(name)
          .ifPresent(policy -> advisor.rules(policy).checkNames(workspace.vocabulary(policy)));
    } catch (BadInputException refusal) {
      return Optional.of(refusal);
    }
    return failures.stream()
        .filter(each -> each.id().equals(name))
        .map(Failure::refusal)
        .findFirst();
  }

  /** The first fault of a policy that worked in an earlier set. Deleting a policy is no fault. */
  public Optional<BadInputException> brokenSince(PolicySet earlier, Advisor advisor) {
    return earlier.policies.keySet().stream()
        .filter(name -> !texts(name).equals(earlier.texts(name)))
        .flatMap(
            name ->
                fault(name, advisor)
                    .filter(fault -> earlier.fault(name, advisor).isEmpty())
                    .stream())
        .findFirst();
  }

  /** The same policies, in a workspace that reads stocks and their data afresh. */
  PolicySet reopened() {
    Set<Document> texts = new LinkedHashSet<>();
    policies.keySet().forEach(name -> texts.addAll(texts(name)));
    if (vocabulary.isEmpty()
        && new FencedFile(workspace.root(), Workspace.VOCABULARY_FILE).exists()) {
      texts.add(new Document(Workspace.VOCABULARY_FILE, ""));
    }
    return read(workspace.root(), List.copyOf(texts));
  }

  /** Every text that a policy is made from. */
  List<Document> texts(String name) {
    return policy(name).stream()
        .flatMap(
            policy ->
                Stream.of(policy.lineage().stream(), policy.rules().stream(), vocabulary.stream()))
        .flatMap(Function.identity())
        .toList();
  }
}
