package dev.plimsoll.input.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclaredSeriesTest {
  @TempDir Path folder;

  private History read(String data, String declared) {
    Term term =
        new Term(
            "data." + declared,
            Term.Kind.NUMBER,
            "",
            "catch",
            Range.NOT_NEGATIVE,
            List.of(),
            false);
    return new DataReader(
            Folder.holding(folder.resolve("s.yaml"), "s.yaml", Optional.empty()),
            Units.DEFAULT,
            new FileCache())
        .history(
            YamlReader.read(new Document("s.yaml", "data: " + data)).require("data"),
            List.of(term));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{year: 2020, catch: 9, discards: 2}, {year: 2021, catch: 8, discards: 3}]",
        "d.csv",
        "{file: e.csv, columns: {discards: Thrown back}}"
      })
  void readsADeclaredColumnLikeACatch(String data) {
    new TableFolder(folder)
        .save("d.csv", "Year,Catch,Discards (kg)\n2020,9,2000\n2021,8,3000\n")
        .save("e.csv", "Year,Catch,Thrown back\n2020,9,2\n2021,8,3\n");
    History history = read(data, "discards");
    assertThat(history.all())
        .extracting(Series::name)
        .containsExactly("data.catch", "data.discards");
    assertThat(history.declared().get(0).points()).isEqualTo(Map.of(2020, 2.0, 2021, 3.0));
    assertThat(history.knownIn(2021).declared().get(0).points()).isEqualTo(Map.of(2020, 2.0));
  }

  @Test
  void doesWithoutOneThatIsAbsentAndNeverTakesOneForTheCatchOrAnIndex() {
    new TableFolder(folder).save("d.csv", "year,landings,effort,cpue_cv\n2020,9,3,0.2\n");
    assertThat(read("d.csv", "discards").declared()).isEmpty();
    assertThat(read("d.csv", "landings").catches()).isEmpty();
    assertThat(read("d.csv", "cpue_cv").indexFromEffort()).isTrue();
  }
}
