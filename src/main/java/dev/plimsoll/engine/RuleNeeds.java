package dev.plimsoll.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.drools.base.definitions.rule.impl.RuleImpl;

/**
 * The facts without which a rule cannot fire. They are cached beside it, so that they are known
 * before it is loaded.
 *
 * @param patterns each must match a fact of the session
 * @param leading how many of them come before the rule can have more than one partial match
 * @param usesSession whether it reaches into its session, where it can add or find facts unseen
 */
record RuleNeeds(String rule, List<FactPattern> patterns, int leading, boolean usesSession) {
  static RuleNeeds of(RuleImpl compiled, RuleDefinition written) {
    return new RuleNeeds(
        written.name(),
        FactPattern.neededBy(compiled),
        FactPattern.neededFirstBy(compiled).size(),
        Pattern.compile("\\b(insert|insertLogical|update|modify|drools|kcontext)\\b")
            .matcher(written.consequence())
            .find());
  }

  static RuleNeeds read(DataInputStream in) throws IOException {
    return new RuleNeeds(
        CacheFormat.text(in),
        CacheFormat.list(in, FactPattern::read),
        in.readInt(),
        in.readBoolean());
  }

  void write(DataOutputStream out) throws IOException {
    CacheFormat.texts(out, rule);
    CacheFormat.list(out, patterns, pattern -> pattern.write(out));
    out.writeInt(leading);
    out.writeBoolean(usesSession);
  }

  /**
   * Whether its absence changes nothing. Rules share their first conditions, and with them the
   * order of their matches, so only a leading pattern counts.
   */
  boolean idleAmong(SeenFacts seen) {
    for (int i = 0; i < leading; i++) {
      if (!seen.mayMatch(patterns.get(i))) {
        return true;
      }
    }
    return false;
  }
}
