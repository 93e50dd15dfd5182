package dev.plimsoll.support;

import dev.plimsoll.value.Release;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The release's zip, unzipped outside the checkout into a read-only folder with spaces in its path.
 */
public final class Installation {
  private static final Path ROOT = unzip();

  /** How a command ended. */
  public record Ended(int exit, String out, String err) {}

  private Installation() {}

  public static Path bin() {
    return ROOT.resolve("plimsoll-" + Release.version()).resolve("bin");
  }

  /** A shell command in a folder, with the installed launcher on its path. */
  public static ProcessBuilder shell(Path folder, String command) {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("PLIMSOLL"));
    builder
        .environment()
        .merge("PATH", bin().toString(), (path, bin) -> bin + File.pathSeparator + path);
    builder.environment().put("PLIMSOLL_CACHE", ROOT.resolve("cache").toString());
    return builder;
  }

  public static Ended run(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(ROOT, "out", "");
    Path err = Files.createTempFile(ROOT, "err", "");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(3, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("Still running: " + command.command());
    }
    return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Starts a {@code serve} command on a free port, and gives the page that it serves at a path. */
  public static String served(ProcessBuilder serve, String path)
      throws IOException, InterruptedException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    List<String> words = new ArrayList<>(serve.command());
    words.set(2, "exec " + words.get(2) + " --port " + port);
    Path log = Files.createTempFile(ROOT, "serve", "");
    Process server =
        serve.command(words).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      HttpClient client = HttpClient.newHttpClient();
      HttpRequest request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build();
      for (int attempt = 0; attempt < 600 && server.isAlive(); attempt++) {
        try {
          return client.send(request, HttpResponse.BodyHandlers.ofString()).body();
        } catch (ConnectException notYet) {
          Thread.sleep(200);
        }
      }
      throw new AssertionError("The server did not answer: " + Files.readString(log));
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static Path unzip() {
    try {
      Path root = Files.createTempDirectory("plimsoll installed ");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(root)));
      Path zip = Product.HOME.resolve("target/plimsoll-" + Release.version() + ".zip");
      try (FileSystem archive =
              FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
          Stream<Path> entries = Files.walk(archive.getPath("/plimsoll-" + Release.version()))) {
        List<Path> all = entries.toList();
        for (Path entry : all) {
          Files.copy(entry, root.resolve(entry.toString().substring(1)));
        }
        for (Path entry : all) {
          boolean runs =
              Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE);
          Files.setPosixFilePermissions(
              root.resolve(entry.toString().substring(1)),
              PosixFilePermissions.fromString(runs ? "r-xr-xr-x" : "r--r--r--"));
        }
      }
      return root;
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private static void remove(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      List<File> all = files.map(Path::toFile).sorted(Comparator.reverseOrder()).toList();
      all.forEach(file -> file.setWritable(true));
      all.forEach(File::delete);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
