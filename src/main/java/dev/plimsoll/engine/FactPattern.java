package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.base.ClassObjectType;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.GroupElement;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;

/**
 * What a condition asks of a fact's type and name. A fact that fails this cannot match the
 * condition, whatever its value.
 */
record FactPattern(Class<?> type, List<FactTest> tests) {
  /** Every pattern of a compiled rule, the negated and the collected too. */
  static List<FactPattern> watchedBy(RuleImpl rule) {
    return within(rule.getLhs()).stream().map(pattern -> of(pattern, rule)).toList();
  }

  /** The patterns that must each match a fact of the session for a compiled rule to fire. */
  static List<FactPattern> neededBy(RuleImpl rule) {
    return needed(rule.getLhs(), rule).filter(FactPattern::isOfFacts).toList();
  }

  /** The first of those, up to and with the first condition that several facts may match. */
  static List<FactPattern> neededFirstBy(RuleImpl rule) {
    List<FactPattern> first = new ArrayList<>();
    List<RuleConditionElement> conditions =
        rule.getLhs().isAnd() ? rule.getLhs().getChildren() : List.of();
    for (RuleConditionElement condition : conditions) {
      List<FactPattern> own = needed(condition, rule).filter(FactPattern::isOfFacts).toList();
      boolean filters =
          condition instanceof GroupElement group && (group.isNot() || group.isExists());
      if (filters || condition instanceof Pattern) {
        first.addAll(own);
      }
      if (!filters
          && !(condition instanceof Pattern && own.size() == 1 && own.get(0).isOfOneName())) {
        break;
      }
    }
    return first;
  }

  static FactPattern read(DataInputStream in) throws IOException {
    try {
      return new FactPattern(
          Class.forName(CacheFormat.text(in), false, Fact.class.getClassLoader()),
          CacheFormat.list(in, FactTest::read));
    } catch (ClassNotFoundException stale) {
      throw new IOException(stale);
    }
  }

  void write(DataOutputStream out) throws IOException {
    CacheFormat.texts(out, type.getName());
    CacheFormat.list(out, tests, test -> test.write(out));
  }

  /** Drools' patterns in a part of a rule, at any depth. */
  static List<Pattern> within(RuleConditionElement element) {
    List<Pattern> found = new ArrayList<>();
    if (element instanceof Pattern pattern) {
      found.add(pattern);
    }
    element.getNestedElements().forEach(inner -> found.addAll(within(inner)));
    return found;
  }

  boolean admits(Fact fact) {
    return type.isInstance(fact) && tests.stream().allMatch(test -> test.holdsFor(fact));
  }

  /** Whether its type is one of Plimsoll's facts, and not one that a rule file declares. */
  private boolean isOfFacts() {
    return Fact.class.isAssignableFrom(type)
        && Fact.class.getClassLoader().equals(type.getClassLoader());
  }

  private boolean isOfOneName() {
    return tests.stream()
        .anyMatch(test -> test.field() == FactTest.Field.NAME && test.words().size() == 1);
  }

  private static Stream<FactPattern> needed(RuleConditionElement element, RuleImpl rule) {
    if (element instanceof GroupElement group && (group.isAnd() || group.isExists())) {
      return group.getChildren().stream().flatMap(child -> needed(child, rule));
    }
    return element instanceof Pattern pattern && pattern.getSource() == null
        ? Stream.of(of(pattern, rule))
        : Stream.empty();
  }

  private static FactPattern of(Pattern pattern, RuleImpl rule) {
    return new FactPattern(
        pattern.getObjectType() instanceof ClassObjectType type
            ? type.getClassType()
            : Object.class,
        pattern.getConstraints().stream()
            .flatMap(constraint -> FactTest.impliedBy(pattern, constraint, rule).stream())
            .toList());
  }
}
