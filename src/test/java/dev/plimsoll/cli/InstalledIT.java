package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Installation;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The zip works outside the checkout, on each Java runtime that is at hand. */
class InstalledIT {
  @TempDir Path folder;

  /** This Java, and any of release 25 beside it. */
  static Stream<Path> javas() {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> others = Files.list(own.getParent())) {
      return Stream.concat(
          Stream.of(own),
          others.filter(home -> home.getFileName().toString().contains("-25-")).limit(1))
          .distinct()
          .toList()
          .stream();
    } catch (IOException unlisted) {
      return Stream.of(own);
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void itInitsAdvisesRecordsAndServesWithNoCompiler(Path java) throws Exception {
    Path work = Files.createDirectory(folder.resolve("my صید"));
    Function<String, ProcessBuilder> command =
        line -> {
          ProcessBuilder builder = Installation.shell(work, line);
          builder.environment().put("JAVA_HOME", java.toString());
          // Only the modules of a runtime, so that no rule is compiled by javac.
          builder
              .environment()
              .put(
                  "PLIMSOLL_OPTS",
                  "--limit-modules java.se,jdk.unsupported,jdk.zipfs,jdk.charsets,jdk.management,jdk.net");
          builder.environment().put("PLIMSOLL_CACHE", folder.resolve("cache").toString());
          return builder;
        };
    List<String> before = installedFiles();

    assertThat(Installation.run(command.apply("plimsoll init .")).exit()).isZero();
    Product.write(
        work,
        "rules/tac/tac.drl",
        Files.readString(Product.HOME.resolve("rules/tac/tac.drl")) + "\n// Compiled afresh.\n");
    Installation.Ended advised =
        Installation.run(command.apply("plimsoll advise stocks/kilka.yaml --record"));

    assertThat(advised.out()).contains("22,020 t", "decision 1");
    assertThat(advised.err()).isEmpty();
    assertThat(Installation.served(command.apply("plimsoll serve"), "/api/v1/stocks/kilka/advice"))
        .contains("Tier 4a");
    assertThat(installedFiles()).isEqualTo(before);
  }

  @Test
  void itHasAVersionHelpWithExamplesAndCompletion() throws Exception {
    assertThat(Installation.run(Installation.shell(folder, "plimsoll --version")).out())
        .matches("plimsoll \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(Installation.run(Installation.shell(folder, "plimsoll advise --help")).out())
        .contains("Examples:", "plimsoll advise stocks/kilka.yaml");
    String completing =
        "source <(plimsoll completion); COMP_LINE='plimsoll adv'; COMP_WORDS=(plimsoll adv); COMP_CWORD=1; _complete_plimsoll; echo ${COMPREPLY[@]}";
    assertThat(Installation.run(Installation.shell(folder, completing)).out())
        .isEqualTo("advise\n");
    assertThat(Installation.bin().resolve("plimsoll.cmd")).exists();
    assertThat(Installation.bin().resolveSibling("THIRD-PARTY.txt"))
        .content()
        .contains("drools-core");
  }

  private static List<String> installedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Installation.bin().getParent())) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
