package dev.plimsoll.ledger.entry;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Entries as the JSON that is hashed. These names are part of the format, and never change. */
public final class EntryJson {
  public static final String DECISION = "decision";
  public static final String APPROVAL = "approval";
  public static final String WITHDRAWAL = "withdrawal";
  public static final String POLICY_CHANGE = "policy-change";

  private EntryJson() {}

  public static String write(Entry entry, String previous) {
    Entry.Stamp stamp = entry.stamp();
    JsonObject body =
        new JsonObject()
            .with("entry", stamp.id())
            .with("previous", previous)
            .with("at", stamp.at().toString())
            .with("by", stamp.by())
            .with("subject", stamp.author().subject())
            .with("version", stamp.version());
    if (entry instanceof Decision decision) {
      write(body.with("kind", DECISION), decision);
    } else if (entry instanceof Approval approval) {
      body.with("kind", APPROVAL)
          .with("decision", approval.decision())
          .with("stock", approval.stock())
          .with("year", approval.year())
          .with("tac", approval.tac())
          .with("unit", approval.unit())
          .with("reason", approval.reason())
          .with("above_abc", approval.aboveAbc());
    } else if (entry instanceof Withdrawal withdrawal) {
      body.with("kind", WITHDRAWAL)
          .with("decision", withdrawal.decision())
          .with("approval", withdrawal.approval())
          .with("stock", withdrawal.stock())
          .with("year", withdrawal.year())
          .with("reason", withdrawal.reason());
    } else if (entry instanceof PolicyChange change) {
      body.with("kind", POLICY_CHANGE)
          .with("policy", change.policy())
          .with("before", change.before())
          .with("after", change.after())
          .with("reason", change.reason())
          .with("tested", change.tested());
    }
    return body.json();
  }

  public static Entry read(JsonObject body) {
    Entry.Stamp stamp =
        new Entry.Stamp(
            body.whole("entry"),
            time(body.text("at")),
            new Author(body.text("by"), body.find("subject", String.class)),
            body.text("version"));
    return switch (body.text("kind")) {
      case DECISION -> decision(stamp, body);
      case APPROVAL ->
          new Approval(
              stamp,
              body.whole("decision"),
              body.text("stock"),
              year(body),
              body.require("tac", Double.class),
              body.text("unit"),
              body.text("reason"),
              body.require("above_abc", Boolean.class));
      case WITHDRAWAL ->
          new Withdrawal(
              stamp,
              body.whole("decision"),
              body.whole("approval"),
              body.text("stock"),
              year(body),
              body.text("reason"));
      case POLICY_CHANGE ->
          new PolicyChange(
              stamp,
              body.text("policy"),
              body.find("before", String.class),
              body.text("after"),
              body.text("reason"),
              body.find("tested", String.class));
      default -> throw new DamageException("The ledger holds an entry of no known kind.");
    };
  }

  private static void write(JsonObject body, Decision decision) {
    Decision.Summary summary = decision.summary();
    Choices choices = decision.choices();
    body.with("stock", summary.stock())
        .with("name", summary.name())
        .with("year", summary.year())
        .with("policy", summary.policy())
        .with("tier", summary.tier())
        .with("kobe", summary.kobe())
        .with("abc", summary.abc())
        .with("tac", summary.tac())
        .with("unit", summary.unit())
        .with("seed", decision.seed())
        .with(
            "choices",
            new JsonObject()
                .with("policy", choices.policy())
                .with("year", choices.year())
                .with("set", choices.set())
                .with(
                    "carried", choices.carried().stream().map(each -> fields(each).map()).toList())
                .map())
        .with("files", decision.files().stream().map(each -> fields(each).map()).toList())
        .with("advice", decision.advice())
        .with("fired", decision.fired());
  }

  private static Decision decision(Entry.Stamp stamp, JsonObject body) {
    JsonObject choices = body.object("choices");
    JsonObject typed = choices.object("set");
    Map<String, String> set = new LinkedHashMap<>();
    typed.map().keySet().forEach(name -> set.put(name, typed.text(name)));
    return new Decision(
        stamp,
        new Decision.Summary(
            body.text("stock"),
            body.text("name"),
            year(body),
            body.text("policy"),
            body.find("tier", String.class),
            body.find("kobe", String.class),
            body.find("abc", Double.class),
            body.find("tac", Double.class),
            body.text("unit")),
        body.whole("seed"),
        new Choices(
            choices.find("policy", String.class),
            year(choices),
            set,
            choices.objects("carried").stream().map(EntryJson::carried).toList()),
        body.objects("files").stream().map(EntryJson::file).toList(),
        body.text("advice"),
        body.text("fired"));
  }

  private static JsonObject fields(Value carried) {
    return new JsonObject()
        .with("name", carried.name())
        .with("value", carried.content())
        .with("kind", carried.origin().kind().name().toLowerCase(Locale.ROOT))
        .with("detail", carried.origin().detail());
  }

  private static Value carried(JsonObject fields) {
    Object content = fields.require("value", Object.class);
    if (content instanceof Double number && !Double.isFinite(number)) {
      throw new DamageException("The ledger holds a value that is not a number.");
    }
    Origin.Kind kind = constant(Origin.Kind.values(), fields.text("kind"));
    return Value.of(
        fields.text("name"),
        content,
        new Origin(kind, fields.text("detail"), Optional.empty(), "", List.of()));
  }

  private static JsonObject fields(StoredFile file) {
    return new JsonObject()
        .with("role", file.role().word())
        .with("name", file.name())
        .with("reference", Optional.of(file.reference()).filter(text -> !text.isEmpty()))
        .with("hash", file.hash())
        .with("size", file.size());
  }

  private static StoredFile file(JsonObject fields) {
    return new StoredFile(
        constant(StoredFile.Role.values(), fields.text("role")),
        fields.text("name"),
        fields.textOrEmpty("reference"),
        fields.text("hash"),
        fields.whole("size"));
  }

  private static <E extends Enum<E>> E constant(E[] constants, String word) {
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(word)) {
        return constant;
      }
    }
    throw new DamageException("The ledger holds a word that it should not.");
  }

  private static Optional<Integer> year(JsonObject fields) {
    return fields.find("year", Double.class).map(Double::intValue);
  }

  private static Instant time(String text) {
    try {
      return Instant.parse(text);
    } catch (DateTimeParseException malformed) {
      throw new DamageException("The ledger holds a malformed time.");
    }
  }
}
