package dev.plimsoll.policy;

import java.util.List;

/**
 * A correction that a workspace's copy of a shipped rule file lacks, and when it bears on advice.
 *
 * @param values all of these exist
 * @param own the policy's own logic set one of these, unless there are none
 */
public record OutdatedCopy(
    String file, String release, String says, List<String> values, List<String> own) {}
