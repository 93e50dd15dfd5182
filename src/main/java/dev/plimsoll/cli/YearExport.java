package dev.plimsoll.cli;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.problem.Location;
import dev.plimsoll.simulation.OneFuture;
import dev.plimsoll.simulation.StockExport;
import dev.plimsoll.value.Range;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Puts one year of a simulated future into a folder, as a stock file.
 *
 * @param today the real stock
 */
record YearExport(Workspace workspace, StockFile stock, Dossier today) {
  private static final Location FLAG = Location.of("--export");

  /** Takes the year and the folder as they were typed, and gives the file. */
  Path write(OneFuture future, String typedYear, String typedFolder) {
    OneFuture.Year year =
        future.decisionOf((int) Node.typed("The year", typedYear, FLAG).number(Range.YEAR), FLAG);
    Path folder = Disk.path(typedFolder, FLAG);
    // Its name is never the real stock's, so neither a file nor a ledger can take one for the
    // other.
    Path file =
        folder.resolve("%s-future-%s-%s.yaml".formatted(stock.id(), future.number(), year.year()));
    try {
      Files.createDirectories(folder);
    } catch (IOException failed) {
      throw AtomicFile.unwritable(file, failed);
    }
    String text = StockExport.of(future, year.evidence().orElseThrow(), today, policyFrom(folder));
    AtomicFile.write(
        file,
        out -> {
          out.write(text.getBytes(StandardCharsets.UTF_8));
          return true;
        });
    return file;
  }

  /** The policy's name; or, where it was given as a file, its path from the folder. */
  private String policyFrom(Path folder) {
    Optional<String> chosen = today.sources().choices().policy();
    String typed =
        chosen.orElseGet(() -> YamlReader.read(today.sources().stock()).textOf("policy"));
    if (typed.isEmpty() || workspace.policyNames().contains(typed)) {
      return today.policy().name();
    }
    return Stream.of(
            chosen.isPresent() ? Path.of(typed) : stock.path().resolveSibling(typed),
            workspace.root().resolve(typed))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(
            file ->
                folder
                    .toAbsolutePath()
                    .normalize()
                    .relativize(file.toAbsolutePath().normalize())
                    .toString()
                    .replace(File.separatorChar, '/'))
        .orElse(typed);
  }
}
