package dev.plimsoll.workspace;

import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.policy.AllocationReader;
import dev.plimsoll.input.policy.ClauseReader;
import dev.plimsoll.input.policy.ControlRuleReader;
import dev.plimsoll.input.policy.ParameterReader;
import dev.plimsoll.input.policy.PolicyReader;
import dev.plimsoll.input.stock.EstimateReader;
import dev.plimsoll.input.stock.PreviousByYear;
import dev.plimsoll.input.stock.SimulationReader;
import dev.plimsoll.input.stock.StockReader;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Logic;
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

  private static final Map<String, Object> PARTS = list(Map.of("$ref", "#/definitions/part"));

  private final Vocabulary vocabulary;
  private final List<String> policies;
  private final Map<String, List<Parameter>> parameters = new TreeMap<>();

  public Schemas(Workspace workspace) {
    policies = workspace.policyNames();
    vocabulary =
        workspace
            .vocabulary()
            .with(
                policies.stream()
                    .flatMap(name -> workspace.policy(name).logic().inputs().stream())
                    .map(Logic.Input::term)
                    .toList());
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
                Map.of("enum", TermReader.TYPES)));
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
                "extends",
                policyName(),
                "rules",
                anyOf(List.of(TEXT, list(TEXT))),
                "parameters",
                with(
                    object(settings),
                    "additionalProperties",
                    with(declaration, "required", List.of("means"))),
                "control_rule",
                with(controlRule, "required", ControlRuleReader.KEYS),
                "inputs",
                Map.of(
                    "type",
                    "object",
                    "additionalProperties",
                    object(
                        ClauseReader.INPUT_KEYS,
                        Map.of("choices", list(TEXT), "type", Map.of("enum", TermReader.TYPES)))),
                "clauses",
                with(list(clause()), "maxItems", ClauseReader.MOST_CLAUSES),
                "allocation",
                allocation(),
                "examples",
                list(with(example, "required", List.of("name", "stock"))))));
  }

  private Map<String, Object> clause() {
    List<String> settable =
        vocabulary.terms().stream().filter(term -> !term.yearly()).map(Term::name).toList();
    Map<String, Object> forms =
        Map.of(
            "set",
            Map.of("type", "string", "examples", settable),
            "show",
            Map.of("type", "boolean"),
            "choices",
            list(TEXT));
    return with(
        object(ClauseReader.KEYS, forms),
        "oneOf",
        List.of(
            Map.of("required", List.of("set", "to")), Map.of("required", List.of("warn", "says"))));
  }

  private static Map<String, Object> allocation() {
    return object(
        AllocationReader.WHOLES.stream().collect(Collectors.toMap(whole -> whole, whole -> PARTS)));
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
    Map<String, Object> source = keysOnly(DataReader.DATA_KEYS);
    known.put(
        "data", anyOf(List.of(TEXT, source, list(anyOf(List.of(TEXT, Map.of("type", "object")))))));
    known.put("estimates", ownEstimates());
    known.put("allocation", allocation());
    known.put("assessment", anyOf(List.of(TEXT, ROWS, keysOnly(DataReader.ASSESSMENT_KEYS))));
    known.put("biology", biology);
    known.put(
        "economics", with(terms(EstimateReader.ECONOMICS), "required", EstimateReader.ECONOMICS));
    known.put("species", list(with(species, "required", List.of("id", "catch_share"))));
    known.put("models", anyOf(List.of(object(models), list(Map.of("enum", Catalog.names())))));
    known.put("simulation", keysOnly(SimulationReader.KEYS));
    known.put("seed", number(StockReader.SEEDS));
    return object(StockReader.KEYS, known);
  }

  /** A stock, unlike a species, may give last year's TAC and ABC by year. */
  private Map<String, Object> ownEstimates() {
    Map<String, Object> byName = new LinkedHashMap<>();
    vocabulary.terms().stream()
        .filter(Term::estimate)
        .forEach(
            term ->
                byName.put(
                    term.name(),
                    PreviousByYear.NAMES.contains(term.name())
                        ? with(
                            anyOf(List.of(term(term), Map.of("type", "object"))),
                            "description",
                            term.means())
                        : term(term)));
    return object(byName);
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
            case IDS -> Map.of("type", "array", "items", TEXT);
            case PRIORS ->
                Map.of(
                    "type",
                    "object",
                    "propertyNames",
                    Map.of("enum", option.choices()),
                    "additionalProperties",
                    anyOf(List.of(pair(option.range()), Map.of("const", "none"))));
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
    Map<String, Object> part =
        with(object(AllocationReader.PART_KEYS, Map.of("parts", PARTS)), "required", List.of("id"));
    return with(
        with(with(body, "definitions", Map.of("part", part)), "title", title),
        "$schema",
        "http://json-schema.org/draft-07/schema#");
  }

  private static Map<String, Object> with(Map<String, Object> form, String key, Object value) {
    Map<String, Object> extended = new TreeMap<>(form);
    extended.put(key, value);
    return extended;
  }
}
