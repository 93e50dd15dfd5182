package dev.plimsoll.web.http;

import dev.plimsoll.io.json.Json;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.service.RefusedException;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Why a request failed, for a page or as an RFC 9457 problem.
 *
 * @param where the file and line at fault, or the field
 */
public record Problem(int status, String detail, Optional<Location> where) {
  public static final String TYPE = "application/problem+json";
  private static final int UNPROCESSABLE = 422;

  /** A refusal's place may be a flag of the command line, which means nothing here. */
  public static Problem of(BadInputException refusal) {
    return new Problem(
        UNPROCESSABLE,
        refusal.message(),
        Optional.of(refusal.where()).filter(where -> !where.file().startsWith("--")));
  }

  public static Problem of(RefusedException refusal) {
    return new Problem(refusal.kind().status, refusal.message(), Optional.empty());
  }

  /** Does the work, or else what is to be done about its refusal. */
  public static <T> T attempt(Supplier<T> work, Function<Problem, T> otherwise) {
    try {
      return work.get();
    } catch (BadInputException refusal) {
      return otherwise.apply(of(refusal));
    } catch (RefusedException refusal) {
      return otherwise.apply(of(refusal));
    }
  }

  public String title() {
    Response.Status known = Response.Status.fromStatusCode(status);
    return known == null ? "Unprocessable Content" : known.getReasonPhrase();
  }

  /** The line at fault in that file, or 0. */
  public int lineIn(Document file) {
    return where.filter(place -> place.file().equals(file.name())).map(Location::line).orElse(0);
  }

  String json() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("type", "about:blank");
    fields.put("title", title());
    fields.put("status", status);
    fields.put("detail", detail);
    fields.put("file", where.map(Location::file));
    fields.put("line", where.map(Location::line).filter(line -> line > 0));
    return Json.line(fields) + "\n";
  }
}
