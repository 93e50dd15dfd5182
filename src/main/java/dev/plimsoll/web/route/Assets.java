package dev.plimsoll.web.route;

import dev.plimsoll.report.sheet.SheetAssets;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.service.RefusedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.RestPath;

/** The styles and scripts, all from the jar. */
@Path("/static/{name}")
public class Assets {
  private static final Map<String, String> RESOURCES =
      Map.of(
          "app.css",
          "app/app.css",
          "app.js",
          "app/app.js",
          "clauses.css",
          "app/clauses.css",
          "clauses.js",
          "app/clauses.js",
          "mark.svg",
          "app/mark.svg",
          "years.css",
          "app/years.css",
          "htmx.js",
          "META-INF/resources/webjars/htmx.org/2.0.8/dist/htmx.min.js",
          "sheet.css",
          SheetAssets.STYLES,
          "echarts.js",
          SheetAssets.CHART_LIBRARY,
          "charts.js",
          SheetAssets.CHART_SCRIPT);
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private final Map<String, Asset> read = new ConcurrentHashMap<>();

  private record Asset(String text, String tag) {}

  @GET
  @PermitAll
  public Response asset(@RestPath String name, RoutingContext route) {
    String resource = RESOURCES.get(name);
    if (resource == null) {
      throw RefusedException.notFound("file", name);
    }
    Asset asset =
        read.computeIfAbsent(
            resource,
            unused -> {
              String text = SheetAssets.text(resource);
              return new Asset(text, "\"" + new Document(name, text).hash() + "\"");
            });
    route
        .response()
        .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
        .putHeader(HttpHeaders.ETAG, asset.tag());
    return asset.tag().equals(route.request().getHeader(HttpHeaders.IF_NONE_MATCH))
        ? Response.notModified().build()
        : Response.ok(
                asset.text(), TYPES.get(name.substring(name.indexOf('.') + 1)) + ";charset=UTF-8")
            .build();
  }
}
