package dev.plimsoll.input.assessment;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.table.BoundedReader;
import dev.plimsoll.io.table.TableLimits;
import dev.plimsoll.io.text.Digits;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The few lines that advice needs of a Stock Synthesis Report.sso or ss_summary.sso. They come
 * early, and the rest of the file is never read.
 *
 * @param version such as 3.30.21; may be empty
 * @param basis what the yearly F is relative to, in the report's words
 * @param quantities by their labels in lower case
 */
public record SynthesisReport(
    Location where,
    String version,
    String basis,
    Optional<Integer> endYear,
    Map<String, Entry> quantities) {

  /** One derived quantity. */
  public record Entry(String label, double value, int line) {}

  static final String GRADIENT = "Convergence_Level";

  /** Its entry is 1 if it is positive definite, and 0 if not. */
  static final String HESSIAN = "Hessian";

  private static final Pattern CONVERGENCE = Pattern.compile(GRADIENT + ":\\s*(\\S+)");
  private static final Pattern VERSION =
      Pattern.compile("(?:#|SS-)V(3\\.\\d{1,3}(?:\\.\\d{1,3})?[A-Za-z]?)");
  private static final Pattern END_YEAR = Pattern.compile("End_year:?\\s+(\\d{1,4})\\b");
  private static final Pattern BASIS =
      Pattern.compile("(?:F_report_basis:|F_std_report_basis:|#_F Basis=)\\s*(.*)");
  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?i)((?:SSB|SPB|F|OFLCatch|ForeCatch)_\\d{1,4}|(?:SSB|SPB)_(?:Virgin|MSY)"
              + "|(?:Fstd|annF)_(?:MSY|Btgt|SPR|SPRtgt|F01)|(?:TotYield|Dead_Catch)_MSY)\\s+(\\S+)");
  private static final Pattern AFTER = Pattern.compile("MGparm_By_Year|TIME_SERIES|#_Extra_stdev");

  public static SynthesisReport read(DataFile file) {
    TableLimits.checkSize(file, TableLimits.REPORT_BYTES);
    try (InputStream stream = Files.newInputStream(file.path())) {
      // Labels and numbers are ASCII, whatever the encoding of the comments.
      return read(
          new BoundedReader(new InputStreamReader(stream, StandardCharsets.UTF_8), file.where()),
          file.where());
    } catch (IOException unreadable) {
      throw Disk.unreadable(file.where(), file.name(), unreadable);
    }
  }

  /** The first of these labels that the report has. They drift from version to version. */
  Optional<Entry> find(String... labels) {
    return Arrays.stream(labels)
        .map(label -> quantities.get(label.toLowerCase(Locale.ROOT)))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** The years that follow a prefix such as {@code ForeCatch_} in the labels. */
  IntStream years(String prefix) {
    Pattern yearly = Pattern.compile(prefix.toLowerCase(Locale.ROOT) + "(\\d+)");
    return quantities.keySet().stream()
        .map(yearly::matcher)
        .filter(Matcher::matches)
        .mapToInt(label -> Integer.parseInt(label.group(1)));
  }

  private static SynthesisReport read(BoundedReader text, Location where) throws IOException {
    BufferedReader lines = new BufferedReader(text);
    String version = "";
    String basis = "";
    Optional<Integer> endYear = Optional.empty();
    Map<String, Entry> quantities = new HashMap<>();
    Map<String, Entry> search = new HashMap<>();
    boolean derived = false;
    int number = 1;
    for (String next = lines.readLine(); next != null; next = lines.readLine()) {
      String line = next.replace("\uFEFF", "").strip();
      if (!derived) {
        version = version.isEmpty() ? group(VERSION, line).orElse("") : version;
        endYear = endYear.isEmpty() ? group(END_YEAR, line).map(Integer::valueOf) : endYear;
        addSearch(line, number, search);
        derived = line.startsWith("DERIVED_QUANTITIES") || line.startsWith("#_Derived_Quantities");
      } else if (!quantities.isEmpty() && AFTER.matcher(line).lookingAt()) {
        break;
      } else {
        basis = basis.isEmpty() ? group(BASIS, line).orElse("") : basis;
        add(line, number, quantities);
      }
      text.startRow(++number);
    }
    if (quantities.isEmpty()) {
      throw new BadInputException(
          where,
          "This file of Stock Synthesis has no derived quantities.",
          "Name the Report.sso or ss_summary.sso of a run that finished.");
    }
    quantities.putAll(search);
    return new SynthesisReport(where, version, basis, endYear, Map.copyOf(quantities));
  }

  /** Older versions, and runs that were not asked for one, leave the Hessian's line blank. */
  private static void addSearch(String line, int number, Map<String, Entry> entries) {
    group(CONVERGENCE, line)
        .ifPresent(
            text ->
                entries.put(
                    GRADIENT.toLowerCase(Locale.ROOT),
                    new Entry(GRADIENT, Digits.plainNumber(text).orElse(Double.NaN), number)));
    if (line.startsWith(HESSIAN + ":")
        && (line.contains("determinant") || line.contains("positive definite"))) {
      entries.put(
          HESSIAN.toLowerCase(Locale.ROOT),
          new Entry(HESSIAN, line.contains("not positive definite") ? 0 : 1, number));
    }
  }

  private static void add(String line, int number, Map<String, Entry> quantities) {
    Matcher quantity = QUANTITY.matcher(line);
    if (quantity.lookingAt()) {
      // A run that failed writes nan or 1.#IND.
      double value = Digits.plainNumber(quantity.group(2)).orElse(Double.NaN);
      quantities.putIfAbsent(
          quantity.group(1).toLowerCase(Locale.ROOT), new Entry(quantity.group(1), value, number));
    }
  }

  private static Optional<String> group(Pattern pattern, String line) {
    Matcher matcher = pattern.matcher(line);
    return matcher.lookingAt() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
