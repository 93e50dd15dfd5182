package dev.plimsoll.input;

import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * JSON Schemas of stock and policy files, so that an editor can complete and check them. They are
 * made from the vocabulary, the models' options and the policies that the readers themselves use.
 */
public final class Schemas {
  private static final Map<String, Object> TEXT = Map.of("type", List.of("string", "number"));
  private static final Map<String, Object> SCALAR =
      Map.of("type", List.of("string", "number", "boolean", "null"));
  private static final Map<String, Object> ROWS = list(Map.of("type", "object"));

  private final Vocabulary vocabulary;
  private final List<String> policies;
  private final Map<String, List<Parameter>> parameters = new TreeMap<>();

  public Schemas(Workspace workspace) {
    vocabulary = workspace.vocabulary();
    policies = workspace.policyNames();
    for (String policy : policies) {
      for (Parameter parameter : workspace.policy(policy).parameters().values()) {
        parameters.computeIfAbsent(parameter.name(), unused -> new ArrayList<>()).add(parameter);
      }
    }
  }

  public Map<String, Object> stock() {
    return document("A Plimsoll stock", with(stockBody(), "required", List.of("name")));
  }

  public Map<String, Object> policy() {
    Map<String, Object> declaration =
        object(
            ParameterReader.KEYS,
            Map.of(
                "from",
                Map.of("type", "object"),
                "choices",
                list(TEXT),
                "type",
                Map.of("enum", Terms.TYPES)));
    Map<String, Object> settings = new LinkedHashMap<>();
    parameters.forEach(
        (name, uses) ->
            settings.put(
                name,
                with(
                    anyOf(List.of(parameter(uses), declaration)),
                    "description",
                    uses.get(0).term().means())));
    Map<String, Object> numberName =
        Map.of(
            "type",
            "string",
            "examples",
            vocabulary.terms().stream()
                .filter(t -> t.kind() == Term.Kind.NUMBER)
                .map(Term::name)
                .toList());
    Map<String, Object> controlRule =
        object(
            ControlRuleReader.KEYS,
            Map.of(
                "indicator", numberName,
                "points", list(pair(Range.ANY)),
                "times", anyOf(List.of(numberName, list(numberName))),
                "gives", Map.of("enum", ControlRuleReader.GIVES)));
    Map<String, Object> example =
        object(
            Example.KEYS,
            Map.of(
                "stock", stockBody(), "expect", Map.of("type", "object"), "warnings", list(TEXT)));
    return document(
        "A Plimsoll policy",
        object(
            PolicyReader.KEYS,
            Map.of(
                "extends", policyName(),
                "rules", anyOf(List.of(TEXT, list(TEXT))),
                "parameters",
                    with(
                        object(settings),
                        "additionalProperties",
                        with(declaration, "required", List.of("means"))),
                "control_rule", with(controlRule, "required", ControlRuleReader.KEYS),
                "examples", list(with(example, "required", List.of("name", "stock"))))));
  }

  private Map<String, Object> stockBody() {
    Map<String, Object> estimates =
        terms(vocabulary.terms().stream().filter(Term::estimate).map(Term::name).toList());
    Map<String, Object> biology = terms(EstimateReader.BIOLOGY);
    Map<String, Object> species =
        object(
            EstimateReader.SPECIES_KEYS,
            Map.of(
                "catch_share",
                number(Range.NOT_NEGATIVE),
                "estimates",
                estimates,
                "biology",
                biology));
    Map<String, Object> overrides = new LinkedHashMap<>();
    parameters.forEach((name, uses) -> overrides.put(name, parameter(uses)));
    Map<String, Object> models = new LinkedHashMap<>();
    Catalog.MODELS.forEach(model -> models.put(model.name(), options(model)));

    Map<String, Object> known = new HashMap<>();
    known.put("year", number(Range.YEAR));
    known.put("policy", policyName());
    known.put("parameters", object(overrides));
    known.put("units", object(StockReader.UNIT_KEYS, Map.of()));
    known.put("data", anyOf(List.of(TEXT, ROWS, keysOnly(DataReader.DATA_KEYS))));
    known.put("estimates", estimates);
    known.put("assessment", anyOf(List.of(TEXT, keysOnly(DataReader.ASSESSMENT_KEYS))));
    known.put("biology", biology);
    known.put(
        "economics", with(terms(EstimateReader.ECONOMICS), "required", EstimateReader.ECONOMICS));
    known.put("species", list(with(species, "required", List.of("id", "catch_share"))));
    known.put("models", anyOf(List.of(object(models), list(Map.of("enum", Catalog.names())))));
    known.put("seed", number(StockReader.SEEDS));
    return object(StockReader.KEYS, known);
  }

  private Map<String, Object> policyName() {
    return anyOf(
        List.of(Map.of("enum", policies), Map.of("type", "string", "pattern", "\\.ya?ml$")));
  }

  private Map<String, Object> terms(List<String> names) {
    Map<String, Object> properties = new LinkedHashMap<>();
    names.forEach(name -> properties.put(name, term(vocabulary.declared(name).orElseThrow())));
    return object(properties);
  }

  /** What any of the policies that have the parameter would take. */
  private static Map<String, Object> parameter(List<Parameter> uses) {
    List<Map<String, Object>> forms =
        new ArrayList<>(uses.stream().map(use -> term(use.term())).distinct().toList());
    if (uses.stream().anyMatch(Parameter::optional)) {
      forms.addAll(List.of(Map.of("type", "null"), Map.of("const", "unset")));
    }
    return forms.size() == 1 ? forms.get(0) : anyOf(forms);
  }

  private static Map<String, Object> term(Term term) {
    Map<String, Object> form =
        switch (term.kind()) {
          case NUMBER -> number(term.range());
          case FLAG -> Map.of("type", "boolean");
          case LABEL -> term.choices().isEmpty() ? TEXT : Map.of("enum", term.choices());
          case BY_AGE -> numbered(term.range());
        };
    return with(form, "description", term.means());
  }

  private static Map<String, Object> options(Model model) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Option option : model.options()) {
      Map<String, Object> form =
          switch (option.kind()) {
            case NUMBER -> number(option.range());
            case FLAG -> Map.of("type", "boolean");
            case CHOICE -> Map.of("enum", option.choices());
            case INTERVAL -> pair(option.range());
            case BY_YEAR -> numbered(option.range());
            case TABLE -> anyOf(List.of(TEXT, ROWS, keysOnly(DataReader.TABLE_KEYS)));
          };
      properties.put(option.name(), with(form, "description", option.means()));
    }
    return with(object(properties), "type", List.of("object", "null"));
  }

  private static Map<String, Object> number(Range range) {
    Map<String, Object> form = new TreeMap<>(Map.of("type", range.whole() ? "integer" : "number"));
    if (range.positive() && range.min() <= 0) {
      form.put("exclusiveMinimum", 0);
    } else if (Double.isFinite(range.min())) {
      form.put("minimum", range.min());
    }
    if (Double.isFinite(range.max())) {
      form.put("maximum", range.max());
    }
    return form;
  }

  private static Map<String, Object> numbered(Range range) {
    return Map.of(
        "type",
        "object",
        "propertyNames",
        Map.of("pattern", "^[0-9]+$"),
        "additionalProperties",
        number(range));
  }

  private static Map<String, Object> pair(Range range) {
    return with(with(list(number(range)), "minItems", 2), "maxItems", 2);
  }

  /** An object of these keys. Any that has no form of its own is a scalar. */
  private static Map<String, Object> object(List<String> keys, Map<String, Object> forms) {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.forEach(key -> properties.put(key, forms.getOrDefault(key, SCALAR)));
    return object(properties);
  }

  private static Map<String, Object> object(Map<String, Object> properties) {
    return Map.of(
        "type", "object", "properties", new TreeMap<>(properties), "additionalProperties", false);
  }

  private static Map<String, Object> keysOnly(List<String> keys) {
    return object(keys.stream().collect(Collectors.toMap(key -> key, key -> Map.of())));
  }

  private static Map<String, Object> list(Map<String, Object> item) {
    return Map.of("type", "array", "items", item);
  }

  private static Map<String, Object> anyOf(List<Map<String, Object>> forms) {
    return Map.of("anyOf", forms);
  }

  private static Map<String, Object> document(String title, Map<String, Object> body) {
    return with(with(body, "title", title), "$schema", "http://json-schema.org/draft-07/schema#");
  }

  private static Map<String, Object> with(Map<String, Object> form, String key, Object value) {
    Map<String, Object> extended = new TreeMap<>(form);
    extended.put(key, value);
    return extended;
  }
}
