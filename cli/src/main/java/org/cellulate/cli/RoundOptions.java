package org.cellulate.cli;

import java.util.Optional;
import org.cellulate.circuit.GateSet;
import org.cellulate.memory.Layers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a round of gates. */
final class RoundOptions {
  @Option(
      names = "--layers",
      paramLabel = "L|auto",
      description =
          "The most two-qubit layers in a round, or auto for the fewest that keep the distance"
              + " (default: auto).")
  private @Nullable String layers;

  @Option(
      names = "--gates",
      paramLabel = "cx|cz|stim",
      description = "The gates of a round (default: cz under si1000, stim under circuit, else cx).")
  private @Nullable String gates;

  Optional<Layers> layers() {
    return Optional.ofNullable(layers).map(Layers::parse);
  }

  Optional<GateSet> gates() {
    return Optional.ofNullable(gates).map(GateSet::parse);
  }
}
