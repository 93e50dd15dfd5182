package dev.plimsoll.cli;

import dev.plimsoll.value.Term;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Lists the names of values, with their units and meanings.",
    footer = {"  plimsoll names", "  plimsoll names biomass"})
final class NamesCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(arity = "0..1", paramLabel = "TEXT", description = "Part of a name or a meaning.")
  private String text = "";

  @Mixin private final FormatOption format = new FormatOption();

  NamesCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    String sought = text.toLowerCase(Locale.ROOT);
    List<Term> terms =
        session.workspace().vocabulary().terms().stream()
            .filter(
                term ->
                    (term.name() + " " + term.means()).toLowerCase(Locale.ROOT).contains(sought))
            .toList();
    format.write(
        session.terminal,
        page ->
            page.table(
                "",
                List.of("Name", "Estimate", "Unit", "Meaning"),
                terms.stream()
                    .map(t -> List.of(t.name(), t.estimate() ? "yes" : "", t.unit(), t.means()))
                    .toList()),
        json ->
            json.objects(
                "names",
                terms,
                term -> {
                  json.field("name", term.name());
                  json.field("means", term.means());
                  json.field("unit", term.unit());
                  json.field("allowed", term.allowed());
                  json.field("estimate", term.estimate());
                }));
    return Exit.DONE;
  }
}
