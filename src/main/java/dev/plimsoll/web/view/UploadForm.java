package dev.plimsoll.web.view;

import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.TypedNumber;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Units;
import dev.plimsoll.web.service.Upload;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.draft.Preview;
import dev.plimsoll.workspace.draft.Selection;
import dev.plimsoll.workspace.draft.Source;
import dev.plimsoll.workspace.draft.StockDraft;
import dev.plimsoll.workspace.draft.StockSettings;
import dev.plimsoll.workspace.draft.StockUpdate;
import dev.plimsoll.workspace.draft.Suggestions;
import dev.plimsoll.workspace.live.PolicySet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What is made of an upload's files. It starts from what was recognised, and for a stock that is
 * updated, from how its earlier files are read.
 */
public final class UploadForm {
  private static final String PREVIOUS_TAC = "previous_tac";

  private final Upload upload;
  private final Function<String, Optional<String>> sent;
  private final Optional<StockUpdate> update;
  private final Map<String, String> before = new HashMap<>();
  private final List<TableForm> tables = new ArrayList<>();
  private final AskedValues asked;
  private final Map<String, String> uploadedNames = new HashMap<>();

  /** One of the tables that the stock reads now, and whether the upload takes its place. */
  public record Earlier(String key, StockUpdate.Earlier table, boolean replaced) {
    public String series() {
      return String.join(", ", table.selection().series());
    }
  }

  /** Takes what was sent for each input's key, if anything was. */
  public UploadForm(Upload upload, PolicySet policies, Function<String, Optional<String>> sent) {
    this.upload = upload;
    this.sent = sent;
    this.update = upload.stock().map(draft -> new StockUpdate(draft.document()));
    Optional<Node> stock = upload.stock().map(draft -> YamlReader.read(draft.document()));
    before.putAll(
        Map.of(
            "name",
            upload.suggestedName(),
            "id",
            upload.suggestedId(),
            "advice_unit",
            Units.DEFAULT.catches(),
            "resilience",
            "medium",
            "policy",
            stock
                .flatMap(root -> root.get("policy"))
                .map(Node::scalar)
                .orElse(Workspace.DEFAULT_POLICY),
            PREVIOUS_TAC,
            stock
                .flatMap(root -> YamlEdit.at(root, List.of("estimates", PREVIOUS_TAC)))
                .map(Node::scalar)
                .orElse("")));
    // A stock may name its policy by a path, which stays unless another policy is chosen.
    Policy policy =
        policies
            .policy(policyName())
            .or(() -> policies.policy(Document.stemOf(policyName())))
            .orElseGet(() -> policies.workspace().policy(Workspace.DEFAULT_POLICY));
    this.asked = new AskedValues(policy, policies.workspace().vocabulary(policy), sent);
    listTables();
  }

  public Upload upload() {
    return upload;
  }

  public List<TableForm> tables() {
    return tables;
  }

  public List<Earlier> earlier() {
    List<StockUpdate.Earlier> all = update.map(StockUpdate::earlier).orElse(List.of());
    return IntStream.range(0, all.size())
        .mapToObj(i -> new Earlier("replace." + i, all.get(i), !value("replace." + i).isEmpty()))
        .toList();
  }

  public boolean replacesAssessment() {
    return update.filter(StockUpdate::hasAssessment).isPresent()
        && tables.stream().anyMatch(table -> table.use().equals(Selection.Use.ASSESSMENT.name()));
  }

  /** What an input holds. */
  public String value(String key) {
    return sent.apply(key).map(String::strip).orElse(before.getOrDefault(key, ""));
  }

  /** The policy in the list, or the one of the suggestion that was pressed. */
  public String policyName() {
    return sent.apply("suggested").orElseGet(() -> value("policy"));
  }

  /** Whether the stock's policy is among these, as one that it names by a path is not. */
  public boolean offers(Collection<Policy> policies) {
    return policies.stream().anyMatch(each -> each.name().equals(policyName()));
  }

  /** Whether the upload might be what first allows a model of catches alone. */
  public boolean mayAddCatchMsy() {
    return tables.stream().noneMatch(table -> table.use().equals(Selection.Use.ASSESSMENT.name()))
        && update.filter(stock -> !stock.mayGain("catch_msy", upload.before())).isEmpty();
  }

  public AskedValues asked() {
    return asked;
  }

  public List<String> resiliences() {
    return Catalog.named("catch_msy").orElseThrow().options().stream()
        .filter(option -> option.name().equals("resilience"))
        .flatMap(option -> option.choices().stream())
        .toList();
  }

  /** The files of which anything is read, once it is seen that enough is chosen. */
  public List<Upload.Held> usedFiles() {
    List<Upload.Held> used =
        tables.stream()
            .filter(table -> !table.use().isEmpty())
            .map(TableForm::file)
            .distinct()
            .toList();
    if (used.isEmpty()) {
      throw new BadInputException(
          Location.of(upload.files().get(0).name()),
          "Say which of its sheets hold the data of this stock.",
          "");
    }
    tables.forEach(TableForm::requireChoices);
    return used;
  }

  /** The stock's text, once its files have these names in its folder. */
  public StockDraft draft(Map<Upload.Held, String> references, Folder folder) {
    references.forEach((file, reference) -> uploadedNames.put("stocks/" + reference, file.name()));
    List<Source> sources =
        tables.stream()
            .flatMap(table -> table.source(references.getOrDefault(table.file(), "")).stream())
            .toList();
    List<StockUpdate.Earlier> replaced =
        earlier().stream().filter(Earlier::replaced).map(Earlier::table).toList();
    StockDraft draft =
        update
            .map(stock -> stock.with(sources, replaced, upload.before(), folder))
            .orElseGet(() -> StockDraft.of(value("name"), value("advice_unit"), sources, folder));
    Document text =
        asked.into(StockSettings.withPolicy(new Document("the draft", draft.text()), policyName()));
    if (draft.models().contains("catch_msy")) {
      text = YamlEdit.set(text, List.of("models", "catch_msy", "resilience"), value("resilience"));
    }
    // An empty input leaves the file's own figure alone.
    if (!value(PREVIOUS_TAC).isEmpty() && !value(PREVIOUS_TAC).equals(before.get(PREVIOUS_TAC))) {
      text =
          YamlEdit.set(
              text,
              List.of("estimates", PREVIOUS_TAC),
              TypedNumber.plain(value(PREVIOUS_TAC), false));
    }
    return new StockDraft(text.text(), draft.models(), draft.problem());
  }

  /**
   * A message for one who fills in this form: with no YAML, and with the names of their own files.
   */
  public String plain(String message) {
    String words = SettingHint.without(message);
    for (Map.Entry<String, String> file : uploadedNames.entrySet()) {
      words = words.replace(file.getKey(), file.getValue());
    }
    return words;
  }

  private void listTables() {
    List<Source> suggested = new ArrayList<>();
    for (Upload.Held file : upload.files()) {
      List<Preview> all = file.found().tables();
      List<Preview> readBefore = all.stream().filter(this::isReadByName).toList();
      (readBefore.isEmpty() ? Suggestions.tablesIn(all) : readBefore)
          .forEach(table -> suggested.add(new Source(file.path().toString(), table, start(table))));
    }
    List<Source> together = Suggestions.together(suggested);
    for (int i = 0; i < upload.files().size(); i++) {
      Upload.Held file = upload.files().get(i);
      List<Preview> all = file.found().tables();
      for (int j = 0; j < all.size(); j++) {
        Preview table = all.get(j);
        Optional<Selection> chosen =
            together.stream()
                .filter(
                    each ->
                        each.reference().equals(file.path().toString())
                            && each.preview().equals(table))
                .map(Source::chosen)
                .findFirst();
        tables.add(
            new TableForm(
                "f" + i + "s" + j,
                file,
                table,
                chosen.orElseGet(() -> start(table)),
                chosen.isPresent(),
                sent));
      }
    }
  }

  private boolean isReadByName(Preview table) {
    return !table.sheet().isEmpty()
        && earlier().stream()
            .anyMatch(each -> each.table().sheet().equalsIgnoreCase(table.sheet()));
  }

  private Selection start(Preview table) {
    return update
        .flatMap(stock -> stock.readingFor(table))
        .orElseGet(() -> Suggestions.forTable(table));
  }
}
