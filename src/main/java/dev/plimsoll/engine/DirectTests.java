package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Optional;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.constraint.Constraint;
import org.drools.mvel.ConditionEvaluator;
import org.drools.mvel.MVELConstraint;

/**
 * Spares Drools needless work on a rule's conditions, without changing what they match. A
 * constraint such as {@code name in ("a", "b")} looks in a set, where Drools would compile it with
 * MVEL at its first use and then interpret it for every fact. Drools has no public way to give a
 * constraint an evaluator, so this sets the fields that its own compiler to bytecode would.
 */
final class DirectTests {
  private static final VarHandle EVALUATOR = field("conditionEvaluator", ConditionEvaluator.class);
  private static final VarHandle COMPILED = field("jitted", boolean.class);

  /** Unless this is set, all threads count a constraint's uses in one place, and wait on it. */
  private static final VarHandle UNCOUNTED = field("isDynamic", boolean.class);

  private DirectTests() {}

  static void install(RuleImpl rule) {
    for (Pattern pattern : FactPattern.within(rule.getLhs())) {
      for (Constraint constraint : List.copyOf(pattern.getConstraints())) {
        if (constraint instanceof MVELConstraint written) {
          install(rule, pattern, written);
        }
      }
    }
  }

  private static void install(RuleImpl rule, Pattern pattern, MVELConstraint constraint) {
    Optional<FactTest> same = FactTest.equalTo(pattern, constraint);
    if (same.isEmpty()) {
      UNCOUNTED.setVolatile(constraint, true);
      // Without it, every new value would wake each rule that has "not Value( name == $name )".
      FactTest.impliedBy(pattern, constraint, rule)
          .ifPresent(test -> pattern.addConstraint(new FactFilter(test)));
      return;
    }
    FactTest test = same.get();
    ConditionEvaluator direct =
        (handle, resolver, tuple) -> test.holdsFor((Fact) handle.getObject());
    EVALUATOR.setVolatile(constraint, direct);
    COMPILED.setVolatile(constraint, true);
  }

  private static VarHandle field(String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(MVELConstraint.class, MethodHandles.lookup())
          .findVarHandle(MVELConstraint.class, name, type);
    } catch (ReflectiveOperationException changed) {
      throw new LinkageError("this release of Drools has no field " + name, changed);
    }
  }
}
