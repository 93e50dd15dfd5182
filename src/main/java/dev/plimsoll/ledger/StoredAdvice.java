package dev.plimsoll.ledger;

import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

    boolean sameAs(Figure other) {
      return content.equals(other.content) && unit.equals(other.unit);
    }
  }

  /** A firing, with the names of what it matched and concluded. */
  public record Firing(String rule, String says, Set<String> inputs, Set<String> outputs) {}

  private final String json;
  private final Fields advice;
  private final Map<String, Figure> values = new LinkedHashMap<>();
  private final List<Firing> trace = new ArrayList<>();
  private final List<String> notes;
  private final List<String> passedOver;
  private final List<String> warnings;

  StoredAdvice(String json) {
    this.json = json;
    this.advice =
        Fields.parse(json).objects("advice").stream()
            .findFirst()
            .orElseThrow(() -> new DamageException("The stored advice is empty."));
    Fields all = advice.object("values");
    for (String name : all.map().keySet()) {
      Fields value = all.object(name);
      Object content = value.require("value", Object.class);
      values.put(name, new Figure(name, content, value.textOrEmpty("unit"), value.text("from")));
    }
    for (Fields step : advice.objects("trace")) {
      trace.add(
          new Firing(
              step.text("rule"),
              step.textOrEmpty("says"),
              step.object("inputs").map().keySet(),
              step.object("outputs").map().keySet()));
    }
    notes = advice.texts("notes");
    passedOver =
        advice.objects("passed_over").stream()
            .map(reason -> reason.text("what") + ": " + reason.text("because"))
            .toList();
    warnings = advice.objects("warnings").stream().map(each -> each.text("message")).toList();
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

  public List<Firing> trace() {
    return List.copyOf(trace);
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
}
