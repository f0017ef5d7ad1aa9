package org.cellulate.draw.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.svg.PathData;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Words;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalMeasurement;
import org.cellulate.operate.SequenceExperiment;

/** Draws one stage of a sequence, with what it resets, reads and measures. */
final class StagePainter {
  /** Marks stay plain where edges are shorter than this. */
  private static final double LEAST_SIZE = 20;

  private final List<CodeStage> stages;
  private final int number;
  private final CodeStage stage;
  private final List<LogicalMeasurement> measurements;
  private final Pauli prepared;
  private final Pauli read;

  /** At the two ends, only the letters that no choice of basis changes are marked. */
  StagePainter(SequenceExperiment experiment, List<LogicalMeasurement> measurements, int number) {
    stages = experiment.sequence().stages();
    this.number = number;
    this.measurements = measurements;
    stage = stages.get(number);
    prepared = number == 0 ? stage.prepared() : experiment.prepared(number);
    read = number == stages.size() - 1 ? stage.read() : experiment.read(number);
  }

  String caption() {
    List<LogicalMeasurement> own =
        measurements.stream().filter(it -> it.stage() == number).toList();
    return "%s, %s%s"
        .formatted(
            stage.name(),
            Words.count(stage.rounds(), "round"),
            own.isEmpty() ? "" : ": measures " + Words.list(own, "and"));
  }

  void draw(Canvas canvas, Legend legend) {
    List<Panels.Mark> marks = new ArrayList<>();
    for (LogicalMeasurement measured : measurements) {
      if (shownIn(measured) == number) {
        marks.add(new Panels.Mark(onOwnQubits(measured.physical()), ""));
      }
    }
    new PanelPainter(canvas, stage.design(), Set.of(), legend)
        .draw(new Highlight(canvas, stage.design().code(), new Panels.Panel("", marks)));
    for (Basis type : Basis.values()) {
      String colour = PictureStyle.colour(type);
      if (marks.stream().anyMatch(mark -> mark.operator().part(type).length > 0)) {
        legend.addOperator("measured logical " + type, colour);
      }
      if (mark(canvas, prepared, type, StagePainter::triangle, colour)) {
        legend.addShape(
            "reset in " + type + " at the start",
            triangle(new PathData(), 0, 0, 40),
            "fill",
            colour);
      }
      if (mark(canvas, read, type, StagePainter::frame, "none")) {
        Object[] line = {"fill", "none", "stroke", colour, "stroke-width", 1.8};
        legend.addShape("read in " + type + " at the end", frame(new PathData(), 0, 0, 28), line);
      }
    }
  }

  /** An operator is shown in the stage that measures it, unless some of its qubits have left. */
  private int shownIn(LogicalMeasurement measured) {
    BitSet present = Span.bits(stages.get(measured.stage()).qubits());
    boolean stays = Arrays.stream(measured.physical().qubits()).allMatch(present::get);
    return stays ? measured.stage() : measured.stage() - 1;
  }

  private Pauli onOwnQubits(Pauli operator) {
    return Pauli.of(ownQubits(operator, Basis.X), ownQubits(operator, Basis.Z));
  }

  private int[] ownQubits(Pauli operator, Basis type) {
    BitSet part = Span.bits(operator.part(type));
    int[] numbers = stage.qubits();
    return IntStream.range(0, numbers.length).filter(qubit -> part.get(numbers[qubit])).toArray();
  }

  private interface Shape {
    PathData add(PathData path, double x, double y, double size);
  }

  /** Marks the qubits that have one letter, and says whether there are any. */
  private boolean mark(Canvas canvas, Pauli letters, Basis type, Shape shape, String fill) {
    BitSet own = Span.bits(ownQubits(letters, type));
    canvas
        .showingThrough()
        .mark(
            Layer.QUBITS,
            own::get,
            (path, at, size) -> shape.add(path, at.x(), at.y(), Math.max(size, LEAST_SIZE)),
            fill,
            new PictureStyle.Stroke(PictureStyle.colour(type), 4.5));
    return !own.isEmpty();
  }

  private static PathData triangle(PathData path, double x, double y, double size) {
    return path.polygon(x, y, 0.16 * size, 3, -Math.PI / 2);
  }

  private static PathData frame(PathData path, double x, double y, double size) {
    return path.polygon(x, y, 0.3 * size, 4, Math.PI / 4);
  }
}
