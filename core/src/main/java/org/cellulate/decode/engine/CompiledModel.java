package org.cellulate.decode.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.decode.GapKind;
import org.cellulate.noise.graph.ModelGraph;

/** An error model prepared for one kind of decoder. Any number of threads may share it. */
public interface CompiledModel {
  /** Returns a decoder for one thread. */
  ShotDecoder newDecoder();

  /**
   * Returns the detectors that can bear on a prediction, in a new set. A simulation, whose shots
   * always have a correction, may leave the others out of every shot.
   */
  BitSet detectorsThatMatter();

  /** Returns what {@link ShotDecoder#gaps} gives for each observable, or refuses if it has none. */
  default List<GapKind> gapKinds() {
    throw new BadInputException(ShotDecoder.NO_GAPS);
  }

  /** Returns the graph, if the decoder works on one that is the same for every shot. */
  default Optional<ModelGraph> graph() {
    return Optional.empty();
  }
}
