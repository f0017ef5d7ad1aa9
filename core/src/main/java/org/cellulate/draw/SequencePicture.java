package org.cellulate.draw;

import org.cellulate.draw.picture.SequencePage;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.SequenceExperiment;

/**
 * A picture of a sequence of codes: its stages side by side, each with the qubits that it resets
 * and reads, and the logical operator that it measures. Immutable.
 */
public final class SequencePicture implements Figure {
  private final SequenceExperiment experiment;

  private SequencePicture(SequenceExperiment experiment) {
    this.experiment = experiment;
  }

  /**
   * Returns the picture. It needs no schedule and no distance.
   *
   * @throws org.cellulate.BadInputException if the stages have more than 200,000 qubits in all
   */
  public static SequencePicture of(CodeSequence sequence) {
    SequencePage.requireDrawable(sequence);
    return new SequencePicture(SequenceExperiment.of(sequence));
  }

  @Override
  public String toSvg(FigureStyle style) {
    return SequencePage.svg(experiment, style);
  }
}
