package dev.plimsoll.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Haddon's R packages, where they are already installed. Nothing here installs anything. */
final class RPeer {
  private RPeer() {}

  /** Whether the package can be loaded; if not, it says so. */
  static boolean installed(String name) throws InterruptedException {
    try {
      run("library(" + name + ")");
      return true;
    } catch (IOException missing) {
      System.out.printf(
          "Rscript or the R package %s is missing. Install it, and name its library in R_LIBS.%n",
          name);
      return false;
    }
  }

  /** The seconds that one expression takes within R, after a set-up that is not counted. */
  static double seconds(String setUp, String timed, Path... files)
      throws IOException, InterruptedException {
    List<String> lines =
        run(setUp + "; set.seed(1); cat('\\n', system.time({" + timed + "})[['elapsed']])", files)
            .lines()
            .toList();
    return Double.parseDouble(lines.get(lines.size() - 1));
  }

  /** Runs R code, which finds the files' paths in {@code files}. */
  static String run(String code, Path... files) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("Rscript", "-e", "files <- commandArgs(TRUE); " + code));
    Arrays.stream(files).map(Path::toString).forEach(command::add);
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("R failed on: " + code);
    }
    return out;
  }
}
