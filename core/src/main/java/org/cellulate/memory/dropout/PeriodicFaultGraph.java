package org.cellulate.memory.dropout;

import java.util.Arrays;
import org.cellulate.code.Basis;
import org.cellulate.code.homology.Graph;
import org.cellulate.internal.support.WordTable;

/**
 * The faults of one period as a graph, in which the end of the period is joined to its start. Its
 * nodes are the detectors of one type, and then the boundary. Faults with the same effect share an
 * edge, whose probability is their sum.
 *
 * <p>The probabilities are those of si1000 at 0.001. A schedule serves every noise, and the others
 * rank schedules much as that does.
 */
final class PeriodicFaultGraph {
  /** Each of the three errors of one type that a gate can leave. */
  private static final double GATE = 0.001 * 4 / 15;

  private static final double WAITING = 0.0028;
  private static final double MEASUREMENT = 0.005;
  private static final double RESET = 0.002;

  private final FoldSchedule schedule;
  private final MidCycleCode code;
  private final Basis type;

  /** Stabilizer s has the nodes from {@code firstNode[s]} up to those of the next. */
  private final int[] firstNode;

  /** Twice the node that next sees each piece, plus one if that is in the next period. */
  private final int[] seenAt;

  private final WordTable edges = new WordTable();
  private double[] probabilities = new double[1024];

  PeriodicFaultGraph(FoldSchedule schedule, Basis type) {
    this.schedule = schedule;
    this.type = type;
    code = schedule.code();
    QubitSymptoms unfolded = code.unfolded(type);
    seenAt = new int[code.pieces().size()];
    firstNode = new int[code.stabilizers().size() + 1];
    for (int i = 0; i < code.stabilizers().size(); i++) {
      int piece = code.stabilizers().get(i)[0];
      boolean own = code.pieces().get(piece).type() == type;
      firstNode[i + 1] = firstNode[i] + (own ? Long.bitCount(schedule.measured()[piece]) : 0);
    }
    pointAtNextDetectors(0);
    for (int round = 0; round < schedule.period(); round++) {
      FoldSchedule.Step step = schedule.step(round);
      QubitSymptoms half = unfolded.after(step.early());
      QubitSymptoms folded = half.after(step.late());
      addFold(step, unfolded, half, folded, MEASUREMENT);
      pointAtNextDetectors((round + 1) % schedule.period());
      addFold(step, unfolded, half, folded, RESET);
    }
  }

  private void pointAtNextDetectors(int round) {
    for (int piece = 0; piece < seenAt.length; piece++) {
      long rounds = schedule.measured()[piece];
      int first = firstNode[code.stabilizerOf(piece)];
      int passed = Long.bitCount(rounds & ((1L << round) - 1));
      seenAt[piece] = rounds >> round == 0 ? 2 * first + 1 : 2 * (first + passed);
    }
  }

  /** Folding and unfolding have the same faults, but for those of the roots. */
  private void addFold(
      FoldSchedule.Step step,
      QubitSymptoms unfolded,
      QubitSymptoms half,
      QubitSymptoms folded,
      double ofRoot) {
    addGates(step.early(), unfolded, half);
    addGates(step.late(), half, folded);
    for (int root : step.roots(type)) {
      add(folded.onQubit()[root], ofRoot);
    }
    for (int qubit : step.waiting()) {
      add(folded.onQubit()[qubit], WAITING / 2);
    }
  }

  private void addGates(int[] cnots, QubitSymptoms before, QubitSymptoms after) {
    for (int at = 0; at < cnots.length; at += 2) {
      add(before.onQubit()[cnots[at]], GATE);
      add(before.onQubit()[cnots[at + 1]], GATE);
      add(after.onQubit()[before.spreader(cnots, at)], GATE);
    }
  }

  private void add(int[] flipped, double probability) {
    int pieces = 0;
    while (pieces < flipped.length && flipped[pieces] < seenAt.length) {
      pieces++;
    }
    int first = pieces > 0 ? seenAt[flipped[0]] : 2 * boundary();
    int second = pieces > 1 ? seenAt[flipped[1]] : 2 * boundary();
    if (first != second) {
      int low = Math.min(first, second);
      int high = Math.max(first, second);
      int periodsApart = pieces > 1 ? (high & 1) - (low & 1) : 0;
      long ends = (long) (low / 2) << Integer.SIZE | high / 2;
      int edge = edges.number(ends, (long) periodsApart << Integer.SIZE | parities(flipped));
      if (edge == probabilities.length) {
        probabilities = Arrays.copyOf(probabilities, 2 * edge);
      }
      probabilities[edge] += probability;
    }
  }

  /**
   * Returns a bit for each of 31 products of observables that a fault flips. The first product is
   * of all of them, and the others are random.
   */
  int parities(int[] flipped) {
    int parities = 0;
    for (int at = flipped.length - 1; at >= 0 && flipped[at] >= seenAt.length; at--) {
      parities ^= (int) (WordTable.scramble(flipped[at] - seenAt.length) >>> 33) | 1;
    }
    return parities;
  }

  MidCycleCode code() {
    return code;
  }

  int boundary() {
    return firstNode[firstNode.length - 1];
  }

  int firstNode(int stabilizer) {
    return firstNode[stabilizer];
  }

  Graph graph() {
    int[] ends = new int[2 * edges.count()];
    Arrays.setAll(ends, end -> (int) (edges.low(end / 2) >> (end % 2 == 0 ? Integer.SIZE : 0)));
    return new Graph(boundary(), ends);
  }

  int parities(int edge) {
    return (int) edges.high(edge);
  }

  double probability(int edge) {
    return probabilities[edge];
  }
}
