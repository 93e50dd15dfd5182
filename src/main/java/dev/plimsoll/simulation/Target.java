package dev.plimsoll.simulation;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** What a tuned policy must meet, such as {@code risk_3 <= 0.05}. */
public record Target(Statistic statistic, boolean atMost, double bound) {
  private static final Location FLAG = Location.of("--until");
  private static final Pattern FORM =
      Pattern.compile("\\s*(\\w+)\\s*([<>])=?\\s*([^\\s%]+)\\s*(%?)\\s*");

  public static Target parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          FLAG,
          BadInputException.quote(text) + " is not a target.",
          "Write it like \"risk_3 <= 0.05\", in quotation marks.");
    }
    List<String> words = Arrays.stream(Statistic.values()).map(Statistic::word).toList();
    Statistic statistic =
        Statistic.valueOf(
            Node.typed("The statistic", parts.group(1), FLAG)
                .choice(words)
                .toUpperCase(Locale.ROOT));
    double scale = parts.group(4).isEmpty() ? 1 : 100;
    Range range = statistic.isShare() ? Range.between(0, scale) : Range.ANY;
    return new Target(
        statistic,
        parts.group(2).equals("<"),
        Node.typed(statistic.word(), parts.group(3), FLAG).number(range) / scale);
  }

  public String text() {
    return statistic.word() + (atMost ? " <= " : " >= ") + Numbers.plain(bound);
  }

  /** The statistic in the scenario that is furthest from meeting it; NaN if any lacks it. */
  public double worst(List<Simulation> scenarios) {
    DoubleStream values =
        scenarios.stream().mapToDouble(each -> each.performance().value(statistic));
    return (atMost ? values.max() : values.min()).orElseThrow();
  }

  public boolean metBy(double value) {
    return atMost ? value <= bound : value >= bound;
  }
}
