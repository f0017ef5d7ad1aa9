package org.cellulate.cli;

import java.nio.file.Path;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.decode.Decoders;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.simulate.Experiment;
import org.cellulate.simulate.FootprintStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The designs of a footprint, which are codes alone, under one noise at one p and in both bases.
 */
final class FootprintDesigns {
  @Parameters(arity = "1..*", paramLabel = "CODE", description = BaseCommand.CODE_HELP)
  private List<String> names;

  @Option(names = "--noise", paramLabel = "NOISE", description = "si1000, uniform, sd6 or circuit.")
  private @Nullable String noise;

  @Option(names = "--p", paramLabel = "P", description = "The strength of the noise.")
  private @Nullable Double p;

  @Option(
      names = "--decoder",
      paramLabel = "DECODER",
      description =
          "matching, correlated, ensemble, union-find or bp-osd, for designs and patches alike"
              + " (default: correlated, or bp-osd if any design needs it).")
  private @Nullable String decoder;

  @Option(
      names = "--rounds",
      paramLabel = "R",
      description = "The rounds of designs and patches alike (default: 10).")
  private @Nullable Integer rounds;

  @Option(
      names = "--layers",
      paramLabel = "L|auto",
      description =
          "The most two-qubit layers in a design's round, or auto for the fewest that keep the"
              + " distance (default: auto).")
  private @Nullable String layers;

  @Option(names = "--dead", paramLabel = "FILE", description = BaseCommand.DEAD_HELP)
  private @Nullable Path deadFile;

  @Mixin private ReadOptions reading;

  FootprintStudy study() {
    for (String name : names) {
      if (CircuitFiles.isEither(name)) {
        throw new BadInputException(
            name + " is not a code, so it has no footprint. For its rate, use cellulate estimate.");
      }
    }
    if (noise == null || p == null) {
      throw new BadInputException(
          "a footprint needs one noise at one p, as in --noise si1000 --p 0.001.");
    }
    String kind = noise;
    DeadParts dead = deadFile == null ? null : DeadParts.read(deadFile);
    return FootprintStudy.of(names.stream().map(name -> open(name, kind, dead)).toList(), p);
  }

  private Experiment open(String name, String kind, @Nullable DeadParts dead) {
    Experiment design = Experiment.of(reading.open(name), kind);
    design = decoder == null ? design : design.decoder(Decoders.named(decoder));
    design = rounds == null ? design : design.rounds(rounds);
    design = dead == null ? design : design.dead(dead);
    return layers == null ? design : design.layers(Layers.parse(layers));
  }
}
