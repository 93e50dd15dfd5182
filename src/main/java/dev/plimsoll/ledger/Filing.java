package dev.plimsoll.ledger;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.Choices;
import dev.plimsoll.input.Dossier;
import dev.plimsoll.input.file.DataFile;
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
record Filing(
    Decision.Summary summary,
    long seed,
    Choices choices,
    List<StoredFile> files,
    List<String> texts,
    Map<String, DataFile> data,
    String advice,
    List<String> fired) {

  static Filing of(Advice advice, String json, Fingerprints fingerprints) {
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
      String hash = fingerprints.of(file);
      String reference = file.reference().text();
      files.add(new StoredFile(StoredFile.Role.DATA, file.name(), reference, hash, file.size()));
      data.put(hash, file);
    }
    advice.policy().lineage().forEach(file -> keep.accept(StoredFile.Role.POLICY, file));
    advice.policy().rules().forEach(file -> keep.accept(StoredFile.Role.RULES, file));
    sources.vocabulary().ifPresent(file -> keep.accept(StoredFile.Role.VOCABULARY, file));
    return new Filing(
        summary(advice),
        advice.stock().seed(),
        sources.choices(),
        files.stream().distinct().toList(),
        texts,
        data,
        json,
        advice.trace().stream().map(step -> step.clause().name()).toList());
  }

  static Decision.Summary summary(Advice advice) {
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

  Decision write(Sql sql, String by) throws SQLException {
    for (String text : texts) {
      Vault.put(sql, text);
    }
    for (Map.Entry<String, DataFile> file : data.entrySet()) {
      if (!Vault.has(sql, file.getKey())) {
        try (InputStream in = Files.newInputStream(file.getValue().path())) {
          if (!Vault.put(sql, file.getKey(), in)) {
            throw Fingerprints.changed(file.getValue());
          }
        } catch (IOException gone) {
          throw Fingerprints.changed(file.getValue());
        }
      }
    }
    String adviceHash = Vault.put(sql, advice);
    String firedHash = Firings.put(sql, fired);
    return Chain.append(
        sql,
        by,
        stamp -> new Decision(stamp, summary, seed, choices, files, adviceHash, firedHash));
  }
}
