package dev.plimsoll.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.desk.RefusedException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Why a request failed, for a page or as an RFC 9457 problem.
 *
 * @param where the file and line at fault, or the field
 */
public record Problem(int status, String detail, Optional<Location> where) {
  static final String TYPE = "application/problem+json";
  private static final int UNPROCESSABLE = 422;

  /** A refusal's place may be a flag of the command line, which means nothing here. */
  static Problem of(BadInputException refusal) {
    return new Problem(
        UNPROCESSABLE,
        refusal.message(),
        Optional.of(refusal.where()).filter(where -> !where.file().startsWith("--")));
  }

  static Problem of(RefusedException refusal) {
    return new Problem(refusal.kind().status, refusal.message(), Optional.empty());
  }

  /** Does the work, or else what is to be done about its refusal. */
  static <T> T attempt(Supplier<T> work, Function<Problem, T> otherwise) {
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
  int lineIn(Document file) {
    return where.filter(place -> place.file().equals(file.name())).map(Location::line).orElse(0);
  }

  String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("type", "about:blank")
        .put("title", title())
        .put("status", status)
        .put("detail", detail);
    where.ifPresent(place -> json.put("file", place.file()));
    where.filter(place -> place.line() > 0).ifPresent(place -> json.put("line", place.line()));
    return json + "\n";
  }
}
