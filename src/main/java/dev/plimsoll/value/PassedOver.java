package dev.plimsoll.value;

/** A tier, a model or a value that the advice does without, and the reason. Rules can match it. */
public record PassedOver(String what, String because) {}
