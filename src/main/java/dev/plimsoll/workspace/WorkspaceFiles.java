package dev.plimsoll.workspace;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The files at a path, sorted by what they are.
 *
 * @param policies by name or by path
 * @param ruleFiles each read when asked, and so may be refused
 */
public record WorkspaceFiles(
    List<StockFile> stocks, List<String> policies, List<Supplier<Document>> ruleFiles) {

  private static final List<String> DRL = List.of(".drl");
  private static final Pattern POLICY_KEY =
      Pattern.compile("(?im)^(extends|rules|control_rule|clauses|examples|title)\\s*:");
  private static final Pattern STOCK_KEY = Pattern.compile("(?im)^name\\s*:");

  /** What is in a file, in a folder, or in a folder's stocks/, policies/ and rules/. */
  static WorkspaceFiles at(Path path, Path shown) {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(path)) {
      for (String folder : List.of("", "stocks", "policies", "rules")) {
        files.addAll(Disk.list(path.resolve(folder), List.of(".yaml", ".yml", ".drl")));
      }
      Disk.listTwoDeep(path.endsWith("rules") ? path : path.resolve("rules"), DRL).stream()
          .filter(file -> !files.contains(file))
          .forEach(files::add);
      files.removeIf(file -> file.endsWith(Workspace.VOCABULARY_FILE));
    } else {
      Disk.existing(path, Disk.show(shown), Location.of(Disk.show(shown)), Optional.empty());
      files.add(path);
    }
    WorkspaceFiles contents =
        new WorkspaceFiles(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Path file : files) {
      String name = Disk.show(shown.resolve(path.relativize(file)).normalize());
      if (Disk.endsWithAny(name, DRL)) {
        contents.ruleFiles.add(() -> Disk.read(file, name));
      } else if (isPolicy(file, name)) {
        contents.policies.add(Disk.show(file.normalize()));
      } else {
        contents.stocks.add(new StockFile(file, name));
      }
    }
    return contents;
  }

  private static boolean isPolicy(Path file, String name) {
    if (file.toAbsolutePath().normalize().resolveSibling("").endsWith("policies")) {
      return true;
    }
    try {
      String text = Disk.read(file, name).text();
      return POLICY_KEY.matcher(text).find() && !STOCK_KEY.matcher(text).find();
    } catch (BadInputException refusedAgainAsAStock) {
      return false;
    }
  }
}
