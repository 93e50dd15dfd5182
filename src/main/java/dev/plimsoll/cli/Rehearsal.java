package dev.plimsoll.cli;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.engine.Engine;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands and keeps nothing, so that the launcher can archive their classes. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder of the shipped stocks. */
  public static void main(String[] args) {
    Main.quietLibraries();
    Terminal unheard =
        new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
    for (List<String> line :
        List.of(
            List.of("advise", "stocks"),
            List.of("simulate", "stocks/simulated-hake.yaml", "--futures=2", "--years=3"),
            List.of("advise", "stocks/kilka.yaml"),
            List.of("advise", "stocks/kilka.yaml", "--format=json"))) {
      // A fresh engine each time, so that the second reads the rules that the first has cached.
      Engine engine = new Engine();
      engine.anticipate();
      Plimsoll.run(
          unheard,
          new Advisor(engine),
          Stream.concat(line.stream(), Stream.of("--workspace", args[0])).toArray(String[]::new));
    }
  }
}
