package dev.plimsoll.ledger.store;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A decision that is ready to be written, so that the chain is held no longer than it must be.
 *
 * @param texts the contents of the files other than data
 * @param data the data files by hash
 */
public record PendingDecision(
    Decision.Summary summary,
    long seed,
    Choices choices,
    List<StoredFile> files,
    List<String> texts,
    Map<String, DataFile> data,
    String advice,
    List<String> fired) {

  public static PendingDecision of(Advice advice, String json) {
    Dossier.Sources sources = advice.dossier().sources();
    List<StoredFile> files = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    BiConsumer<StoredFile.Role, Document> keep =
        (role, document) -> {
          int size = document.text().getBytes(StandardCharsets.UTF_8).length;
          files.add(new StoredFile(role, document.name(), "", document.hash(), size));
          texts.add(document.text());
        };
    keep.accept(StoredFile.Role.STOCK, sources.stock());
    Map<String, DataFile> data = new LinkedHashMap<>();
    for (DataFile file : sources.data()) {
      if (file.hasChanged()) {
        throw changed(file);
      }
      String hash = file.hash();
      String reference = file.reference().text();
      files.add(new StoredFile(StoredFile.Role.DATA, file.name(), reference, hash, file.size()));
      data.put(hash, file);
    }
    advice.policy().lineage().forEach(file -> keep.accept(StoredFile.Role.POLICY, file));
    advice.policy().rules().forEach(file -> keep.accept(StoredFile.Role.RULES, file));
    sources.vocabulary().ifPresent(file -> keep.accept(StoredFile.Role.VOCABULARY, file));
    return new PendingDecision(
        summary(advice),
        advice.stock().seed(),
        sources.choices(),
        files.stream().distinct().toList(),
        texts,
        data,
        json,
        advice.trace().stream().map(step -> step.rule().name()).toList());
  }

  public static Decision.Summary summary(Advice advice) {
    Values values = advice.values();
    return new Decision.Summary(
        advice.stock().id(),
        advice.stock().name(),
        advice.stock().year(),
        advice.policy().name(),
        values.label("tier"),
        values.label("kobe"),
        values.number("abc").stream().boxed().findFirst(),
        values.number("tac").stream().boxed().findFirst(),
        advice.stock().units().catches());
  }

  public Decision write(Sql sql, Author by) throws SQLException {
    for (String text : texts) {
      ContentStore.put(sql, text);
    }
    for (Map.Entry<String, DataFile> file : data.entrySet()) {
      if (!ContentStore.has(sql, file.getKey())) {
        try (InputStream in = Files.newInputStream(file.getValue().path())) {
          if (!ContentStore.put(sql, file.getKey(), in)) {
            throw changed(file.getValue());
          }
        } catch (IOException gone) {
          throw changed(file.getValue());
        }
      }
    }
    String adviceHash = ContentStore.put(sql, advice);
    String firedHash = FiredRules.put(sql, fired);
    return Chain.append(
        sql,
        by,
        stamp -> new Decision(stamp, summary, seed, choices, files, adviceHash, firedHash));
  }

  private static BadInputException changed(DataFile file) {
    return new BadInputException(
        file.where(),
        "The file has changed since it was read, so it is not what the advice rests on. Nothing"
            + " was recorded.",
        "Advise again.");
  }
}
