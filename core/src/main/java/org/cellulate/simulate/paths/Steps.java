package org.cellulate.simulate.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;

/**
 * The steps along each edge. An edge's <em>partners</em> are those that share a fault with it. A
 * correlated decoder that sees a partner takes the edge to be shorter, by some <em>saving</em>.
 */
final class Steps {
  static final int NO_FAULT = -1;

  /** Lengths that differ by less than this get the same weights. */
  private static final double RESOLUTION = 0.02;

  /** A partner that saves less hardly misleads the decoder. */
  private static final double LEAST_SAVING = 0.5;

  /** What a step adds to the shot. */
  enum Type {
    /** Nothing, so that the decoder must flip the edge in error. It is each edge's first step. */
    GAP(0),
    /** A fault that flips just this edge. */
    LONE(1),
    /** A fault that flips partners too. */
    JOINT(2),
    /** A fault that flips just a partner, and so tempts the decoder to flip this edge. */
    DECOY(3);

    final int number;

    Type(int number) {
      this.number = number;
    }
  }

  /**
   * All that a step's weight depends on, but for its fault's mean.
   *
   * @param preference a factor for the fault as one of the {@link Shortcuts}
   */
  record Kind(Type type, double length, double saving, double preference) {}

  final StepGraph graph;
  final Shortcuts shortcuts;
  final List<Kind> kinds = new ArrayList<>();

  /** Where each edge's steps begin, and then where the last one's end. */
  final int[] starts;

  /** For each step, its edge, its fault and its place in {@link #kinds}. */
  final int[] edges;

  final int[] faults;
  final int[] kindOf;

  /** A row for each fault, with the steps that add it. */
  final SparseMatrix stepsOf;

  private final WordTable kindNumbers = new WordTable();

  Steps(StepGraph graph, Shortcuts shortcuts) {
    this.graph = graph;
    this.shortcuts = shortcuts;
    SparseMatrix faultsOn = graph.edgesOf.transpose();
    int[] lone = loneFaults();
    starts = new int[graph.edges() + 1];
    IntList stepFaults = new IntList();
    IntList stepKinds = new IntList();
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (graph.onLogicals.get(edge)) {
        addSteps(edge, faultsOn.row(edge), lone, stepFaults, stepKinds);
      }
      starts[edge + 1] = stepFaults.size();
    }
    faults = stepFaults.toArray();
    kindOf = stepKinds.toArray();
    edges = new int[faults.length];
    for (int edge = 0; edge < graph.edges(); edge++) {
      Arrays.fill(edges, starts[edge], starts[edge + 1], edge);
    }
    SparseMatrix.Builder rows = SparseMatrix.builder(graph.means.length);
    for (int fault : faults) {
      (fault == NO_FAULT ? rows : rows.add(fault)).endRow();
    }
    stepsOf = rows.build().transpose();
  }

  /** Returns for each edge the likeliest fault that flips it alone. */
  private int[] loneFaults() {
    int[] lone = new int[graph.edges()];
    Arrays.fill(lone, NO_FAULT);
    for (int fault = 0; fault < graph.means.length; fault++) {
      if (graph.edgesOf.weight(fault) == 1) {
        int edge = graph.edgesOf.column(graph.edgesOf.start(fault));
        if (lone[edge] == NO_FAULT || graph.means[fault] > graph.means[lone[edge]]) {
          lone[edge] = fault;
        }
      }
    }
    return lone;
  }

  private void addSteps(
      int edge, int[] faultsOnEdge, int[] lone, IntList stepFaults, IntList stepKinds) {
    double length = graph.lengths[edge];
    stepFaults.add(NO_FAULT);
    stepKinds.add(kind(Type.GAP, length, 0, 1));
    for (int fault : faultsOnEdge) {
      double most = 0;
      for (int one = graph.edgesOf.start(fault); one < graph.edgesOf.end(fault); one++) {
        int partner = graph.edgesOf.column(one);
        double saving = partner == edge ? 0 : graph.saving(edge, fault, partner);
        // A saving lowers a step's weight, but the other edge of a pair may lie on the same path.
        most =
            graph.componentOf[partner] == graph.componentOf[edge] ? most : Math.max(most, saving);
        if (saving > LEAST_SAVING && lone[partner] != NO_FAULT) {
          stepFaults.add(lone[partner]);
          stepKinds.add(kind(Type.DECOY, length, saving, 1));
        }
      }
      stepFaults.add(fault);
      Type type = graph.edgesOf.weight(fault) == 1 ? Type.LONE : Type.JOINT;
      stepKinds.add(kind(type, length, most, shortcuts.preference(edge, fault)));
    }
  }

  private int kind(Type type, double length, double saving, double preference) {
    long lengths =
        Math.round(length / RESOLUTION) << Integer.SIZE | Math.round(saving / RESOLUTION);
    long rest = (long) Math.getExponent(preference) << Integer.SIZE | type.number;
    int number = kindNumbers.number(WordTable.scramble(lengths), rest);
    if (number == kinds.size()) {
      kinds.add(new Kind(type, length, saving, preference));
    }
    return number;
  }
}
