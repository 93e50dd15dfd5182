package dev.plimsoll.advice;

import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
import dev.plimsoll.value.FormulaText;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What decided the TAC, in the words of the rules that did.
 *
 * <p>The trail is followed back from the TAC. A step whose result is one that an earlier step had
 * decided changed nothing, and is passed. A step that picked an estimate, a parameter or a given
 * figure bound, and ends the search. A step that worked on an earlier decision, as a buffer does,
 * is told after that one.
 */
public final class Reason {
  /** The stages that decide a catch. The earlier ones describe the stock. */
  private static final Set<Stage> DECIDING =
      EnumSet.of(Stage.ANY, Stage.TIER, Stage.ABC, Stage.CEILING, Stage.TAC, Stage.CLAUSE);

  /** The rates of which a catch is only the translation. */
  private static final Set<String> RATES = Set.of("f_abc", "u_abc");

  /** First words that are surely no proper name, and so lose their capital within a sentence. */
  private static final Pattern COMMON_START =
      Pattern.compile(
          "(The|An?|At|In|With|That|This|There|No|It|Of|For|On|So|Biomass|Depletion"
              + "|After|Under|Over|Above|Below|When|Since|Because|If|As|By|From|Setting) .*");

  private static final double SAME = 1e-12;

  private final Advice advice;
  private final Set<String> met = new HashSet<>();

  private Reason(Advice advice) {
    this.advice = advice;
  }

  /** One sentence; empty if there is no TAC. */
  public static Optional<String> of(Advice advice) {
    Reason reason = new Reason(advice);
    return reason.quantity("tac").map(tac -> joined(reason.behind(tac)));
  }

  /** The sentences that account for a value, the earliest first. */
  private List<String> behind(Quantity value) {
    met.add(value.name());
    Optional<Step> step = advice.stepOf(value.name());
    if (step.isEmpty()) {
      return List.of("The TAC is " + given(value));
    }
    List<Quantity> operands = operands(value);
    List<Quantity> alike = operands.stream().filter(each -> sameUnit(each, value)).toList();
    List<Quantity> equal =
        alike.stream().filter(each -> Numbers.agree(each.value(), value.value(), SAME)).toList();
    Optional<Quantity> handedOn = lastDecided(equal.stream());
    if (handedOn.isPresent()) {
      return behind(handedOn.get());
    }
    List<String> sentences = new ArrayList<>();
    if (equal.isEmpty()) {
      // Two numbers with no unit need not be of one kind.
      boolean measured = !advice.notation().unit(value.name()).isEmpty();
      lastDecided(rates(value))
          .or(() -> lastDecided(alike.stream()).filter(unused -> measured))
          .ifPresent(earlier -> sentences.addAll(behind(earlier)));
    }
    sentences.add(
        step.get().says().isBlank()
            ? "The rule \"%s\" gives %s."
                .formatted(step.get().rule().name(), advice.notation().show(value))
            : step.get().says());
    equal.stream()
        .filter(each -> each.given() && each.name().equals("abc"))
        .findFirst()
        .ifPresent(abc -> sentences.add("The ABC is " + given(abc)));
    return sentences.stream().distinct().toList();
  }

  private String given(Quantity value) {
    return "given as " + advice.notation().show(value) + ", and was not calculated.";
  }

  /** What its formula names, or with no formula, what its rule matched. */
  private List<Quantity> operands(Quantity value) {
    Origin origin = value.origin();
    return (origin.formula().isEmpty() ? origin.inputs() : FormulaText.names(origin.formula()))
        .stream().flatMap(name -> quantity(name).stream()).toList();
  }

  private Stream<Quantity> rates(Quantity value) {
    return value.origin().inputs().stream()
        .filter(RATES::contains)
        .flatMap(name -> quantity(name).stream());
  }

  private Optional<Quantity> lastDecided(Stream<Quantity> values) {
    return values
        .filter(value -> !met.contains(value.name()) && turn(value) >= 0)
        .max(Comparator.comparingInt(this::turn));
  }

  /** The place in the trail of the step that decided a value, or -1 if none did. */
  private int turn(Quantity value) {
    return advice
        .stepOf(value.name())
        .filter(step -> DECIDING.contains(step.rule().stage()))
        .map(advice.trace()::indexOf)
        .orElse(-1);
  }

  private boolean sameUnit(Quantity one, Quantity other) {
    return advice.notation().unit(one.name()).equals(advice.notation().unit(other.name()));
  }

  private Optional<Quantity> quantity(String name) {
    return advice.values().get(name).filter(Quantity.class::isInstance).map(Quantity.class::cast);
  }

  private static String joined(List<String> sentences) {
    List<String> parts = new ArrayList<>();
    for (String sentence : sentences) {
      String bare = sentence.strip().replaceFirst("\\.$", "");
      parts.add(
          !parts.isEmpty() && COMMON_START.matcher(bare).matches()
              ? bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1)
              : bare);
    }
    return String.join("; ", parts) + ".";
  }
}
