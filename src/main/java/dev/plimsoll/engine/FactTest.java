package dev.plimsoll.engine;

import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.Declaration;
import org.drools.base.rule.GroupElement;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.drools.base.rule.constraint.Constraint;
import org.drools.mvel.MVELConstraint;
import org.drools.mvel.accessors.ClassFieldReader;

/** A constraint that a fact's name, a part of it, or its sort of origin is one of some words. */
record FactTest(Field field, Set<String> words) {
  enum Field {
    NAME,
    TERM,
    OWNER,
    GIVEN,
    IMPORTED
  }

  private static final java.util.regex.Pattern WORD =
      java.util.regex.Pattern.compile("\\s*(name|term|owner)\\s*==\\s*\"([\\w.-]*)\"\\s*");
  private static final java.util.regex.Pattern YES_OR_NO =
      java.util.regex.Pattern.compile("\\s*(given|imported)\\s*(?:==\\s*(true|false))?\\s*");
  private static final java.util.regex.Pattern VARIABLE =
      java.util.regex.Pattern.compile("\\s*(name|term|owner)\\s*==\\s*\\$\\w+\\s*");
  private static final Set<String> TYPES =
      Stream.of(Value.class, Quantity.class, Label.class, Flag.class, Series.class)
          .map(Class::getName)
          .collect(Collectors.toSet());

  /** The test that a constraint amounts to, if any. Drools writes {@code in} out with "or". */
  static Optional<FactTest> equalTo(Pattern pattern, Constraint constraint) {
    Optional<String> expression = expression(pattern, constraint);
    if (expression.isEmpty()) {
      return Optional.empty();
    }
    Matcher flag = YES_OR_NO.matcher(expression.get());
    if (flag.matches()) {
      return Optional.of(
          new FactTest(
              field(flag.group(1)),
              new HashSet<>(Set.of(Objects.requireNonNullElse(flag.group(2), "true")))));
    }
    Set<String> fields = new HashSet<>();
    Set<String> words = new HashSet<>();
    for (String part : expression.get().split("\\|\\|", -1)) {
      Matcher equality = WORD.matcher(part);
      if (!equality.matches()) {
        return Optional.empty();
      }
      fields.add(equality.group(1));
      words.add(equality.group(2));
    }
    return fields.size() == 1
        ? Optional.of(new FactTest(field(fields.iterator().next()), words))
        : Optional.empty();
  }

  /** The same; or, for {@code name == $x}, the words that an earlier condition allows $x to be. */
  static Optional<FactTest> impliedBy(Pattern pattern, Constraint constraint, RuleImpl rule) {
    Matcher join = VARIABLE.matcher(expression(pattern, constraint).orElse(""));
    if (!join.matches() || constraint.getRequiredDeclarations().length != 1) {
      return equalTo(pattern, constraint);
    }
    Declaration variable = constraint.getRequiredDeclarations()[0];
    if (!(variable.getExtractor() instanceof ClassFieldReader reader)
        || variable.getPattern() == null
        || hasAlternatives(rule.getLhs())) {
      return Optional.empty();
    }
    return variable.getPattern().getConstraints().stream()
        .flatMap(each -> equalTo(variable.getPattern(), each).stream())
        .filter(test -> test.field.name().toLowerCase(Locale.ROOT).equals(reader.getFieldName()))
        .findFirst()
        .map(test -> new FactTest(field(join.group(1)), test.words));
  }

  static FactTest read(DataInputStream in) throws IOException {
    return new FactTest(
        Field.values()[in.readByte()], new HashSet<>(CacheFormat.list(in, CacheFormat::text)));
  }

  void write(DataOutputStream out) throws IOException {
    out.writeByte(List.of(Field.values()).indexOf(field));
    CacheFormat.list(out, words, word -> CacheFormat.texts(out, word));
  }

  boolean holdsFor(Fact fact) {
    // Nearly all facts are quantities, and a call on a known class is much the cheaper.
    return words.contains(
        switch (field) {
          case NAME -> fact instanceof Quantity number ? number.name() : fact.name();
          case TERM -> fact instanceof Quantity number ? number.term() : fact.term();
          case OWNER -> fact.owner();
          case GIVEN -> String.valueOf(fact.given());
          case IMPORTED -> String.valueOf(fact.imported());
        });
  }

  private static Optional<String> expression(Pattern pattern, Constraint constraint) {
    return constraint instanceof MVELConstraint written
            && TYPES.contains(pattern.getObjectType().getClassName())
        ? Optional.of(written.getExpression())
        : Optional.empty();
  }

  private static Field field(String written) {
    return Field.valueOf(written.toUpperCase(Locale.ROOT));
  }

  /** Each side of an "or" may bind a variable in its own way. */
  private static boolean hasAlternatives(RuleConditionElement element) {
    return (element instanceof GroupElement group && group.isOr())
        || element.getNestedElements().stream().anyMatch(FactTest::hasAlternatives);
  }
}
