package org.cellulate.decode.matching;

import org.cellulate.BadInputException;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.blossom.GraphSolver;
import org.cellulate.internal.support.IntList;

/**
 * Finds faults that explain a shot. A decoder serves one thread, and allocates nothing once its
 * pools have grown to fit. Its answer to a shot does not depend on earlier shots.
 *
 * <pre>{@code
 * DecodingGraph graph = DecodingGraph.of(faults); // once, for every thread
 * Decoder decoder = DecoderKind.MATCHING.create(graph);
 * decoder.decode(fired, count);
 * boolean failed = decoder.low() != trueLow || decoder.high() != trueHigh;
 * }</pre>
 */
public final class Decoder {
  static final String UNEXPLAINED =
      "no error explains this syndrome, since an odd number of detectors fired in a part of the"
          + " graph that has no boundary. Check that the shots belong to this model.";

  private final DecodingGraph graph;
  private final MergedEdges edges;
  private final Signatures signatures;
  private final GraphSolver solver;
  private final IntList arcs = new IntList();
  private final IntList scratch = new IntList();
  private final long presumedLow;
  private final long presumedHigh;

  /** Room for a shot's detectors once those of the presumed faults are flipped. */
  private final int[] adjusted;

  private long low;
  private long high;

  Decoder(DecodingGraph graph, GraphSolver solver) {
    this.graph = graph;
    this.solver = solver;
    edges = graph.edges;
    signatures = graph.faults.signatures();
    adjusted = new int[edges.presumedDetectors.length == 0 ? 0 : graph.detectors()];
    for (int fault : edges.presumedFaults) {
      addSignature(fault);
    }
    presumedLow = low;
    presumedHigh = high;
  }

  /**
   * Decodes the shot in which the first {@code count} of {@code fired} fired. They are distinct
   * detectors in any order, and never the boundary. Refuses a shot that no faults explain.
   */
  public void decode(int[] fired, int count) {
    if (!tryDecode(fired, count)) {
      throw new BadInputException(UNEXPLAINED);
    }
  }

  /** As {@link #decode}, but returns false for a shot that no faults explain. */
  public boolean tryDecode(int[] fired, int count) {
    arcs.clear();
    boolean explained =
        adjusted.length == 0
            ? count == 0 || solver.solve(fired, count, arcs)
            : solver.solve(adjusted, adjust(fired, count), arcs);
    low = presumedLow;
    high = presumedHigh;
    for (int i = 0; i < arcs.size(); i++) {
      addSignature(faultOf(arcs.get(i)));
    }
    return explained;
  }

  /** Returns the low word of the last correction's signature. */
  public long low() {
    return low;
  }

  /** Returns the high word of the last correction's signature. */
  public long high() {
    return high;
  }

  /** Returns the sum of ln((1 - p) / p) over the merged edges of the last correction. */
  public double weight() {
    scratch.clear();
    for (int i = 0; i < arcs.size(); i++) {
      scratch.add(faultOf(arcs.get(i)));
    }
    scratch.cancelPairs(0);
    double weight = edges.presumedWeight;
    for (int i = 0; i < scratch.size(); i++) {
      weight += edges.weights[edges.edgeOfFault[scratch.get(i)]];
    }
    return weight;
  }

  /** Returns the faults of the last correction, rising, in a new array. */
  public int[] correction() {
    IntList faults = uncancelledFaults();
    faults.cancelPairs(0);
    return faults.toArray();
  }

  /** Returns faults whose sum is the last correction, in a list that the next call reuses. */
  IntList uncancelledFaults() {
    scratch.clear();
    for (int fault : edges.presumedFaults) {
      scratch.add(fault);
    }
    for (int i = 0; i < arcs.size(); i++) {
      scratch.add(faultOf(arcs.get(i)));
    }
    return scratch;
  }

  private int faultOf(int arc) {
    return edges.faults[graph.edgeOfArc[arc]];
  }

  private void addSignature(int fault) {
    low ^= signatures.low(fault);
    high ^= signatures.high(fault);
  }

  private int adjust(int[] fired, int count) {
    scratch.clear();
    for (int detector : edges.presumedDetectors) {
      scratch.add(detector);
    }
    for (int i = 0; i < count; i++) {
      scratch.add(fired[i]);
    }
    scratch.cancelPairs(0);
    for (int i = 0; i < scratch.size(); i++) {
      adjusted[i] = scratch.get(i);
    }
    return scratch.size();
  }
}
