package org.cellulate.cli;

import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.Figure;
import org.cellulate.draw.Picture;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description = "Draw a code as SVG or PNG: its qubits, checks, boundaries and glued sides.",
    footer = {
      "",
      "Examples:",
      "  cellulate draw mixed-holes:2,2,2 --witness -o holes.svg",
      "  cellulate draw klein:3 --logicals --dual -o klein.png",
      "  cellulate draw planar:4 --labels -o numbers.svg"
    })
final class DrawCommand extends BaseCommand {
  @Mixin private CodeArgument code;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      required = true,
      description = "The .svg or .png file to write.")
  private Path file;

  @Option(names = "--dual", description = "Overlay the dual lattice.")
  private boolean dual;

  @Option(names = "--logicals", description = "Highlight a basis of logical operators.")
  private boolean logicals;

  @Option(names = "--witness", description = "Highlight a lightest logical operator of each type.")
  private boolean witness;

  @Option(
      names = "--labels",
      description = "Number the qubits, faces and edges, as edit takes them.")
  private boolean labels;

  @Option(
      names = "--auto-layout",
      description = "Ignore the code's coordinates. This lays a solid flat, with nothing hidden.")
  private boolean autoLayout;

  @Option(names = "--dead", paramLabel = "FILE", description = DEAD_HELP)
  private @Nullable Path dead;

  @Mixin private EffortOptions effort;

  @Override
  public Integer call() {
    Figure.requireWritable(file);
    Design<?> design = code.open();
    if (dead != null) {
      drawDie(DamagedChip.of(design, DeadParts.read(dead)));
      return Main.DONE;
    }
    boolean hasLattice = design.surface().isPresent() || design.chip().isPresent();
    Picture picture =
        Picture.of(design)
            .withDual(dual && hasLattice)
            .withLogicals(logicals)
            .withWitness(witness)
            .withLabels(labels)
            .withAutoLayout(autoLayout);
    Parameters found = effort.with(it -> Parameters.of(design.code(), it));
    if (found.k() == 0 && (logicals || witness)) {
      warn(design.name() + " has k = 0, so it has no logical operator to highlight.");
    }
    if (dual && !hasLattice) {
      warn(design.name() + " is checks alone, so it has no dual lattice to overlay.");
    }
    picture.withParameters(found).write(file);
    return Main.DONE;
  }

  private void drawDie(DamagedChip chip) {
    if (dual || logicals || labels || autoLayout) {
      throw new BadInputException(
          "--dead draws the die with its coordinates and lightest logicals, so it cannot take"
              + " --dual, --logicals, --labels or --auto-layout.");
    }
    chip.picture().write(file);
    chip.loss().ifPresent(this::warn);
  }
}
