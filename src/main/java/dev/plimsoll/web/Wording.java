package dev.plimsoll.web;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.engine.Clause;
import dev.plimsoll.ledger.Approval;
import dev.plimsoll.ledger.Decision;
import dev.plimsoll.ledger.Difference;
import dev.plimsoll.ledger.StoredAdvice;
import dev.plimsoll.report.ComparisonWords;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Numbers;
import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the templates call as if it were a property of its first argument. */
@TemplateExtension
final class Wording {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private Wording() {}

  /** The text as one segment of a path, or one value of a query. */
  static String url(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  static String shown(Instant time) {
    return TIME.format(time);
  }

  static String counted(Integer count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String valueOf(Advice advice, String name) {
    return advice.shown(name).orElse("–");
  }

  static Headline headline(Advice advice) {
    return new Headline(advice);
  }

  static ComparisonWords words(Comparison comparison) {
    return new ComparisonWords(comparison);
  }

  /** Whether any figure that a preview shows differs. */
  static boolean moved(Comparison comparison) {
    return Stream.of("tac", "tier", "kobe", "effort_cut")
        .anyMatch(name -> !comparison.first().shown(name).equals(comparison.second().shown(name)));
  }

  static String sentence(Clause clause) {
    return PolicyWords.sentence(clause);
  }

  static String advisedTac(Decision.Summary summary) {
    return summary.tac().map(summary::shown).orElse("no advice");
  }

  static String advisedAbc(Decision.Summary summary) {
    return summary.abc().map(summary::shown).orElse("–");
  }

  static String approvedTac(Approval approval) {
    return (Numbers.rounded(approval.tac()) + " " + approval.unit()).strip();
  }

  /** A value before and after, with every digit if rounding would hide the change. */
  static String span(Difference.ValueChange change) {
    Function<StoredAdvice.Figure, String> rounded = StoredAdvice.Figure::shown;
    Function<StoredAdvice.Figure, String> show =
        change.before().map(rounded).equals(change.after().map(rounded))
            ? StoredAdvice.Figure::exact
            : rounded;
    return change.before().map(show).orElse("absent")
        + " → "
        + change.after().map(show).orElse("absent");
  }
}
