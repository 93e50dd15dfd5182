package dev.plimsoll.engine;

import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.engine.Signature.Use;
import dev.plimsoll.io.text.RuleText;
import dev.plimsoll.io.text.RuleText.Token;
import dev.plimsoll.model.pool.Pool;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drools.base.base.ClassObjectType;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.Declaration;
import org.drools.base.rule.GroupElement;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.QueryElement;
import org.drools.base.rule.RuleConditionElement;
import org.drools.mvel.MVELConstraint;
import org.drools.mvel.accessors.ClassFieldReader;

/**
 * What a rule reads, taken from Drools' compiled patterns. Where a constraint's names cannot be
 * told, it is taken to match any.
 */
final class PatternUses {
  private static final List<String> ANY = List.of(Names.ANY);

  private final List<Use> uses = new ArrayList<>();

  /** The texts that each variable may hold, where it is bound to a name or to a part of one. */
  private final Map<String, List<String>> variables = new HashMap<>();

  PatternUses(RuleImpl rule) {
    Optional.ofNullable(rule.getParent())
        .map(PatternUses::new)
        .ifPresent(parent -> uses.addAll(parent.uses));
    read(rule.getLhs(), Role.NEEDS);
  }

  List<Use> uses() {
    return uses;
  }

  /** The texts that an expression of quotations and variables, joined by +, can come to. */
  List<String> texts(List<Token> expression) {
    List<List<Token>> choice = split(expression, "?");
    if (choice.size() > 1) {
      return choice.size() > 2
          ? ANY
          : split(choice.get(1), ":").stream().flatMap(each -> texts(each).stream()).toList();
    }
    List<String> texts = List.of("");
    for (List<Token> part : split(expression, "+")) {
      List<String> ends =
          part.size() != 1
              ? ANY
              : part.get(0)
                  .quoted()
                  .map(List::of)
                  .orElse(variables.getOrDefault(part.get(0).text(), ANY));
      texts = product(texts, "", ends);
    }
    // A variable that is bound to an owner is not the empty text where a dot follows it.
    return texts.stream().filter(text -> !text.startsWith(".")).toList();
  }

  /** Cuts tokens at each sign that is outside all brackets. */
  static List<List<Token>> split(List<Token> tokens, String sign) {
    List<List<Token>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth == 0 && tokens.get(i).is(sign)) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }

  private void read(RuleConditionElement element, Role role) {
    Role within = role == Role.NEEDS ? Role.READS : role == Role.BARRED_BY ? Role.LACKS : role;
    if (element instanceof Pattern pattern && pattern.getSource() == null) {
      read(pattern, role);
    } else if (element instanceof QueryElement) {
      uses.add(new Use(Role.READS, Object.class, ANY, List.of(), true));
    } else if (element instanceof GroupElement group && group.isNot()) {
      within = role == Role.NEEDS ? Role.BARRED_BY : Role.LACKS;
    } else if (element instanceof GroupElement group && role == Role.NEEDS && !group.isOr()) {
      within = role;
    }
    for (RuleConditionElement inner : element.getNestedElements()) {
      read(inner, within);
    }
  }

  private void read(Pattern pattern, Role role) {
    Class<?> type =
        pattern.getObjectType() instanceof ClassObjectType known
            ? known.getClassType()
            : Object.class;
    List<List<Token>> constraints =
        pattern.getConstraints().stream()
            .map(each -> each instanceof MVELConstraint mvel ? mvel.getExpression() : "?")
            .map(RuleText::tokens)
            .toList();
    if (type == Warning.class || type == PassedOver.class) {
      String prefix = type == Warning.class ? Names.WARNING : Names.PASSED_OVER;
      List<String> words =
          allowed(constraints, type == Warning.class ? "code" : "what").orElse(ANY);
      Role plain = role == Role.BARRED_BY ? Role.LACKS : role;
      uses.add(new Use(plain, type, product(List.of(prefix), "", words), List.of(), true));
    } else if (Signature.related(type, Fact.class)
        && (type == Object.class || Fact.class.getClassLoader().equals(type.getClassLoader()))) {
      List<String> names = names(constraints);
      pattern.getDeclarations().values().forEach(variable -> bind(variable, names));
      boolean given = constraints.stream().anyMatch(PatternUses::asksForGiven);
      uses.add(
          new Use(
              role(role, type, constraints, names),
              type,
              names,
              allowed(constraints, "value")
                  .filter(words -> type == Label.class && words.stream().allMatch(Names::exact))
                  .orElse(List.of()),
              Signature.related(type, Value.class) && !given));
    }
  }

  private static Role role(
      Role role, Class<?> type, List<List<Token>> constraints, List<String> names) {
    if (role != Role.BARRED_BY && role != Role.LACKS) {
      return type == Object.class ? Role.READS : role;
    }
    if (constraints.stream().anyMatch(each -> isFlag(each, "own") || isFlag(each, "byClause"))) {
      return Role.YIELDS_TO;
    }
    List<Token> only = constraints.size() == 1 ? constraints.get(0) : List.of();
    boolean ofOneName = only.size() == 3 && only.get(0).is("name") && only.get(1).is("==");
    boolean whateverItsValue =
        constraints.isEmpty() || (ofOneName && only.get(2).quoted().isPresent());
    return whateverItsValue && names.size() == 1 ? role : Role.LACKS;
  }

  private static boolean asksForGiven(List<Token> constraint) {
    return isFlag(constraint, "given") || isFlag(constraint, "imported");
  }

  private static boolean isFlag(List<Token> constraint, String field) {
    List<String> words = constraint.stream().map(Token::text).toList();
    return words.equals(List.of(field)) || words.equals(List.of(field, "==", "true"));
  }

  private List<String> names(List<List<Token>> constraints) {
    Optional<List<String>> owners = allowed(constraints, "owner");
    List<String> terms =
        allowed(constraints, "term")
            .orElse(owners.equals(Optional.of(List.of("pool"))) ? Pool.TERMS : ANY);
    List<String> names = new ArrayList<>();
    for (String owner : owners.orElse(List.of("", Names.ANY))) {
      names.addAll(owner.isEmpty() ? terms : product(List.of(owner), ".", terms));
    }
    return allowed(constraints, "name")
        .filter(each -> !each.contains(Names.ANY))
        .orElse(names)
        .stream()
        .distinct()
        .toList();
  }

  /** The texts that some constraints allow a field to be, if they limit it. */
  private Optional<List<String>> allowed(List<List<Token>> all, String field) {
    return all.stream().flatMap(each -> allowedBy(each, field).stream()).findFirst();
  }

  private Optional<List<String>> allowedBy(List<Token> constraint, String field) {
    List<List<Token>> either = split(constraint, "||");
    List<List<Token>> both = split(constraint, "&&");
    if (split(constraint, "?").size() > 1) {
      return Optional.empty();
    }
    if (either.size() > 1) {
      List<List<String>> each =
          either.stream().flatMap(part -> allowedBy(part, field).stream()).toList();
      return Optional.of(each.stream().flatMap(List::stream).toList())
          .filter(unused -> each.size() == either.size());
    }
    if (both.size() > 1) {
      return allowed(both, field);
    }
    List<List<Token>> sides = split(constraint, "==");
    int last = constraint.size() - 1;
    if (sides.size() == 1
        && last > 0
        && constraint.get(0).is("(")
        && constraint.get(last).is(")")) {
      return allowedBy(constraint.subList(1, last), field);
    }
    for (int side = 0; side < 2 && sides.size() == 2; side++) {
      if (sides.get(side).size() == 1 && sides.get(side).get(0).is(field)) {
        return Optional.of(texts(sides.get(1 - side)));
      }
    }
    return Optional.empty();
  }

  /** A variable that both sides of an "or" bind may hold what either allows. */
  private void bind(Declaration variable, List<String> names) {
    String field =
        variable.getExtractor() instanceof ClassFieldReader reader ? reader.getFieldName() : "";
    List<String> texts =
        new ArrayList<>(variables.getOrDefault(variable.getIdentifier(), List.of()));
    for (String name : names) {
      int dot = name.indexOf('.');
      boolean told = dot >= 0 || Names.exact(name);
      texts.add(
          field.equals("name")
              ? name
              : field.equals("term") && told
                  ? name.substring(dot + 1)
                  : field.equals("owner") && told
                      ? name.substring(0, Math.max(0, dot))
                      : Names.ANY);
    }
    variables.put(variable.getIdentifier(), texts);
  }

  private static List<String> product(List<String> starts, String between, List<String> ends) {
    return starts.stream()
        .flatMap(start -> ends.stream().map(end -> Names.joined(start + between, end)))
        .distinct()
        .toList();
  }
}
