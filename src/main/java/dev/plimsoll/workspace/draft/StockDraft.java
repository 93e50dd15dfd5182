package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.Scalars;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Units;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The text of a stock file, with comments that say what to check and what could be added.
 *
 * @param models those that the data can support, and that the draft has asked for
 * @param problem why its files cannot be read as they are described, if they cannot
 */
public record StockDraft(String text, List<String> models, Optional<String> problem) {
  /**
   * Drafts a stock, and tries it on its files.
   *
   * @param unit that of the advice
   * @param folder where the sources' references lead
   */
  public static StockDraft of(String name, String unit, List<Source> sources, Folder folder) {
    Optional<Node> data = Source.data(List.of(), sources);
    Optional<Node> assessment = Source.assessment(sources);
    DataReader reader = new DataReader(folder, new Units(unit, "", "", ""), new FileCache());
    History history = History.NONE;
    Optional<String> problem = Optional.empty();
    try {
      history = data.map(reader::history).orElse(history);
      Optional<Integer> year = history.nextYear();
      assessment.ifPresent(node -> reader.assessment(node, year));
    } catch (BadInputException refusal) {
      problem =
          Optional.of(
              refusal.where().equals(Source.DRAFT) ? refusal.message() : refusal.describe());
    }

    YamlText text = new YamlText();
    text.comment(
        "", "A drafted stock file. Check it, and remove the # before any setting that you want.");
    text.entry("name", name);
    text.line("# source: Where the figures come from");
    text.line("");
    text.comment(
        "", "The unit of the advice. A catch whose heading gives no unit is taken to be in it.");
    text.line("units: {catch: " + Scalars.text(unit) + "}");
    text.line("");
    problem.ifPresent(why -> text.comment("", "TO MEND: " + why));
    reader
        .readings()
        .forEach(read -> text.comment("", "Read as: " + String.join("; ", read.notes()) + "."));
    reader.warnings().forEach(warning -> text.comment("", "CHECK: " + warning.message()));
    for (Source source : sources) {
      if (!source.passedOver().isEmpty()) {
        text.comment(
            "",
            "CHECK: passed over in "
                + source.preview().title()
                + ": "
                + names(source.passedOver())
                + ".");
      }
    }
    for (Node node : Stream.concat(data.stream(), assessment.stream()).toList()) {
      text.line(node.key() + ":");
      text.block(node);
    }
    if (problem.isPresent()) {
      Source.used(sources, Selection.Use.DATA).forEach(source -> hints(text, source.preview()));
    }
    // A model's reference points beside another program's biomass would be on two scales.
    List<SuggestedModel> models =
        assessment.isPresent() ? List.of() : SuggestedModel.offered(history);
    models(text, models);
    text.line("");
    text.comment(
        "", "The policy is five-tier unless another is named. \"plimsoll policies\" lists them.");
    text.line("# policy: five-tier");
    text.comment("", "What is known from elsewhere. \"plimsoll names\" lists the names.");
    text.line("# estimates: {biomass: 1000, previous_tac: 100}");
    text.line("# biology: {m: 0.2}");
    text.line("# economics: {price: 250, cost_per_effort: 200}");
    return new StockDraft(text.toString(), SuggestedModel.supportedAmong(models), problem);
  }

  private static void hints(YamlText text, Preview table) {
    text.comment(
        YamlText.INDENT,
        "The columns of "
            + table.title()
            + " are "
            + names(table.columns())
            + ". Beside its file may stand:");
    if (table.kind() == Preview.Kind.YEARS_DOWN) {
      text.line(
          "  # columns: {year: HEADING, catch: [FLEET, FLEET], effort: HEADING, cpue_NAME: HEADING}");
    }
    text.line("  # where: {HEADING: VALUE}    # keeps only these rows");
    text.line("  # sum: true                  # adds up the rows of each year");
  }

  private static String names(List<Preview.Column> columns) {
    return Words.listed(columns.stream().map(Preview.Column::name).toList());
  }

  private static void models(YamlText text, List<SuggestedModel> models) {
    if (!models.isEmpty()) {
      text.line("");
      text.line("models:");
    }
    for (SuggestedModel model : models) {
      text.comment(YamlText.INDENT, model.comment());
      text.line(
          YamlText.INDENT
              + (model.supported() ? "" : "# ")
              + model.name()
              + ": {"
              + model.option()
              + ": "
              + model.choice()
              + "}");
    }
  }
}
