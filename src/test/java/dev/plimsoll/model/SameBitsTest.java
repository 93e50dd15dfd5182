package dev.plimsoll.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.plimsoll.cli.Main;
import dev.plimsoll.support.Product;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Replay compares every digit, so no result may depend on the processor's own routines. */
@Tag("slow")
class SameBitsTest {
  private static final String MAY_DIFFER =
      "exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2";

  @Test
  void theProductCallsNoFunctionOfMathThatMayDiffer() {
    assertThat(
            new ClassFileImporter()
                    .withImportOption(
                        location ->
                            !location.contains("/test/") && !location.contains("/test-classes/"))
                    .importPackages("dev.plimsoll")
                    .stream()
                    .flatMap(found -> found.getAccessesFromSelf().stream())
                    .filter(
                        use ->
                            use.getTargetOwner().isEquivalentTo(Math.class)
                                && use.getName().matches(MAY_DIFFER))
                    .map(JavaAccess::getDescription))
        .isEmpty();
  }

  @Test
  void theShippedStocksGetTheSameDigitsWithoutTheProcessorsRoutines() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-UseLibmIntrinsic",
                "-XX:TieredStopAtLevel=1",
                "-Dplimsoll.home=" + Product.HOME,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "advise",
                "--format",
                "json",
                "--workspace",
                Product.HOME.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> there =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    List<String> here =
        Product.run(Product.HOME, "advise", "--format", "json").out().lines().toList();
    assertThat(process.waitFor()).isZero();
    assertThat(there.size()).isEqualTo(here.size());
    assertThat(
            IntStream.range(0, here.size())
                .filter(i -> !here.get(i).equals(there.get(i)))
                .mapToObj(here::get))
        .isEmpty();
  }
}
