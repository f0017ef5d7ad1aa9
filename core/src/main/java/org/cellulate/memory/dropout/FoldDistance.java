package org.cellulate.memory.dropout;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Workers;

/**
 * The exact distance of a schedule's circuit in one basis, found without writing the circuit.
 *
 * <p>Any fault has the effect of one just after a gate or a reset, or just before a measurement.
 * Carried to the middle of its round, that is an error on a path of couplers, which flips at most
 * two pieces of a type. Each flip shows in the detector of that piece's next measurement. So the
 * faults are the edges of a graph, and {@link ShortestLogical} finds the distance.
 */
final class FoldDistance {
  /** An error on some qubits, once so many layers of a round's CNOTs are done. */
  record Fault(int round, int cnotsDone, int... qubits) {}

  private final FoldSchedule schedule;
  private final MidCycleCode code;
  private final Basis basis;
  private final QubitSymptoms unfolded;
  private final List<QubitSymptoms> halfFolded = new ArrayList<>();
  private final List<QubitSymptoms> folded = new ArrayList<>();

  /** The node at which each piece's flip shows. The boundary is -1 until the nodes are counted. */
  private final int[] seenAt;

  private final IntList ends = new IntList();
  private SparseMatrix.Builder observables = SparseMatrix.builder(0);

  FoldDistance(FoldSchedule schedule, Basis basis) {
    this.schedule = schedule;
    this.basis = basis;
    code = schedule.code();
    unfolded = code.unfolded(basis);
    seenAt = new int[code.pieces().size()];
    for (FoldSchedule.Step step : schedule.steps()) {
      QubitSymptoms half = unfolded.after(step.early());
      halfFolded.add(half);
      folded.add(half.after(step.late()));
    }
  }

  /** Returns a lower bound for any number of rounds, by merging each stabilizer's detectors. */
  int lowerBound() {
    clearGraph();
    for (int[] flipped : unfolded.onQubit()) {
      addEdge(flipped);
    }
    for (int round = 0; round < schedule.period(); round++) {
      addHooks(schedule.step(round).early(), unfolded);
      addHooks(schedule.step(round).late(), halfFolded.get(round));
    }
    return shortest(code.stabilizers().size(), 1).length;
  }

  private void addHooks(int[] cnots, QubitSymptoms before) {
    for (int at = 0; at < cnots.length; at += 2) {
      addEdge(before.onBoth(cnots[at], cnots[at + 1]));
    }
  }

  /**
   * Returns the fewest faults that flip an observable and no detector. Their rounds may fall short
   * by whole periods.
   */
  List<Fault> lightest(int rounds) {
    int floor = lowerBound();
    int period = schedule.period();
    // Three periods usually meet the bound, and no logical as light as the code's own spans more
    // than a period for each of its faults.
    for (long span = 3L * period; ; span = (code.distance(basis) + 3L) * period) {
      int skipped = (int) Math.max(0, rounds - span) / period * period;
      List<Fault> faults = lightestOver(rounds - skipped, floor);
      // Faults that keep clear of one end of the experiment can stay beside the other.
      boolean atStart = faults.stream().anyMatch(fault -> fault.round() == 0);
      boolean atEnd = faults.stream().anyMatch(f -> f.round() >= rounds - skipped - period - 1);
      if (skipped == 0 || span > 3L * period || (faults.size() == floor && !(atStart && atEnd))) {
        return faults;
      }
    }
  }

  /** Builds the graph from the last round back, so that each piece's next detector is known. */
  private List<Fault> lightestOver(int rounds, int floor) {
    Limits.requireMemory("the circuit distance", 400.0 * rounds * code.qubits());
    clearGraph();
    int nodes = code.stabilizers().size();
    int period = schedule.period();
    Map<Integer, Map<IntBuffer, Fault>> ofPhase = new HashMap<>();
    List<Fault> faults = new ArrayList<>();
    int[] firstOfRound = new int[rounds];
    int[] ofGauges = IntStream.range(0, nodes).toArray();
    for (int round = rounds - 1; round >= 0; round--) {
      Workers.checkInterrupt();
      if (round % period == schedule.gaugesDone(basis)) {
        for (int i = 0; i < ofGauges.length; i++) {
          ofGauges[i] = code.stabilizers().get(i).length == 1 ? i : nodes++;
        }
      }
      for (int piece : schedule.step(round).pieces()) {
        if (code.pieces().get(piece).type() == basis) {
          seenAt[piece] = code.isGauge(piece) ? ofGauges[code.stabilizerOf(piece)] : nodes++;
        }
      }
      Map<IntBuffer, Fault> ofRound =
          round == 0 || round == rounds - 1
              ? faults(round, round == 0, round == rounds - 1)
              : ofPhase.computeIfAbsent(round % period, phase -> faults(phase, false, false));
      firstOfRound[round] = faults.size();
      ofRound.keySet().forEach(flips -> addEdge(flips.array()));
      faults.addAll(ofRound.values());
    }
    List<Fault> lightest = new ArrayList<>();
    int round = rounds - 1;
    for (int edge : shortest(nodes, floor)) {
      while (round > 0 && firstOfRound[round - 1] <= edge) {
        round--;
      }
      lightest.add(new Fault(round, faults.get(edge).cnotsDone, faults.get(edge).qubits));
    }

    return lightest;
  }

  /** Returns one fault of a round for each list of {@link QubitSymptoms} that its faults have. */
  private Map<IntBuffer, Fault> faults(int round, boolean first, boolean last) {
    Map<IntBuffer, Fault> faults = new LinkedHashMap<>();
    int own = round % schedule.period();
    int before = Math.floorMod(round - 1, schedule.period());
    List<int[]> cnots = schedule.round(round).cnots();
    List<QubitSymptoms> after =
        List.of(halfFolded.get(before), unfolded, halfFolded.get(own), folded.get(own));
    // The middle of the round comes first, where a fault is plainest to read.
    for (int layer : new int[] {1, 2, 0, 3}) {
      QubitSymptoms checks = after.get(layer);
      int[] pairs = cnots.get(layer);
      for (int at = 0; at < pairs.length; at += 2) {
        int[] gate = {pairs[at], pairs[at + 1]};
        for (int qubit : gate) {
          faults.putIfAbsent(
              IntBuffer.wrap(checks.onQubit()[qubit]), new Fault(round, layer + 1, qubit));
        }
        faults.putIfAbsent(
            IntBuffer.wrap(checks.onBoth(gate[0], gate[1])), new Fault(round, layer + 1, gate));
      }
    }
    addFlips(before, first, 0, faults);
    addFlips(own, last, cnots.size(), faults);
    return faults;
  }

  private void addFlips(
      int phase, boolean everyQubit, int cnotsDone, Map<IntBuffer, Fault> faults) {
    int[] others = everyQubit ? schedule.step(phase).waiting() : new int[0];
    for (int[] qubits : List.of(schedule.step(phase).roots(basis), others)) {
      for (int qubit : qubits) {
        IntBuffer flips = IntBuffer.wrap(folded.get(phase).onQubit()[qubit]);
        faults.putIfAbsent(flips, new Fault(phase, cnotsDone, qubit));
      }
    }
  }

  /** The nodes begin as the stabilizers, which stand for the detectors of the readout. */
  private void clearGraph() {
    ends.clear();
    observables = SparseMatrix.builder(code.logicalQubits());
    Arrays.setAll(seenAt, code::stabilizerOf);
  }

  private void addEdge(int[] flipped) {
    int from = ends.size();
    for (int flip : flipped) {
      if (flip < seenAt.length) {
        ends.add(seenAt[flip]);
      } else {
        observables.add(flip - seenAt.length);
      }
    }
    if (ends.size() > from + 2) {
      throw new IllegalStateException("a fault flips more than two pieces of one type");
    }
    while (ends.size() < from + 2) {
      ends.add(-1);
    }
    if (ends.get(from) == ends.get(from + 1)) {
      ends.set(from, -1);
      ends.set(from + 1, -1);
    }
    observables.endRow();
  }

  private int[] shortest(int nodes, int floor) {
    int[] joined = ends.toArray();
    Arrays.setAll(joined, at -> joined[at] < 0 ? nodes : joined[at]);
    Signatures signatures = Signatures.of(observables.build());
    return ShortestLogical.find(
        FaultGraph.of(new Graph(nodes, joined), signatures), floor, Progress.NONE);
  }
}
