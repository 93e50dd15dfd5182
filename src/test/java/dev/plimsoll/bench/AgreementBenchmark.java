package dev.plimsoll.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.RandomCase;
import dev.plimsoll.value.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Sets this build's advice beside release 1.1.0's, on made-up stocks and policies, and names the
 * correction behind each difference. It does so with today's rules, and again with copies of that
 * release's, as replay has them. It ends with 1 if any difference has no correction.
 *
 * <p>Its arguments are a built checkout of that release, and perhaps the number of pairs.
 */
public final class AgreementBenchmark {
  private static final String UNEXPLAINED = "UNEXPLAINED";

  /** The names that this release adds. */
  private static final Set<String> NEW =
      Set.of(
          "clauses.f",
          "f_spawning",
          "f_tier_low",
          "f_tier_high",
          "f_at_abc",
          "ceiling.f_ws",
          "biomass_next_year_on_ramp",
          "next_year.alpha");

  private static final String FOLLOWING_THE_ABC =
      "dead_abc|(f_)?abc_(low|high)|biomass_next_year|abc_pooled|protection_cost|\\w+\\.(abc|abc_share|baranov_catch)";

  private AgreementBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path release = Path.of(args[0]).toAbsolutePath();
    int pairs = args.length > 1 ? Integer.parseInt(args[1]) : 6000;
    Path home = Files.createTempDirectory("agreement");
    Product.write(home, "rules/local.drl", RandomCase.RULES);
    for (int i = 0; i < pairs; i++) {
      RandomCase drawn = RandomCase.draw(i);
      Product.write(home, "policies/" + i + ".yaml", drawn.policy());
      Product.write(home, "stocks/" + i + ".yaml", "policy: \"" + i + "\"\n" + drawn.stock());
    }
    Map<String, JsonNode> then = advise(release, home);
    boolean explained = compare("Today's rules", then, advise(Product.HOME, home));
    for (Path file : Disk.list(release.resolve("rules"), List.of(".drl"))) {
      Files.copy(file, home.resolve("rules").resolve(file.getFileName()));
    }
    explained &= compare("Copies of that release's", then, advise(Product.HOME, home));
    System.out.println("The pairs are in " + home);
    System.exit(explained ? 0 : 1);
  }

  private static Map<String, JsonNode> advise(Path build, Path home)
      throws IOException, InterruptedException {
    Path output = home.resolve("advice.json");
    new ProcessBuilder(build.resolve("plimsoll").toString(), "advise", "stocks", "--format", "json")
        .directory(home.toFile())
        .redirectOutput(output.toFile())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    JsonNode all = new ObjectMapper().readTree(output.toFile());
    Map<String, JsonNode> byStock = new HashMap<>();
    for (String part : List.of("advice", "errors")) {
      all.get(part).forEach(each -> byStock.put(each.get("stock").asText(), each));
    }
    return byStock;
  }

  private static boolean compare(
      String title, Map<String, JsonNode> then, Map<String, JsonNode> now) {
    Map<String, List<String>> stocks = new TreeMap<>();
    then.forEach(
        (id, old) ->
            stocks.computeIfAbsent(verdict(old, now.get(id)), unused -> new ArrayList<>()).add(id));
    System.out.printf(
        "%s: %s pairs, of which %s have a TAC%n",
        title,
        then.size(),
        now.values().stream().filter(each -> each.path("values").has("tac")).count());
    stocks.forEach(
        (verdict, ids) ->
            System.out.printf(
                "%6s  %s, such as %s%n",
                ids.size(), verdict, ids.subList(0, Math.min(5, ids.size()))));
    return !stocks.containsKey(UNEXPLAINED);
  }

  private static String verdict(JsonNode then, JsonNode now) {
    if (!then.has("values")) {
      return now.has("values") ? "refused then, advised now" : "agree: refused by both";
    }
    if (!now.has("values")) {
      return now.get("message").asText().contains("circle") ? "a circle is refused" : UNEXPLAINED;
    }
    JsonNode before = then.get("values");
    JsonNode after = now.get("values");
    Set<String> changed = new TreeSet<>();
    before.fieldNames().forEachRemaining(changed::add);
    after.fieldNames().forEachRemaining(changed::add);
    changed.removeIf(
        name ->
            NEW.contains(name)
                || same(before.path(name).path("value"), after.path(name).path("value")));
    if (changed.isEmpty()) {
      return "agree on every value";
    }
    if (changed.contains("biomass")
        && before.has("biomass")
        && (after.has("clauses.f")
            || (!after.has("f_abc") && after.at("/biomass/from").asText().contains("no ramp")))) {
      return "the spawners are those under the advised F";
    }
    if (after.has("f_ws")
        && (same(after.path("f_abc").path("value"), after.at("/f_ws/value"))
            || after.has("ceiling.f_ws"))
        && (changed.contains("f_abc") || changed.contains("tac_ceiling") || changed.contains("tac"))
        && after.at("/tac/value").asDouble() <= before.at("/tac/value").asDouble()) {
      return "the weakest stock is protected";
    }
    changed.removeIf(name -> name.matches(FOLLOWING_THE_ABC) && setsTheAbc(now));
    if (changed.isEmpty()) {
      return "what is shown follows the ABC";
    }
    changed.removeIf(name -> name.endsWith("_second_year") && after.has("next_year.alpha"));
    if (changed.isEmpty()) {
      return "the second year has its own parameters";
    }
    if (before.at("/abc/from").asText().contains("Control rule") && after.has("f_abc")) {
      return "a clause's F wins over a control rule's catch";
    }
    // With no verdict, a sector is "unknown" and a tier "none".
    changed.removeIf(name -> !known(before, name) || !known(after, name));
    boolean withheld = withholds(then) || withholds(now);
    return changed.isEmpty() && withheld
        ? "a withheld value stops what reads it, and nothing else"
        : UNEXPLAINED;
  }

  private static boolean same(JsonNode one, JsonNode other) {
    if (!one.isNumber() || !other.isNumber()) {
      return one.equals(other);
    }
    return Numbers.agree(one.asDouble(), other.asDouble(), 1e-6)
        || Math.abs(one.asDouble() - other.asDouble()) < 1e-9;
  }

  private static boolean known(JsonNode values, String name) {
    return values.has(name) && !values.get(name).get("value").asText().matches("unknown|none");
  }

  /** Whether a clause set the ABC or its rate, or would have but for a value that it lacked. */
  private static boolean setsTheAbc(JsonNode advice) {
    for (JsonNode step : advice.get("trace")) {
      if (step.get("file").asText().endsWith(".yaml")
          && List.of("abc", "f_abc", "f_tier").stream().anyMatch(step.get("outputs")::has)) {
        return true;
      }
    }
    return withholds(advice);
  }

  private static boolean withholds(JsonNode advice) {
    return advice.get("passed_over").findValuesAsText("because").stream()
        .anyMatch(reason -> reason.matches("the (clause|rule) \".*|.* no stock could .*"));
  }
}
