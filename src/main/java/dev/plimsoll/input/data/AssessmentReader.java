package dev.plimsoll.input.data;

import dev.plimsoll.input.assessment.Format;
import dev.plimsoll.input.assessment.PosteriorDraws;
import dev.plimsoll.input.assessment.Results;
import dev.plimsoll.input.assessment.StandardGraphs;
import dev.plimsoll.input.assessment.StandardGraphsXml;
import dev.plimsoll.input.assessment.StockSynthesis;
import dev.plimsoll.input.assessment.SynthesisReport;
import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.table.Grid;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import java.util.List;
import java.util.Optional;

/** Tells which program wrote an assessment, and has it read. */
final class AssessmentReader {
  private static final int BYTES_A_QUANTITY = 200;

  private final Node node;
  private final Options options;
  private final Folder folder;
  private final FileCache cache;

  AssessmentReader(Node assessment, Folder folder, FileCache cache) {
    this.node =
        assessment.is(Node.Shape.MAPPING)
            ? assessment
            : Node.typed(assessment.key(), "", assessment.where());
    this.options = new Options(assessment);
    this.folder = folder;
    this.cache = cache;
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
    Headed table = table(file, format, options);
    if (StandardGraphs.known(table.headings()) >= Headed.CONVINCING || format == Format.XML) {
      onlyFor("Standard Graphs", "file", "stock", "reference_points", "sheet", "decimal");
      Optional<Headed> points =
          node.get("reference_points")
              .map(
                  name -> {
                    DataFile other = folder.dataFile(name);
                    return table(other, Format.of(other), new Options(name));
                  });
      StandardGraphs.read(table, points, node.get("stock"), options.decimal(), year, results);
    } else if (PosteriorDraws.known(table.headings()) >= Headed.CONVINCING) {
      onlyFor("posterior draws", "file", "where", "sheet", "decimal");
      PosteriorDraws.read(
          table, table.rowsWhere(options.where()), options.decimal(), year, results);
    } else {
      throw new BadInputException(
          file.where(),
          "This is not a Stock Synthesis report, a table of ICES Standard Graphs, or draws headed BtoBmsy and FtoFmsy or stock and harvest.",
          "Name catches and indices under data, and give other results under estimates.");
    }
  }

  private Headed table(DataFile file, Format format, Options chosen) {
    if (format == Format.XML) {
      Grid grid =
          cache.parsed(file, "xml", Grid.class, () -> StandardGraphsXml.read(file), Grid::weight);
      return Headed.fromTop(grid);
    }
    return DataReader.sheet(
        cache.book(file, Optional.empty()),
        chosen,
        grid ->
            Headed.in(grid, row -> Math.max(StandardGraphs.known(row), PosteriorDraws.known(row))));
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
