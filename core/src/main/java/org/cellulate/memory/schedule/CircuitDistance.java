package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Finds the fewest graphlike faults that flip an observable unseen. Only errors of the type that
 * flips the observables matter, and the decomposed error model has the same edges for them.
 */
final class CircuitDistance {
  private final MemoryExperiment experiment;
  private final Gates gates;
  private final Basis error;
  private final RoundEffects effects;

  /** One fault for each graphlike symptom that a round can have. */
  private final Map<Integer, Fault> inEachRound = new LinkedHashMap<>();

  private final List<Fault> causes = new ArrayList<>();
  private final IntList causeOfEdge = new IntList();
  private final IntList roundOfEdge = new IntList();
  private final IntList ends = new IntList();
  private final SparseMatrix.Builder flipsOfCause;
  private final Detectors detectors;

  CircuitDistance(MemoryExperiment experiment, int rounds) {
    this.experiment = experiment;
    gates = experiment.schedule().gates();
    error = experiment.basis().other();
    effects = new RoundEffects(experiment);
    detectors = new Detectors(gates, experiment.basis(), rounds);
    flipsOfCause = SparseMatrix.builder(experiment.observables().rows());
  }

  List<Fault> shortestLogical(Progress progress) {
    CircuitNoise noise = experiment.noise();
    for (int qubit = 0; noise.data() > 0 && qubit < gates.code().n(); qubit++) {
      offer(atStart(qubit), onData("data", qubit));
    }
    for (int check = 0; check < gates.checks(); check++) {
      Workers.checkInterrupt();
      offerFaultsOf(check, noise);
    }
    inEachRound.forEach((symptom, fault) -> addEdges(symptom, fault, 0, detectors.rounds()));
    for (int qubit = 0; qubit < gates.code().n(); qubit++) {
      if (noise.reset() > 0 && noise.data() == 0) {
        addEdges(atStart(qubit), onData("reset", qubit), 0, 1);
      }
      if (noise.measure() > 0) {
        int last = detectors.rounds();
        addEdges(atStart(qubit), onData("measure", qubit), last, last + 1);
      }
    }
    Signatures signatures = Signatures.of(flipsOfCause.build()).select(causeOfEdge.toArray());
    FaultGraph graph = new FaultGraph((int) detectors.count(), ends.toArray(), signatures, f -> 0);
    return faults(ShortestLogical.find(graph, progress));
  }

  private int atStart(int qubit) {
    return effects.atStart(error, qubit);
  }

  private Fault onData(String noise, int qubit) {
    return new Fault(0, noise, List.of(), Pauli.of(error, qubit), List.of(qubit));
  }

  private void offerFaultsOf(int check, CircuitNoise noise) {
    int ancilla = gates.ancilla(check);
    boolean spreads = gates.type(check) == error;
    if (!spreads && (noise.measure() > 0 || noise.reset() > 0)) {
      String knob = noise.measure() > 0 ? "measure" : "reset";
      Pauli flip = Pauli.of(Basis.X, ancilla);
      offer(effects.misreading(check), new Fault(0, knob, List.of(), flip, List.of()));
    }
    int[] order = experiment.schedule().order(check);
    List<Integer> qubits = Arrays.stream(order).map(gates::qubit).boxed().toList();
    for (int i = 0; noise.gate() > 0 && i < order.length; i++) {
      int[] symptoms = effects.afterGate(error, order[i]);
      List<Integer> gate = List.of(gates.control(order[i]), gates.target(order[i]));
      List<Integer> own = qubits.subList(i, i + 1);
      int qubit = qubits.get(i);
      offer(symptoms[1], gate, own, qubit);
      offer(symptoms[2], gate, spreads ? lighter(qubits, i + 1) : List.of(), ancilla);
      offer(symptoms[3], gate, spreads ? lighter(qubits, i) : own, qubit, ancilla);
    }
  }

  /** An error on the later qubits of a check equals one on its earlier qubits. */
  private static List<Integer> lighter(List<Integer> qubits, int done) {
    return 2 * done < qubits.size() ? qubits.subList(0, done) : qubits.subList(done, qubits.size());
  }

  private void offer(int symptom, List<Integer> gate, List<Integer> data, int... struck) {
    offer(symptom, new Fault(0, "gate", gate, Pauli.of(error, struck), data));
  }

  private void offer(int symptom, Fault fault) {
    if (symptom != Symptoms.NONE && effects.isGraphlike(symptom)) {
      inEachRound.putIfAbsent(symptom, fault);
    }
  }

  private void addEdges(int symptom, Fault fault, int firstRound, int endRound) {
    int[] members = effects.symptoms.members(symptom);
    for (int round = firstRound; round < endRound; round++) {
      IntList seen = detectors.of(members, round);
      for (int end = 0; end < 2; end++) {
        ends.add(end < seen.size() ? seen.get(end) : (int) detectors.count());
      }
      causeOfEdge.add(causes.size());
      roundOfEdge.add(round);
    }
    causes.add(fault);
    flipsOfCause.addRow(detectors.observables(members));
  }

  /** Faults that reach the readout of a shortened experiment move to the end of the whole one. */
  private List<Fault> faults(int[] edges) {
    boolean atReadout = IntStream.of(edges).anyMatch(e -> roundOfEdge.get(e) == detectors.rounds());
    int delay = atReadout ? experiment.rounds() - detectors.rounds() : 0;
    return Arrays.stream(edges)
        .mapToObj(edge -> causes.get(causeOfEdge.get(edge)).inRound(roundOfEdge.get(edge) + delay))
        .sorted(Comparator.comparingInt(Fault::round))
        .toList();
  }
}
