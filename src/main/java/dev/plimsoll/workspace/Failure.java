package dev.plimsoll.workspace;

import dev.plimsoll.problem.BadInputException;

/** A stock or a policy that could not be used, because of something wrong with its input. */
public record Failure(String id, BadInputException refusal) {}
