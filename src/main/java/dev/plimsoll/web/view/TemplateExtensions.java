package dev.plimsoll.web.view;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.report.AllocationTable;
import dev.plimsoll.report.ComparisonWords;
import dev.plimsoll.report.Glossary;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Numbers;
import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the templates call as if it were a property of its first argument. */
@TemplateExtension
public final class TemplateExtensions {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private TemplateExtensions() {}

  /** The text as one segment of a path, or one value of a query. */
  public static String url(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  static String shown(Instant time) {
    return TIME.format(time);
  }

  /** Keeps each quotation in right-to-left letters from changing places with its neighbours. */
  static String quotesApart(String text) {
    return QUOTED
        .matcher(text)
        .replaceAll(
            quoted ->
                Bidi.requiresBidi(quoted.group().toCharArray(), 0, quoted.group().length())
                    ? "\"\u2068$1\u2069\""
                    : "$0");
  }

  /** What an answer's label stands for, or the empty text. */
  static String spelledOut(Headline.Item item) {
    return Glossary.spelledOut(item.label())
        .filter(words -> item.text().matches("\\d.*"))
        .orElse("");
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

  static String sentence(RuleDefinition rule) {
    return PolicyWords.sentence(rule);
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

  static List<List<String>> parts(StoredAdvice advice) {
    return AllocationTable.rows(advice);
  }

  static List<List<String>> parts(Advice advice) {
    return AllocationTable.rows(advice);
  }
}
