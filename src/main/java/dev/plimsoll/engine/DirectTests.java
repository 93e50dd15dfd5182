package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.drools.base.base.ClassObjectType;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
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

  private static final java.util.regex.Pattern WORD =
      java.util.regex.Pattern.compile("\\s*(name|term|owner)\\s*==\\s*\"([\\w.-]*)\"\\s*");

  private DirectTests() {}

  static void install(RuleConditionElement element) {
    if (element instanceof Pattern pattern) {
      boolean ofFacts =
          pattern.getObjectType() instanceof ClassObjectType type
              && Fact.class.isAssignableFrom(type.getClassType());
      for (Constraint constraint : pattern.getConstraints()) {
        if (constraint instanceof MVELConstraint written) {
          install(written, ofFacts ? test(written.getExpression().strip()) : Optional.empty());
        }
      }
    }
    element.getNestedElements().forEach(DirectTests::install);
  }

  private static void install(MVELConstraint constraint, Optional<Predicate<Fact>> same) {
    if (same.isEmpty()) {
      UNCOUNTED.setVolatile(constraint, true);
      return;
    }
    Predicate<Fact> test = same.get();
    ConditionEvaluator direct = (handle, resolver, tuple) -> test.test((Fact) handle.getObject());
    EVALUATOR.setVolatile(constraint, direct);
    COMPILED.setVolatile(constraint, true);
  }

  /** The test that a constraint amounts to, if any. Drools writes {@code in} out with "or". */
  private static Optional<Predicate<Fact>> test(String expression) {
    Set<String> fields = new HashSet<>();
    Set<String> words = new HashSet<>();
    for (String part : expression.split("\\|\\|", -1)) {
      Matcher equality = WORD.matcher(part);
      fields.add(equality.matches() ? equality.group(1) : part.replace(" == true", ""));
      words.add(equality.matches() ? equality.group(2) : "");
    }
    // Nearly all facts are quantities, and a call on a known class is much the cheaper.
    return switch (fields.size() == 1 ? fields.iterator().next() : "") {
      case "name" ->
          Optional.of(
              fact ->
                  words.contains(fact instanceof Quantity number ? number.name() : fact.name()));
      case "term" -> Optional.of(fact -> words.contains(fact.term()));
      case "owner" -> Optional.of(fact -> words.contains(fact.owner()));
      case "given" -> Optional.of(Fact::given);
      case "imported" -> Optional.of(Fact::imported);
      case "own" -> Optional.of(Fact::own);
      default -> Optional.empty();
    };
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
