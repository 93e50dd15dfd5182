package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.value.Document;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a ledger adds to a sheet.
 *
 * @param standing the decision's id and what has become of it. It holds no text of a user's.
 * @param recorded the day on which this advice was recorded
 * @param years for each year, the decision whose approval is in force, or else the last
 */
public record OnRecord(String standing, Optional<LocalDate> recorded, Map<Integer, Year> years) {
  /** For a sheet made with no ledger at hand. */
  public static final OnRecord UNKNOWN =
      new OnRecord("Not checked against a ledger", Optional.empty(), Map.of());

  /** For advice of which the ledger holds nothing. */
  public static final OnRecord DRAFT =
      new OnRecord("Draft, not recorded", Optional.empty(), Map.of());

  /** One year's decision, and the TAC that was approved on it. */
  public record Year(long decision, Decision.Summary advised, Optional<Double> approved) {}

  /** Finds the decision that holds this very advice, and the stock's other years. */
  public static OnRecord in(Ledger ledger, Advice advice) {
    List<DecisionStatus> newestFirst =
        ledger
            .decisions(DecisionFilter.newest(DecisionFilter.MOST).ofStock(advice.stock().id()))
            .items();
    Map<Integer, Year> years = new HashMap<>();
    for (DecisionStatus each : newestFirst) {
      Decision decision = each.decision();
      Year year = new Year(decision.id(), decision.summary(), each.inForce().map(Approval::tac));
      decision
          .summary()
          .year()
          .ifPresent(
              key ->
                  years.merge(
                      key, year, (newer, older) -> older.approved().isPresent() ? older : newer));
    }
    String hash = new Document("advice", RecordJson.of(advice)).hash();
    List<DecisionStatus> same =
        newestFirst.stream().filter(each -> each.decision().advice().equals(hash)).toList();
    Optional<DecisionStatus> own =
        same.stream()
            .filter(each -> each.inForce().isPresent())
            .findFirst()
            .or(() -> same.stream().findFirst());
    return new OnRecord(
        own.map(OnRecord::standing).orElse(DRAFT.standing()),
        own.map(each -> LocalDate.ofInstant(each.decision().stamp().at(), ZoneOffset.UTC)),
        Map.copyOf(years));
  }

  private static String standing(DecisionStatus status) {
    return "Decision "
        + status.decision().id()
        + switch (status.status()) {
          case "advised" -> ", not yet approved";
          case "withdrawn" -> ", approval withdrawn";
          case "approved" ->
              status.inForce().map(Approval::tac).equals(status.decision().summary().tac())
                  ? ", approved"
                  : ", approved with another TAC than advised";
          default -> ", " + status.status();
        };
  }
}
