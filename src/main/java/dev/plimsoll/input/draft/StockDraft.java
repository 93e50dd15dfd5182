package dev.plimsoll.input.draft;

import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Units;
import java.util.List;
import java.util.Optional;

/**
 * The text of a stock file, with comments that say what to check and what could be added.
 *
 * @param models those that the data can support, and that the text asks for
 * @param problem why the file cannot be read as it is described, if it cannot
 */
public record StockDraft(String text, List<String> models, Optional<String> problem) {
  private static final String INDENT = "  ";

  /**
   * Drafts a stock, and tries it on the file.
   *
   * @param reference the file's path from the folder in which the stock file will be
   */
  public static StockDraft of(String name, String reference, Preview preview, Selection chosen) {
    boolean assessed = preview.kind() == Preview.Kind.ASSESSMENT;
    String key = assessed ? "assessment" : "data";
    YamlText source = new YamlText();
    source.line(key + ":");
    source.entry(INDENT, "file", reference);
    chosen.options().forEach((option, value) -> source.entry(INDENT, option, value));
    source.mapping(INDENT, "columns", chosen.columns());
    source.mapping(INDENT, "where", chosen.where());

    DataReader reader = new DataReader(Folder.none(), Units.DEFAULT, new FileCache());
    History history = History.NONE;
    Optional<String> problem = Optional.empty();
    try {
      Node node = YamlReader.read(new Document("the draft", source.toString())).require(key);
      if (assessed) {
        reader.assessment(
            node.allowing(DataReader.ASSESSMENT_KEYS), preview.file(), Optional.empty());
      } else {
        history = reader.history(node.allowing(DataReader.DATA_KEYS), preview.file());
      }
    } catch (BadInputException refusal) {
      problem =
          Optional.of(
              refusal.where().file().equals("the draft") ? refusal.message() : refusal.describe());
    }

    YamlText text = new YamlText();
    text.comment(
        "", "A drafted stock file. Check it, and remove the # before any setting that you want.");
    text.entry("", "name", name);
    text.line("# source: Where the figures come from");
    text.line("# policy: five-tier    # \"plimsoll policies\" lists the others");
    text.line("");
    text.comment(
        "", "The unit of the advice. A catch whose heading gives no unit is taken to be in it.");
    text.line("units: {catch: t}");
    text.line("");
    problem.ifPresent(why -> text.comment("", "TO MEND: " + why));
    reader
        .readings()
        .forEach(read -> text.comment("", "Read as: " + String.join("; ", read.notes()) + "."));
    reader.warnings().forEach(warning -> text.comment("", "CHECK: " + warning.message()));
    text.line(source.toString().stripTrailing());
    hints(text, preview, chosen, problem.isPresent());
    if (preview.sheets().size() > 1) {
      text.comment(INDENT, "The sheets are " + Words.listed(preview.sheets()) + ".");
    }
    List<ModelAdvice> models = assessed ? List.of() : ModelAdvice.offered(history);
    models(text, models);
    text.line("");
    text.comment("", "What is known from elsewhere. \"plimsoll names\" lists the names.");
    text.line("# estimates: {biomass: 1000, previous_tac: 100}");
    text.line("# biology: {m: 0.2}");
    text.line("# economics: {price: 250, cost_per_effort: 200}");
    return new StockDraft(
        text.toString(),
        models.stream().filter(ModelAdvice::supported).map(ModelAdvice::name).toList(),
        problem);
  }

  private static void hints(YamlText text, Preview preview, Selection chosen, boolean refused) {

    if (!refused || preview.kind() == Preview.Kind.ASSESSMENT) {
      return;
    }
    if (preview.kind() == Preview.Kind.YEARS_DOWN) {
      boolean nested = !chosen.columns().isEmpty() && chosen.where().isEmpty();
      for (String column :
          nested
              ? List.of(Columns.YEAR, Columns.CATCH, Columns.EFFORT, Columns.CPUE)
              : List.<String>of()) {
        if (!chosen.columns().containsKey(column)) {
          text.line(INDENT + INDENT + "# " + column + ": HEADING");
        }
      }
      if (chosen.columns().isEmpty()) {
        text.line(
            INDENT + "# columns: {year: HEADING, catch: HEADING, effort: HEADING, cpue: HEADING}");
      }
    }
    if (chosen.where().isEmpty()) {
      text.line(INDENT + "# where: {HEADING: VALUE}    # keeps only these rows");
    }
    if (!chosen.options().containsKey("sum")) {
      text.line(INDENT + "# sum: true                  # adds up the rows of each year");
    }
    text.comment(
        INDENT,
        "The headings are "
            + Words.listed(preview.headings().stream().filter(each -> !each.isEmpty()).toList())
            + ".");
  }

  private static void models(YamlText text, List<ModelAdvice> models) {
    if (!models.isEmpty()) {
      text.line("");
      text.line("models:");
    }
    for (ModelAdvice model : models) {
      text.comment(INDENT, model.comment());
      text.line(INDENT + (model.supported() ? "" : "# ") + model.name() + ": " + model.setting());
    }
  }
}
