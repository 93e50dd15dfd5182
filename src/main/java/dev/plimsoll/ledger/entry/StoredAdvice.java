package dev.plimsoll.ledger.entry;

import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The advice of a decision, read from the JSON that was stored. No rule is run. */
public final class StoredAdvice {
  /**
   * A value as it was then.
   *
   * @param content a {@code Double}, a {@code String} or a {@code Boolean}
   * @param from its origin, such as {@code policy: policies/common.yaml:28}
   */
  public record Figure(String name, Object content, String unit, String from) {
    /** The kind of its origin: stock, data, assessment, ledger, policy, override, model or rule. */
    public String kind() {
      return from.split(":", 2)[0];
    }

    /** As people read it. A number of four whole digits and no unit is most likely a year. */
    public String shown() {
      return content instanceof Double number && !(unit.isEmpty() && exact().matches("\\d{4}"))
          ? (Numbers.rounded(number) + " " + unit).strip()
          : exact();
    }

    /** With every digit. */
    public String exact() {
      return ((content instanceof Double number ? Numbers.plain(number) : content) + " " + unit)
          .strip();
    }

    /** Whether both are the same, with numbers that differ by at most that share of their size. */
    public boolean agreesWith(Figure other, double tolerance) {
      return unit.equals(other.unit)
          && ((content instanceof Double one && other.content instanceof Double another)
              ? Numbers.agree(one, another, tolerance)
              : content.equals(other.content));
    }
  }

  /** A part of the TAC or the ABC, by the name of its value. */
  public record Part(String value, String title, int depth) {}

  /** A firing, with the names of what it matched and concluded. */
  public record Firing(
      String rule, String says, String formula, Set<String> inputs, Set<String> outputs) {}

  /**
   * A value that was put in the place of the policy's or the stock's own.
   *
   * @param from where it was set, such as {@code stocks/kilka.yaml:9}
   */
  public record Replacement(
      String name, Optional<Figure> value, Optional<Figure> replaced, String from) {
    /** Whether it is last year's approved figure, which nobody set. */
    public boolean carried() {
      return from.startsWith("ledger: ");
    }
  }

  private final String json;
  private final JsonObject advice;
  private final Map<String, Figure> values = new LinkedHashMap<>();
  private final List<Firing> trace = new ArrayList<>();
  private final List<String> notes;
  private final List<String> passedOver;
  private final List<String> warnings;
  private final List<String> warningCodes;
  private final List<Part> allocation;
  private final List<Replacement> overrides;

  public StoredAdvice(String json) {
    this.json = json;
    this.advice =
        JsonObject.parse(json).objects("advice").stream()
            .findFirst()
            .orElseThrow(() -> new DamageException("The stored advice is empty."));
    JsonObject all = advice.object("values");
    for (String name : all.map().keySet()) {
      JsonObject value = all.object(name);
      Object content = value.require("value", Object.class);
      values.put(name, new Figure(name, content, value.textOrEmpty("unit"), value.text("from")));
    }
    for (JsonObject step : advice.objects("trace")) {
      trace.add(
          new Firing(
              step.text("rule"),
              step.textOrEmpty("says"),
              step.textOrEmpty("formula"),
              step.object("inputs").map().keySet(),
              step.object("outputs").map().keySet()));
    }
    allocation =
        advice.objects("allocation").stream()
            .map(part -> new Part(part.text("value"), part.text("name"), (int) part.whole("depth")))
            .toList();
    overrides = advice.objects("overrides").stream().map(this::replacement).toList();
    notes = advice.texts("notes");
    passedOver =
        advice.objects("passed_over").stream()
            .map(reason -> reason.text("what") + ": " + reason.text("because"))
            .toList();
    warnings = advice.objects("warnings").stream().map(each -> each.text("message")).toList();
    warningCodes = advice.objects("warnings").stream().map(each -> each.text("code")).toList();
  }

  /** The whole document as it was stored: one advice, without its {@code decision}. */
  public String json() {
    return json;
  }

  /** The fields of that one advice, as maps, lists, text, doubles and booleans. */
  public Map<String, Object> fields() {
    return Collections.unmodifiableMap(advice.map());
  }

  public Map<String, Figure> values() {
    return Collections.unmodifiableMap(values);
  }

  public Optional<Figure> value(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** What decided the TAC; empty in a decision of the first release. */
  public String reason() {
    return advice.textOrEmpty("reason");
  }

  /** The TAC before every limit on change, where the advice could tell it. */
  public Optional<Double> tacBeforeLimits() {
    return advice.find("tac_before_limits", Double.class);
  }

  public List<Firing> trace() {
    return List.copyOf(trace);
  }

  public List<Part> allocation() {
    return allocation;
  }

  public List<Replacement> overrides() {
    return overrides;
  }

  public List<String> notes() {
    return notes;
  }

  public List<String> passedOver() {
    return passedOver;
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<String> warningCodes() {
    return warningCodes;
  }

  /** A value's name, and those of all that the rules drew on to reach it. */
  public Set<String> behind(String name) {
    Set<String> names = new HashSet<>(Set.of(name));
    for (int i = trace.size() - 1; i >= 0; i--) {
      if (!Collections.disjoint(trace.get(i).outputs(), names)) {
        names.addAll(trace.get(i).inputs());
      }
    }
    return names;
  }

  private Replacement replacement(JsonObject fields) {
    String name = fields.text("name");
    String unit = value(name).map(Figure::unit).orElse("");
    Function<Object, Figure> figure = content -> new Figure(name, content, unit, "");
    return new Replacement(
        name,
        fields.get("value").map(figure),
        fields.get("replaced").map(figure),
        fields.textOrEmpty("file")
            + fields.find("line", Double.class).map(line -> ":" + line.intValue()).orElse(""));
  }
}
