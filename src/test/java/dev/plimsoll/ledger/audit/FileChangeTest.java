package dev.plimsoll.ledger.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FileChangeTest {
  @Test
  void aLineThatMovedIsAChange() {
    FileChange.Lines lines =
        FileChange.Lines.between(
            "rules:\n- cap\n- floor\n- buffer\n", "rules:\n- floor\n- buffer\n- cap\n");
    assertThat(lines.removed()).containsExactly(new FileChange.Line(2, "- cap"));
    assertThat(lines.added()).containsExactly(new FileChange.Line(4, "- cap"));
  }

  @Test
  void longTextsAreComparedUnlessTheyDifferThroughout() {
    String rising =
        IntStream.range(0, 100_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    assertThat(FileChange.Lines.between(rising, rising + "more\n").added()).hasSize(1);
    FileChange.Lines all = FileChange.Lines.between(rising, rising.replace("\n", ",\n"));
    assertThat(List.of(all.removed().size(), all.added().size())).containsOnly(100_000);
  }
}
