package org.cellulate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.DiePicture;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.Picture;
import org.cellulate.draw.SequencePicture;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.operate.CodeSequence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description =
        "Draw a code as SVG, PNG or PDF: its qubits, checks, boundaries and glued sides. Or draw the stages of a .protocol.",
    footer = {
      "",
      "Examples:",
      "  cellulate draw mixed-holes:2,2,2 --witness -o holes.svg",
      "  cellulate draw klein:3 --logicals --dual -o klein.png",
      "  cellulate draw planar:4 --labels -o numbers.svg",
      "  cellulate draw rotated:5 --highlight X6*X7 --no-title --width 86mm -o error.pdf",
      "  cellulate draw surgery.protocol -o stages.svg"
    })
final class DrawCommand extends BaseCommand {
  @Mixin private CodeArgument code;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      required = true,
      description = "The " + FigureOptions.KINDS + " file to write.")
  private Path file;

  @Option(names = "--dual", description = "Overlay the dual lattice.")
  private boolean dual;

  @Option(names = "--logicals", description = "Highlight a basis of logical operators.")
  private boolean logicals;

  @Option(names = "--witness", description = "Highlight a lightest logical operator of each type.")
  private boolean witness;

  @Option(
      names = "--labels",
      description =
          "Number the qubits and checks as classify does, and the faces and edges for edit.")
  private boolean labels;

  @Option(
      names = "--auto-layout",
      description = "Ignore the code's coordinates. This lays a solid flat, with nothing hidden.")
  private boolean autoLayout;

  @Option(names = "--dead", paramLabel = "FILE", description = DEAD_HELP)
  private @Nullable Path dead;

  @Option(
      names = "--highlight",
      paramLabel = "PAULI",
      description = "Show an operator, such as X0*Z3, and its syndrome. May be repeated.")
  private List<String> highlights = new ArrayList<>();

  @Mixin private FigureOptions figure;
  @Mixin private EffortOptions effort;

  @Override
  public Integer call() {
    FigureStyle style = figure.styleFor(file);
    if (CodeSequence.isFile(code.text())) {
      drawProtocol(CodeSequence.read(Path.of(code.text())), style);
      return Main.DONE;
    }
    Design<?> design = code.open();
    if (dead != null) {
      drawDie(DamagedChip.of(design, DeadParts.read(dead)), style);
      return Main.DONE;
    }
    Picture picture =
        Picture.of(design)
            .withDual(dual)
            .withLogicals(logicals)
            .withWitness(witness)
            .withLabels(labels)
            .withHighlights(highlights.stream().map(Pauli::parse).toList())
            .withAutoLayout(autoLayout);
    Parameters found = effort.with(it -> Parameters.of(design.code(), it));
    save(picture.withParameters(found), file, style);
    return Main.DONE;
  }

  private void drawDie(DamagedChip chip, FigureStyle style) {
    if (hasOverlay()) {
      throw new BadInputException(
          "--dead draws the die with its coordinates and lightest logicals, so it cannot take"
              + " --dual, --logicals, --labels, --highlight or --auto-layout.");
    }
    save(DiePicture.of(chip), file, style);
  }

  private void drawProtocol(CodeSequence sequence, FigureStyle style) {
    if (hasOverlay() || witness || dead != null) {
      throw new BadInputException(
          "a protocol is drawn with what its stages reset, read and measure, so it cannot take"
              + " --dual, --logicals, --witness, --labels, --highlight, --auto-layout or --dead.");
    }
    save(SequencePicture.of(sequence), file, style);
  }

  private boolean hasOverlay() {
    return dual || logicals || labels || autoLayout || !highlights.isEmpty();
  }
}
