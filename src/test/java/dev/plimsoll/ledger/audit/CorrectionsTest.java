package dev.plimsoll.ledger.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.value.Document;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private static final Corrections LIST =
      new Corrections(
          new Document(
              "corrections.yaml",
              """
      - {release: 1.2.0, says: Pounds were read as tonnes., values: [catch]}
      - {release: 1.10.0, says: An assumed catch won., warnings: [interim-replaced]}
      """));
  private static final List<Difference.ValueChange> CATCH_CHANGED =
      List.of(new Difference.ValueChange("catch", Optional.empty(), Optional.empty(), true));

  @Test
  void aCorrectionExplainsOnlyADifferenceThatShowsItsSign() {
    assertThat(LIST.explaining("1.0.0", CATCH_CHANGED, List.of("old-data"), Set.of()))
        .containsExactly("Release 1.2.0 corrected this. Pounds were read as tonnes.");
    assertThat(LIST.explaining("1.0.0", List.of(), List.of("interim-replaced"), Set.of()))
        .containsExactly("Release 1.10.0 corrected this. An assumed catch won.");
  }

  @Test
  void aCorrectionExplainsNothingThatItsOwnReleaseOrALaterOneRecorded() {
    assertThat(LIST.explaining("1.2.0", CATCH_CHANGED, List.of(), Set.of())).isEmpty();
    assertThat(LIST.explaining("1.9.0", CATCH_CHANGED, List.of("interim-replaced"), Set.of()))
        .hasSize(1);
  }

  @Test
  void aCorrectionToClausesDoesNotExplainTheCeilingOfAPolicyWithNone() {
    List<Difference.ValueChange> moved =
        List.of(
            new Difference.ValueChange("tac_ceiling", Optional.empty(), Optional.empty(), true));

    assertThat(Corrections.SHIPPED.explaining("1.1.0", moved, List.of(), Set.of())).isEmpty();
    assertThat(Corrections.SHIPPED.explaining("1.1.0", moved, List.of(), Set.of("own_logic")))
        .singleElement()
        .asString()
        .contains("A ceiling bound though it had not fired");
  }
}
