package dev.plimsoll.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one JMH benchmark on a stock, in a Java of its own. */
final class Warm {
  private Warm() {}

  static double seconds(String benchmark, Path stock, String compilers) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark)
                .param("stock", stock.toString())
                .jvmArgsAppend(compilers, "-XX:+UseSerialGC")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
