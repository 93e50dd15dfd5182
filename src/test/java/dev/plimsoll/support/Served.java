package dev.plimsoll.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** The packaged product, serving a workspace on a free loopback port. */
public final class Served implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("Open http://[^:]+:(\\d+)/");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final Path log;
  private final int port;

  /** What the server answered. */
  public record Answer(int status, String body, HttpHeaders headers) {
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    public JsonNode json() {
      try {
        return new ObjectMapper().readTree(body);
      } catch (IOException malformed) {
        throw new UncheckedIOException(malformed);
      }
    }

    /** The value of a form's input, as a browser would send it back. */
    public String input(String name) {
      Matcher found =
          Pattern.compile("name=\"" + Pattern.quote(name) + "\" value=\"([^\"]*)\"").matcher(body);
      if (!found.find()) {
        throw new AssertionError("no input " + name + " in " + body);
      }
      return StringEscapeUtils.unescapeHtml4(found.group(1));
    }
  }

  /** One user's browser: it keeps cookies, and follows no redirect. */
  public final class Client {
    private final CookieManager cookies = new CookieManager();
    private final HttpClient http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();

    public Answer get(String path, String... headers) {
      return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Answer post(String path, String type, String body, String... headers) {
      String[] all =
          Stream.concat(Stream.of("Content-Type", type), Stream.of(headers)).toArray(String[]::new);
      return send("POST", path, HttpRequest.BodyPublishers.ofString(body), all);
    }

    /** Sends a form of names and values, with the CSRF token. */
    public Answer submit(String path, String... fields) {
      StringBuilder body = new StringBuilder("csrf-token=" + token());
      for (int i = 0; i < fields.length; i += 2) {
        body.append('&')
            .append(fields[i])
            .append('=')
            .append(URLEncoder.encode(fields[i + 1], StandardCharsets.UTF_8));
      }
      return post(path, "application/x-www-form-urlencoded", body.toString());
    }

    /** Uploads a file, for a new stock if the id is empty. */
    public Answer upload(String stock, String name, String content) {
      String part = "--part\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
      return post(
          "/upload",
          "multipart/form-data; boundary=part",
          part.formatted("csrf-token", "", token())
              + part.formatted("updates", "", stock)
              + part.formatted("file", "; filename=\"" + name + "\"", content)
              + "--part--\r\n");
    }

    public String token() {
      Supplier<Optional<String>> kept =
          () ->
              cookies.getCookieStore().getCookies().stream()
                  .filter(cookie -> cookie.getName().equals("plimsoll-csrf"))
                  .map(cookie -> cookie.getValue())
                  .findFirst();
      if (kept.get().isEmpty()) {
        get("/sign-in");
      }
      return kept.get().orElseThrow();
    }

    public Answer send(
        String method, String path, HttpRequest.BodyPublisher body, String... headers) {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create(path.startsWith("/") ? url(path) : path))
              .method(method, body)
              .timeout(PATIENCE);
      try {
        HttpResponse<String> response =
            http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body(), response.headers());
      } catch (IOException | InterruptedException failed) {
        throw new AssertionError(method + " " + path + "\n" + log(), failed);
      }
    }
  }

  /** Starts the jar as the launcher does, and waits until it says where it listens. */
  public Served(
      Path workspace, List<String> javaOptions, Map<String, String> environment, String... flags)
      throws IOException, InterruptedException {
    log = Files.createTempFile("plimsoll-serve", ".log");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(javaOptions);
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            "-Dfile.encoding=UTF-8",
            "-cp",
            Product.HOME.resolve("target/plimsoll.jar").toAbsolutePath().toString()));
    command.addAll(
        List.of(
            "dev.plimsoll.cli.Main", "serve", "--port", "0", "--workspace", workspace.toString()));
    command.addAll(List.of(flags));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(workspace.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().remove("PLIMSOLL_LEDGER");
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().putAll(environment);
    process = builder.start();
    port = awaitPort();
  }

  /** A server that starts quickly, for a test. */
  public static Served start(Path workspace, String... flags)
      throws IOException, InterruptedException {
    return new Served(workspace, List.of("-XX:TieredStopAtLevel=1"), Map.of(), flags);
  }

  /** Puts shipped stock files, such as {@code kilka.yaml}, into a workspace. */
  public static void copyStocks(Path workspace, String... names) throws IOException {
    for (String name : names) {
      Product.write(
          workspace, "stocks/" + name, Files.readString(Product.HOME.resolve("stocks/" + name)));
    }
  }

  public Client client() {
    return new Client();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  public long pid() {
    return process.pid();
  }

  /** The status for a Host header of the test's choosing, which HttpClient would not send. */
  public int statusWithHost(String host, String path) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(
              "GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                  .formatted(path, host)
                  .getBytes(StandardCharsets.UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
    }
  }

  /** All that the server has printed. */
  public String log() {
    try {
      return Files.readString(log);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    Files.deleteIfExists(log);
  }

  private int awaitPort() throws InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (process.isAlive() && System.nanoTime() < end) {
      Matcher found = ADDRESS.matcher(log());
      if (found.find()) {
        return Integer.parseInt(found.group(1));
      }
      Thread.sleep(50);
    }
    process.destroyForcibly();
    throw new AssertionError("the server did not start:\n" + log());
  }
}
