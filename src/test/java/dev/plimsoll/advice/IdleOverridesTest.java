package dev.plimsoll.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.policy.Departure;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdleOverridesTest {
  @TempDir Path home;

  /** The clause takes the least of 0 and some positive numbers, so no override changes it. */
  @Test
  void thoseThatNothingReadsNeedNoTrialAndTheOthersAreTriedUpToTheLimit() {
    List<String> unread = names("unread", 200);
    List<String> read = names("read", IdleOverrides.MOST_TRIED + 5);
    List<String> all = Stream.concat(unread.stream(), read.stream()).toList();
    Product.write(
        home,
        "policies/many.yaml",
        """
        extends: five-tier
        parameters: {%s}
        clauses: [{set: least, means: The least, to: "min(0, %s)"}]
        """
            .formatted(each(all, "{value: 1, means: A number}"), String.join(", ", read)));
    Product.write(
        home,
        "stocks/s.yaml",
        """
        name: S
        policy: many
        estimates: {msy: 1000, cpue_msy: 2, cpue: 3}
        parameters: {%s}
        """
            .formatted(each(all, "2")));

    assertThat(Product.advise(Product.ADVISOR, home, "s").idle())
        .extracting(Departure::name)
        .containsExactlyInAnyOrderElementsOf(all.subList(0, all.size() - 5));
  }

  private static List<String> names(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + "_" + i).toList();
  }

  private static String each(List<String> names, String value) {
    return names.stream().map(name -> name + ": " + value).collect(Collectors.joining(", "));
  }
}
