package dev.plimsoll.value;

/**
 * Something that the reader of the advice should know.
 *
 * @param code stable, for scripts: {@code equilibrium-assumption}
 */
public record Warning(String code, String message) {}
