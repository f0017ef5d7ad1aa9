package org.cellulate.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a few small commands, so that the launcher can archive the classes that they load. */
public final class ClassWarmUp {
  private ClassWarmUp() {}

  /** Takes a folder for its files. */
  public static void main(String[] args) throws IOException {
    Main.configure();
    Path circuit = Path.of(args[0], "warm-up.stim");
    Path model = Path.of(args[0], "warm-up.dem");
    List<List<Object>> commands =
        List.of(
            List.of("params", "toric:3", "--json"),
            List.of("params", "toric-3d:2"),
            List.of("circuit", "mixed-holes:1,1,2", "--p", 0.001, "-o", model, "--json"),
            List.of("circuit", "rotated:3", "--noise", "si1000", "--p", 0.001, "-o", circuit),
            List.of("analyze", circuit, "--json"),
            List.of("params", model),
            List.of("simulate", circuit, "--max-shots", 100));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (List<Object> command : commands) {
      Main.run(command.stream().map(String::valueOf).toArray(String[]::new), nowhere, nowhere);
    }
    Files.deleteIfExists(circuit);
    Files.deleteIfExists(model);
  }
}
