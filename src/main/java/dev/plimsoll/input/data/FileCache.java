package dev.plimsoll.input.data;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What has been parsed from data files, so that a file shared by many stocks is read once. */
public final class FileCache {
  private final Map<Path, List<CSVRecord>> parsed = new ConcurrentHashMap<>();

  List<CSVRecord> rows(DataFile file) {
    return parsed.computeIfAbsent(
        file.path(),
        path -> {
          try (CSVParser parser =
              CSVParser.parse(path, StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
            return parser.getRecords();
          } catch (IOException unreadable) {
            throw Disk.unreadable(file.where(), file.name(), unreadable);
          }
        });
  }
}
