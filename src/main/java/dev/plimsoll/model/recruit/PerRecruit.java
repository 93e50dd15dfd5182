package dev.plimsoll.model.recruit;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.pool.Pool;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Species;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Per-recruit reference points for one species, or for each of several and their pool. */
public final class PerRecruit implements Model {
  private static final double USUAL_PERCENTAGE = 40;

  /** One species' part in a pooled curve. */
  private record Member(Species species, LifeHistory life, double weight, double efficiency) {}

  @Override
  public String name() {
    return "per_recruit";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number(
            "percentage",
            Range.between(1, 99),
            "The percentage of unfished spawners that f_40 leaves; 40 by default"));
  }

  @Override
  public void check(Task task) {
    Stock stock = task.stock();
    List<String> prefixes =
        stock.species().isEmpty()
            ? List.of("")
            : stock.species().stream().map(s -> s.name() + ".").toList();
    if (prefixes.stream().noneMatch(prefix -> LifeHistory.missing(stock, prefix).isEmpty())) {
      throw new BadInputException(
          task.request().where(),
          "per_recruit needs a life history, and there is no "
              + LifeHistory.missing(stock, prefixes.get(0)).stream()
                  .map(term -> prefixes.get(0) + term)
                  .collect(Collectors.joining(", "))
              + ".",
          "Add them under biology, or remove the model.");
    }
  }

  @Override
  public void run(Task task, Findings findings) {
    Stock stock = task.stock();
    double percentage = task.request().number("percentage").orElse(USUAL_PERCENTAGE);
    findings.number("percentage", percentage);
    if (stock.species().isEmpty()) {
      Curves curves = LifeHistory.of(stock, "").curves();
      findings.restOn(evidence(stock, ""));
      report(name(), curves, percentage, findings);
      findings.keep(
          curves.table(
              "per_recruit.curves",
              stock.name(),
              curves.reach(stock.values().number("f").orElse(0))));
      return;
    }

    List<Member> members = members(stock, findings);
    Curves pooled =
        new Curves(
            pool(members, LifeHistory::yieldPerRecruit),
            pool(members, LifeHistory::spawnersPerRecruit));
    double reach = pooled.reach(new Pool(stock).mortality());
    List<String> allEvidence = new ArrayList<>();
    for (Member member : members) {
      String id = member.species().name();
      Findings own = findings.of(id);
      own.restOn(evidence(stock, id + "."));
      report(id, member.life().curves(), percentage, own);
      // Against the pool's F, so that one axis serves all.
      Curves seen =
          new Curves(
              f -> member.life().yieldPerRecruit(member.efficiency() * f),
              f -> member.life().spawnersPerRecruit(member.efficiency() * f));
      findings.keep(seen.table("per_recruit.curves." + id, member.species().title(), reach));
      allEvidence.addAll(evidence(stock, id + "."));
      allEvidence.addAll(List.of(id + ".weight", id + ".efficiency"));
    }
    findings.restOn(allEvidence);
    report(name(), pooled, percentage, findings);
    findings.keep(pooled.table("per_recruit.curves", "Pooled", reach));
  }

  private static List<Member> members(Stock stock, Findings findings) {
    Pool pool = new Pool(stock);
    List<Member> members = new ArrayList<>();
    for (Species species : stock.species()) {
      String prefix = species.name() + ".";
      List<String> missing = LifeHistory.missing(stock, prefix);
      if (missing.isEmpty()) {
        members.add(
            new Member(
                species,
                LifeHistory.of(stock, prefix),
                pool.weight(species),
                pool.efficiency(species)));
      } else {
        findings
            .of(species.name())
            .absent(
                "spawners", "left out of the pooled curves, with no " + String.join(", ", missing));
      }
    }
    // By id, so that the order of the stock file changes no digit.
    members.sort(Comparator.comparing(member -> member.species().name()));
    return members;
  }

  /** Σ weight × curve(efficiency × F). */
  private static DoubleUnaryOperator pool(
      List<Member> members, ToDoubleBiFunction<LifeHistory, Double> curve) {
    return f ->
        members.stream()
            .mapToDouble(m -> m.weight() * curve.applyAsDouble(m.life(), m.efficiency() * f))
            .sum();
  }

  private static void report(String owner, Curves curves, double percentage, Findings findings) {
    curves.reportYield(findings);
    curves.reportSpawners("f_40", percentage, findings);
    if (curves.spawners().applyAsDouble(0) > 0) {
      findings.offer(new Spawners(owner + ".spawners", curves, findings.origin()));
    }
  }

  private static List<String> evidence(Stock stock, String prefix) {
    return Stream.concat(
            LifeHistory.TERMS.stream().map(term -> prefix + term),
            stock.byAge(prefix + "maturity").map(Series::name).stream())
        .toList();
  }
}
