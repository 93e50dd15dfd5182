package dev.plimsoll.web.view;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.value.Term;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form of what may be changed for one stock, and the advice before and after. */
public final class WhatIf {
  private static final List<List<String>> ANSWERS =
      List.of(
          List.of("TAC", "tac"),
          List.of("ABC", "abc"),
          List.of("OFL", "ofl"),
          List.of("F at the ABC", "f_abc"),
          List.of("Tier", "tier"),
          List.of("Kobe sector", "kobe"),
          List.of("Effort target", "effort_target"),
          List.of("Effort cut", "effort_cut"));

  private final Advice advice;
  private final Function<String, Optional<String>> sent;

  /** One value in both pieces of advice. */
  public record Pair(String label, String before, String after) {
    public boolean changed() {
      return !before.equals(after);
    }
  }

  /** Takes what was sent for each input's key, if anything was. */
  public WhatIf(Advice advice, Function<String, Optional<String>> sent) {
    this.advice = advice;
    this.sent = sent;
  }

  /** First what the TAC rests on, then all else that could be given. */
  public List<Field.Group> groups() {
    Set<String> behind = new HashSet<>();
    Stream.of("tac", "abc").forEach(name -> gather(name, behind));
    Map<Boolean, List<Field>> estimates =
        estimates().collect(Collectors.partitioningBy(field -> behind.contains(field.name())));
    Map<Boolean, List<Field>> parameters =
        parameters()
            .collect(
                Collectors.partitioningBy(
                    field ->
                        behind.contains(field.name()) || field.name().equals("management_buffer")));
    return Stream.of(
            new Field.Group(
                "Parameters behind the TAC", parameters.getOrDefault(true, List.of()), true),
            new Field.Group(
                "Estimates behind the TAC", estimates.getOrDefault(true, List.of()), true),
            new Field.Group("Other parameters", parameters.getOrDefault(false, List.of()), false),
            new Field.Group("Other estimates", estimates.getOrDefault(false, List.of()), false))
        .filter(group -> !group.fields().isEmpty())
        .toList();
  }

  /** What was changed, as {@code --set} would take it. */
  public Map<String, String> changes() {
    Map<String, String> changes = new LinkedHashMap<>();
    Stream.concat(parameters(), estimates())
        .filter(Field::changed)
        .forEach(field -> changes.put(field.name(), field.typed()));
    return changes;
  }

  public static List<Pair> pairs(Comparison comparison) {
    return ANSWERS.stream()
        .filter(
            answer ->
                comparison.first().values().has(answer.get(1))
                    || comparison.second().values().has(answer.get(1)))
        .map(
            answer ->
                new Pair(
                    answer.get(0),
                    comparison.first().shown(answer.get(1)).orElse("none"),
                    comparison.second().shown(answer.get(1)).orElse("none")))
        .toList();
  }

  private Stream<Field> parameters() {
    return advice.policy().parameters().values().stream()
        .filter(parameter -> !parameter.locked())
        .map(parameter -> field(parameter.name(), parameter.term()));
  }

  private Stream<Field> estimates() {
    List<Term> terms =
        advice.dossier().vocabulary().terms().stream()
            .filter(term -> term.estimate() && term.kind() != Term.Kind.BY_AGE)
            .filter(term -> !advice.policy().parameters().containsKey(term.name()))
            .map(advice.policy()::asWritten)
            .toList();
    Stream<Field> ofSpecies =
        advice.stock().species().stream()
            .flatMap(
                species ->
                    terms.stream().map(term -> field(species.name() + "." + term.name(), term)))
            .filter(field -> advice.values().has(field.name()));
    return Stream.concat(terms.stream().map(term -> field(term.name(), term)), ofSpecies);
  }

  /**
   * An empty input leaves the value alone, so that a model's digits are never rounded by a form.
   */
  private Field field(String name, Term term) {
    String key = "set." + name;
    String note =
        advice
            .shown(name)
            .map(shown -> "now " + shown)
            .orElse(advice.stock().units().resolve(term.unit()));
    return new Field(key, name, term, note, "", sent.apply(key).orElse("").strip());
  }

  private void gather(String name, Set<String> names) {
    if (names.add(name)) {
      advice
          .fact(name)
          .ifPresent(fact -> fact.origin().inputs().forEach(input -> gather(input, names)));
    }
  }
}
