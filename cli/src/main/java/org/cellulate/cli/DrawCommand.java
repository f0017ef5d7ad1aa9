package org.cellulate.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.picture.Picture;
import org.cellulate.draw.svg.ImageFile;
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

  @Mixin private EffortOptions effort;

  @Override
  public Integer call() {
    ImageFile.requireWritable(file);
    Design<?> design = code.open();
    Set<Picture.Option> options = EnumSet.allOf(Picture.Option.class);
    options.removeIf(option -> !isGiven(option));
    Picture.requireDrawable(design, options);
    Parameters found = effort.find(design.code(), false);
    if (found.k() == 0 && (logicals || witness)) {
      warn(design.name() + " has k = 0, so it has no logical operator to highlight.");
    }
    if (dual && design.surface().isEmpty() && design.chip().isEmpty()) {
      warn(design.name() + " is checks alone, so it has no dual lattice to overlay.");
      options.remove(Picture.Option.DUAL);
    }
    ImageFile.write(file, Picture.svg(design, found, options));
    return Main.DONE;
  }

  private boolean isGiven(Picture.Option option) {
    return switch (option) {
      case DUAL -> dual;
      case LOGICALS -> logicals;
      case WITNESS -> witness;
      case LABELS -> labels;
      case AUTO_LAYOUT -> autoLayout;
    };
  }
}
