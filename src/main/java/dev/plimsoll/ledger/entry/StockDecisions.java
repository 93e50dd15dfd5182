package dev.plimsoll.ledger.entry;

import java.util.Optional;

/**
 * Where one stock stands in the ledger.
 *
 * @param latest the decision recorded last
 * @param approved the decision whose approval is in force, for the latest year that has one
 */
public record StockDecisions(DecisionStatus latest, Optional<DecisionStatus> approved) {}
