package dev.plimsoll.engine;

import dev.plimsoll.value.Quantity;

/**
 * One part of an allocation.
 *
 * @param depth 0 for a part of the TAC or the ABC itself, 1 for a part of such a part
 * @param weight named {@code ID.tac} or {@code ID.abc}
 */
public record Portion(String title, int depth, Quantity weight) {}
