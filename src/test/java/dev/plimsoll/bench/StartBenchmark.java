package dev.plimsoll.bench;

import dev.plimsoll.support.Product;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/** {@code advise} on one stock, with its rules cached, against a bare start of Drools. */
public final class StartBenchmark {
  private static final int ROUNDS = 15;

  private StartBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Product.HOME.resolve("target/start-benchmark"));
    // A class archive takes classes only from jars.
    Path peer = folder.resolve("bare.jar");
    seconds(
        List.of("jar", "cf", peer.toString(), "-C", "target/test-classes", "dev/plimsoll/bench"));
    Files.deleteIfExists(folder.resolve("rules.bin"));
    Function<String, List<String>> bare =
        option ->
            List.of(
                "java",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                Product.HOME.resolve("target/plimsoll.jar") + File.pathSeparator + peer,
                BareDrools.class.getName(),
                folder.resolve("rules.bin").toString());
    seconds(bare.apply("-Xshare:auto"));
    seconds(bare.apply("-XX:ArchiveClassesAtExit=" + folder.resolve("bare.jsa")));
    List<String> advise =
        List.of(Product.HOME.resolve("plimsoll").toString(), "advise", "stocks/kilka.yaml");
    seconds(advise);

    double[] theirs = new double[ROUNDS];
    double[] ours = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      theirs[round] = seconds(bare.apply("-XX:SharedArchiveFile=" + folder.resolve("bare.jsa")));
      ours[round] = seconds(advise);
    }
    double peerTime = StatUtils.percentile(theirs, 50);
    double ownTime = StatUtils.percentile(ours, 50);
    System.out.printf(
        Locale.ROOT,
        "bare Drools %.2f s, advise %.2f s, ratio %.2f%n",
        peerTime,
        ownTime,
        ownTime / peerTime);
  }

  private static double seconds(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(true)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("failed: " + command);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
