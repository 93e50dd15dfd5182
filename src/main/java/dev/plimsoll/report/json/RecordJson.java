package dev.plimsoll.report.json;

import dev.plimsoll.advice.Advice;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The form in which the ledger keeps advice. */
public final class RecordJson {
  private RecordJson() {}

  /** One advice as a whole document. It has no {@code decision}, so equal advice is stored once. */
  public static String of(Advice advice) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AdviceJson json = new AdviceJson(out);
    json.add(advice, Optional.empty());
    json.finish();
    return out.toString(StandardCharsets.UTF_8);
  }
}
