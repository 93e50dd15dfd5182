package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.support.Installation;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each page of the manual through the installed zip. A fenced block after a line that is just
 * `PATH`: is written to that file. Each indented or fenced line that starts with plimsoll is run,
 * and must succeed. The lines of a text block must be in the output of the command before it.
 */
class ManualIT {
  private static final Pattern CAPTION = Pattern.compile("`([\\w./-]+)`:");
  private static final Pattern COMMAND = Pattern.compile("\\s*(?:\\./)?(plimsoll .*?)(\\s+#.*)?");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path workspace;
  private String output = "";

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Product.HOME.resolve("README.md")),
        Disk.list(Product.HOME.resolve("docs"), List.of(".md")).stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void thePagesCommandsDoWhatItSays(Path page) throws Exception {
    if (!Files.readString(page).contains("plimsoll init .")) {
      assertThat(Product.run(workspace, "init", workspace.toString()).exit()).isZero();
    }
    String caption = "";
    for (Iterator<String> lines = Files.readAllLines(page).iterator(); lines.hasNext(); ) {
      String line = lines.next();
      if (line.startsWith("```")) {
        List<String> block =
            Stream.generate(lines::next).takeWhile(next -> !next.startsWith("```")).toList();
        take(line.substring(3), caption, block);
      } else if (line.startsWith("    ")) {
        run(line);
      }
      caption = line.isBlank() ? caption : line;
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void thePagesLinksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(
                heading ->
                    heading
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  private void take(String language, String caption, List<String> block) throws Exception {
    Matcher file = CAPTION.matcher(caption);
    if (file.matches()) {
      Product.write(workspace, file.group(1), String.join("\n", block) + "\n");
    } else if (language.equals("text")) {
      assertThat(output.lines())
          .containsSubsequence(block.stream().filter(line -> !line.equals("…")).toList());
    } else {
      for (String line : block) {
        run(line);
      }
    }
  }

  private void run(String line) throws Exception {
    Matcher command = COMMAND.matcher(line);
    if (!command.matches()) {
      return;
    }
    ProcessBuilder shell = Installation.shell(workspace, command.group(1));
    if (command.group(1).startsWith("plimsoll serve")) {
      assertThat(Installation.served(shell, "/")).contains("Plimsoll");
      return;
    }
    Installation.Ended ended = Installation.run(shell);
    assertThat(ended.exit()).as("%s%n%s%s", line, ended.out(), ended.err()).isZero();
    output = ended.out();
  }
}
