package dev.plimsoll.input.stock;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.model.catchmsy.Priors;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a stock file's {@code simulation}. */
public final class SimulationReader {
  public static final List<String> KEYS =
      List.of(
          "years",
          "futures",
          "lag",
          "interval",
          "limit",
          "limit_fraction",
          "truth",
          "errors",
          "constant",
          "follows_biomass",
          "scenarios");
  public static final Range YEARS = Range.wholeBetween(1, 200);
  public static final Range FUTURES = Range.wholeBetween(1, 100_000);
  private static final int MOST_SCENARIOS = 20;
  private static final Range SHARES = Range.between(0.01, 0.99);
  private static final Range SIGMAS = Range.between(0, 3);

  private static final List<String> TRUTH_KEYS =
      List.of(
          "r",
          "carrying_capacity",
          "biomass",
          "shape",
          "resilience",
          "depletion",
          "hinge",
          "steepness",
          "highest_f",
          "proxy_fraction",
          "surveyed",
          "productivity",
          "q",
          "hyperstability",
          "creep");
  private static final List<String> ERROR_KINDS =
      List.of("process", "index", "catch", "estimate", "implementation");
  private static final List<String> ERROR_KEYS = List.of("sigma", "rho", "bias");

  private final Map<String, ModelRequest.Setting> settings;

  private SimulationReader(Map<String, ModelRequest.Setting> inherited) {
    this.settings = new HashMap<>(inherited);
  }

  /** The base scenario of a stock file, then its own scenarios. */
  public static List<SimulationSettings> read(Document stock) {
    return read(
        YamlReader.read(stock)
            .get("simulation")
            .orElse(Node.typed("simulation", "", stock.where())));
  }

  static List<SimulationSettings> read(Node simulation) {
    SimulationSettings base =
        new SimulationReader(Map.of()).scenario(SimulationSettings.BASE, simulation.allowing(KEYS));
    List<Node> own = simulation.entriesOf("scenarios");
    if (own.size() > MOST_SCENARIOS) {
      throw simulation
          .require("scenarios")
          .refuse(
              "There are more than " + MOST_SCENARIOS + " scenarios.",
              "Keep those that matter most.");
    }
    List<SimulationSettings> all = new ArrayList<>(List.of(base));
    for (Node entry : own) {
      if (entry.name().equals(SimulationSettings.BASE)) {
        throw entry.refuse("The scenario base is what simulation itself says.", "Rename this one.");
      }
      entry.allowing(KEYS.stream().filter(key -> !key.equals("scenarios")).toList());
      all.add(new SimulationReader(base.settings()).scenario(entry.key().strip(), entry));
    }
    return all;
  }

  /** A weight or a share. A scenario's own takes the place of the base's, of either kind. */
  private void limit(Node node) {
    if (node.get("limit").isPresent() && node.get("limit_fraction").isPresent()) {
      throw node.require("limit_fraction")
          .refuse(
              "The limit is given twice, as a weight and as a share.",
              "Keep one of limit and limit_fraction.");
    }
    if (node.get("limit_fraction").isPresent()) {
      settings.remove("limit");
    }
    number(node, "", "limit", Range.POSITIVE);
    number(node, "", "limit_fraction", SHARES);
  }

  private SimulationSettings scenario(String name, Node node) {
    number(node, "", "years", YEARS);
    number(node, "", "futures", FUTURES);
    number(node, "", "lag", Range.wholeBetween(0, 20));
    number(node, "", "interval", Range.wholeBetween(1, 50));
    limit(node);
    for (String key : List.of("constant", "follows_biomass")) {
      node.get(key)
          .ifPresent(
              list ->
                  put(
                      key,
                      new ModelRequest.Ids(list.items().stream().map(Node::word).toList()),
                      list));
    }
    node.get("truth").ifPresent(truth -> truth(truth.allowing(TRUTH_KEYS)));
    node.get("errors")
        .ifPresent(errors -> errors.allowing(ERROR_KINDS).entries().forEach(this::error));
    return new SimulationSettings(name, node.where(), settings);
  }

  private void truth(Node truth) {
    if (truth.get("hinge").isPresent() && truth.get("steepness").isPresent()) {
      throw truth.refuse("hinge and steepness are two curves of recruitment.", "Keep one.");
    }
    if (truth.get("hinge").isPresent() || truth.get("steepness").isPresent()) {
      settings.keySet().removeAll(Set.of("truth.hinge", "truth.steepness"));
    }
    number(truth, "truth.", "r", new Range(0, 3, true, false));
    for (String key : List.of("carrying_capacity", "biomass", "hinge", "q")) {
      number(truth, "truth.", key, Range.POSITIVE);
    }
    number(truth, "truth.", "shape", new Range(0, 10, true, false));
    number(truth, "truth.", "steepness", Range.between(0.21, 1));
    number(truth, "truth.", "proxy_fraction", SHARES);
    number(truth, "truth.", "highest_f", new Range(0, 10, true, false));
    number(truth, "truth.", "productivity", new Range(0, 3, true, false));
    number(truth, "truth.", "hyperstability", new Range(0, 3, true, false));
    number(truth, "truth.", "creep", Range.between(-0.2, 0.2));
    truth
        .get("surveyed")
        .ifPresent(node -> put("truth.surveyed", node.choice(List.of("selected", "all")), node));
    truth
        .get("resilience")
        .ifPresent(node -> put("truth.resilience", node.choice(Priors.RESILIENCES), node));
    truth
        .get("depletion")
        .ifPresent(
            node ->
                put(
                    "truth.depletion",
                    ModelRequestReader.interval(node, Range.between(0, 1.5)),
                    node));
  }

  private void error(Node kind) {
    String prefix = "errors." + kind.name() + ".";
    if (kind.is(Node.Shape.SCALAR)) {
      ERROR_KEYS.forEach(key -> settings.remove(prefix + key));
      put(prefix + "sigma", kind.number(SIGMAS), kind);
      return;
    }
    number(kind.allowing(ERROR_KEYS), prefix, "sigma", SIGMAS);
    number(kind, prefix, "rho", Range.between(-1, 1));
    number(kind, prefix, "bias", new Range(0, 10, true, false));
  }

  private void number(Node parent, String prefix, String key, Range range) {
    parent.get(key).ifPresent(node -> put(prefix + key, node.number(range), node));
  }

  private void put(String path, Object content, Node node) {
    settings.put(path, new ModelRequest.Setting(content, node.where()));
  }
}
