package dev.plimsoll.input.data;

import dev.plimsoll.input.assessment.Format;
import dev.plimsoll.input.assessment.Results;
import dev.plimsoll.input.assessment.StandardGraphs;
import dev.plimsoll.input.assessment.StandardGraphsXml;
import dev.plimsoll.input.assessment.StockSynthesis;
import dev.plimsoll.input.assessment.SynthesisReport;
import dev.plimsoll.input.assessment.YearlyTable;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Units;
import java.util.List;
import java.util.Optional;

/** Tells which program wrote an assessment, and has it read. */
public final class AssessmentReader {
  private static final int BYTES_A_QUANTITY = 200;

  private final Node node;
  private final TableOptions options;
  private final Folder folder;
  private final FileCache cache;

  private final Node assessment;

  public AssessmentReader(Node assessment, Folder folder, FileCache cache) {
    this.assessment = assessment;
    this.node =
        assessment.is(Node.Shape.MAPPING)
            ? assessment
            : Node.typed(assessment.key(), "", assessment.where());
    this.options = new TableOptions(assessment);
    this.folder = folder;
    this.cache = cache;
  }

  /** Reads the file that the stock names, or the rows that it holds. */
  public Results read(Units units, Optional<Integer> year) {
    if (assessment.is(Node.Shape.LIST) && !assessment.items().isEmpty()) {
      Results results = new Results(assessment.where(), units);
      HeadedTable table = InlineRows.table(assessment, "year", AssessmentReader::inlineColumn);
      YearlyTable.read(table, table.rows(), Optional.empty(), year, results);
      return results;
    }
    DataFile file =
        folder.dataFile(
            assessment.is(Node.Shape.MAPPING)
                ? assessment.allowing(DataReader.ASSESSMENT_KEYS).require("file")
                : assessment);
    Results results = new Results(file.where(), units);
    read(file, year, results);
    return results;
  }

  private static String inlineColumn(Node entry) {
    return Node.typed("A column", entry.name(), entry.where())
        .choice(List.of("year", "b_ratio", "f_ratio", "biomass", "f", "catch", "ofl"));
  }

  void read(DataFile file, Optional<Integer> year, Results results) {
    Format format = Format.of(file);
    if (format == Format.STOCK_SYNTHESIS) {
      onlyFor("Stock Synthesis", "file");
      StockSynthesis.read(
          cache.parsed(
              file,
              "report",
              SynthesisReport.class,
              () -> SynthesisReport.read(file),
              report -> (long) BYTES_A_QUANTITY * report.quantities().size()),
          year,
          results);
      return;
    }
    HeadedTable table = table(file, format, options);
    if (StandardGraphs.known(table.headings()) >= HeadedTable.CONVINCING || format == Format.XML) {
      onlyFor("Standard Graphs", "file", "stock", "reference_points", "sheet", "decimal");
      Optional<HeadedTable> points =
          node.get("reference_points")
              .map(
                  name -> {
                    DataFile other = folder.dataFile(name);
                    return table(other, Format.of(other), new TableOptions(name));
                  });
      StandardGraphs.read(table, points, node.get("stock"), options.decimal(), year, results);
    } else if (YearlyTable.known(table.headings()) >= HeadedTable.CONVINCING) {
      onlyFor("posterior draws or results by year", "file", "where", "sheet", "decimal");
      YearlyTable.read(table, table.rowsWhere(options.where()), options.decimal(), year, results);
      WrittenUnits.otherIn(
              table.titles().stream().flatMap(row -> row.filled().stream()), results.unit())
          .ifPresent(results::doubtUnit);
    } else {
      throw new BadInputException(
          file.where(),
          "This is not a Stock Synthesis report, a table of ICES Standard Graphs, or a table or draws headed B/Bmsy and F/Fmsy, stock and harvest, or SSB and F.",
          "Name catches and indices under data, and give other results under estimates.");
    }
  }

  private HeadedTable table(DataFile file, Format format, TableOptions chosen) {
    if (format == Format.XML) {
      Grid grid =
          cache.parsed(file, "xml", Grid.class, () -> StandardGraphsXml.read(file), Grid::weight);
      return HeadedTable.fromTop(grid);
    }
    return DataReader.sheet(
        cache.book(file, Optional.empty()),
        chosen,
        grid ->
            HeadedTable.in(
                grid, row -> Math.max(StandardGraphs.known(row), YearlyTable.known(row))));
  }

  private void onlyFor(String program, String... keys) {
    for (Node entry : node.entries()) {
      if (!List.of(keys).contains(entry.name())) {
        throw entry.refuse(
            entry.name() + " does not apply to a file of " + program + ".", "Remove it.");
      }
    }
  }
}
