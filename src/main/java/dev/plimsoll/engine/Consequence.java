package dev.plimsoll.engine;

import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.engine.Signature.Use;
import dev.plimsoll.io.text.RuleText;
import dev.plimsoll.io.text.RuleText.Token;
import dev.plimsoll.value.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a rule's code asks of {@code advice}, as far as its tokens tell. */
final class Consequence {
  private static final Set<String> CONCLUDING = Set.of("calculate", "conclude", "adopt");
  private static final Set<String> SESSION =
      Set.of(
          "insert", "insertLogical", "update", "modify", "delete", "retract", "drools", "kcontext");

  /**
   * One call of a method of {@code advice}.
   *
   * @param method empty where {@code advice} is handed to other code
   * @param offset where the word {@code advice} ends in the rule's text
   */
  record Call(String method, List<List<Token>> arguments, int offset) {
    boolean calculates() {
      return method.equals("calculate");
    }
  }

  private final List<Call> calls = new ArrayList<>();
  private final boolean usesSession;

  Consequence(String rule) {
    List<Token> tokens = RuleText.tokens(rule);
    usesSession = tokens.stream().anyMatch(token -> SESSION.contains(token.text()));
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is("advice")) {
        boolean called =
            i + 3 < tokens.size() && tokens.get(i + 1).is(".") && tokens.get(i + 3).is("(");
        calls.add(
            new Call(
                called ? tokens.get(i + 2).text() : "",
                called ? arguments(tokens.subList(i + 4, tokens.size())) : List.of(List.of()),
                tokens.get(i).end()));
      }
    }
  }

  /** The calls that conclude one name each, in the order in which they are written. */
  List<Call> conclusions() {
    return calls.stream().filter(call -> CONCLUDING.contains(call.method())).toList();
  }

  /** What it sets and bounds, where the conditions tell what its variables may hold. */
  List<Use> uses(PatternUses conditions, boolean own) {
    List<Use> uses = new ArrayList<>();
    for (Call call : calls) {
      List<String> first = conditions.texts(call.arguments().get(0));
      switch (call.method()) {
        case "calculate", "conclude", "adopt" -> uses.add(new Use(Role.SETS, first));
        case "cap" -> uses.add(new Use(Role.BOUNDS, first));
        case "withhold" ->
            call.arguments()
                .forEach(name -> uses.add(new Use(Role.BOUNDS, conditions.texts(name))));
        case "warn" -> uses.add(prefixed(Names.WARNING, first));
        case "passOver" -> uses.add(prefixed(Names.PASSED_OVER, first));
        case "setAside" -> uses.add(new Use(Role.SETS_ASIDE, List.of(Names.ANY)));
        // Shipped rules take the findings of the economics alone.
        case "take" -> uses.add(new Use(Role.SETS, List.of(own ? Names.ANY : "economics.*")));
        case "remark", "keep" -> {}
        default -> uses.add(new Use(Role.SETS, List.of(Names.ANY)));
      }
    }
    if (usesSession) {
      uses.add(new Use(Role.USES_SESSION, List.of(Names.ANY)));
    }
    if (usesSession || new Signature(uses, false).names(Role.BOUNDS).contains(Names.ANY)) {
      uses.add(new Use(Role.SETS, List.of(Names.ANY)));
    }
    return uses;
  }

  private static Use prefixed(String prefix, List<String> words) {
    return new Use(Role.SETS, words.stream().map(word -> prefix + word).toList());
  }

  private static List<List<Token>> arguments(List<Token> afterBracket) {
    int end = 0;
    for (int depth = 0; end < afterBracket.size(); end++) {
      depth += afterBracket.get(end).nesting();
      if (depth < 0) {
        break;
      }
    }
    return PatternUses.split(afterBracket.subList(0, end), ",");
  }
}
