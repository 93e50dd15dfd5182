package dev.plimsoll.model;

import dev.plimsoll.stock.History;
import java.util.List;

/** The span and the total of a stock's catches. */
public final class DataSummary {
  private DataSummary() {}

  public static Findings of(History history) {
    Findings findings = new Findings("data");
    findings.restOn(List.of(History.CATCH));
    history
        .catches()
        .ifPresent(
            catches -> {
              findings.number("first_year", catches.first());
              findings.number("last_year", catches.last());
              findings.number("total_catch", catches.sum());
            });
    return findings;
  }
}
