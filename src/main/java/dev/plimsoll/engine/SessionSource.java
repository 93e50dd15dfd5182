package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.kie.api.runtime.KieSession;

/**
 * Where a run gets its sessions, and how much it does in them.
 *
 * @param inserts hears of every fact, and says whether Drools needs to see it
 * @param trail whether sentences and formulas are written for a reader
 */
record SessionSource(Supplier<KieSession> sessions, Predicate<Fact> inserts, boolean trail) {}
