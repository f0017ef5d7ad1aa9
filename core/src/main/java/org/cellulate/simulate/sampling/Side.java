package org.cellulate.simulate.sampling;

import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.matching.Decoder;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.decode.matching.DecodingGraph;

/**
 * One graph during a shot: the detectors that its faults fire, and whether decoding undoes them.
 */
final class Side {
  /**
   * What threads share.
   *
   * @param drawn the faults that can be flipped, with their true signatures
   * @param believed what the decoder knows, on the same detectors
   */
  record Graphs(FaultGraph drawn, DecodingGraph believed) {
    static Graphs of(FaultGraph faults) {
      return new Graphs(faults, DecodingGraph.of(faults));
    }
  }

  private static final int FIRED = 1;
  private static final int LISTED = 2;

  private final int[] ends;
  private final Signatures signatures;
  private final Decoder decoder;
  private final byte[] states;
  private final int[] touched;
  private int touchedCount;
  private long low;
  private long high;

  Side(Graphs graphs, DecoderKind kind) {
    ends = graphs.drawn.graph().ends();
    signatures = graphs.drawn.signatures();
    decoder = kind.create(graphs.believed);
    states = new byte[graphs.drawn.detectors() + 1];
    touched = new int[states.length];
    // The boundary counts as listed already, so it never is.
    states[graphs.drawn.boundary()] = LISTED;
  }

  void flip(int fault) {
    toggle(ends[2 * fault]);
    toggle(ends[2 * fault + 1]);
    low ^= signatures.low(fault);
    high ^= signatures.high(fault);
  }

  private void toggle(int node) {
    int state = states[node];
    touched[touchedCount] = node;
    touchedCount += 1 - state / LISTED;
    states[node] = (byte) ((state ^ FIRED) | LISTED);
  }

  /** Decodes what was flipped, says whether a logical error is left, and clears for a new shot. */
  boolean fails() {
    int fired = 0;
    for (int i = 0; i < touchedCount; i++) {
      int node = touched[i];
      touched[fired] = node;
      fired += states[node] & FIRED;
      states[node] = 0;
    }
    decoder.decode(touched, fired);
    boolean failed = decoder.low() != low || decoder.high() != high;
    touchedCount = 0;
    low = 0;
    high = 0;
    return failed;
  }
}
