package org.cellulate.memory.schedule;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;

/**
 * Computes an experiment's error model: the errors of one round, merged, and then a copy for each
 * round. Each distinct symptom is one error, whose X and Z parts are kept apart for a graphlike
 * code.
 */
final class ModelMaker {
  private final MemoryExperiment experiment;
  private final Gates gates;
  private final CircuitNoise noise;
  private final RoundEffects effects;
  private final Detectors detectors;

  /** Symptoms in the whole experiment: detectors by their numbers, and observables after them. */
  private final Symptoms placed = new Symptoms();

  /** The graphlike pieces of the placed symptoms that have more than two detectors. */
  private final Map<Integer, int[]> pieces = new HashMap<>();

  private final MergedErrors errors = new MergedErrors();
  private final int firstObservable;

  ModelMaker(MemoryExperiment experiment) {
    this.experiment = experiment;
    gates = experiment.schedule().gates();
    noise = experiment.noise();
    effects = new RoundEffects(experiment);
    detectors = new Detectors(gates, experiment.basis(), experiment.rounds());
    firstObservable = (int) detectors.count();
  }

  ErrorModel make() {
    MergedErrors inEachRound = errorsOfARound();
    addDataFlips(noise.reset(), 0);
    int[] inThisRound = new int[effects.symptoms.count()];
    for (int round = 0; round < experiment.rounds(); round++) {
      Workers.checkInterrupt();
      for (int symptom = 0; symptom < inThisRound.length; symptom++) {
        inThisRound[symptom] = place(symptom, round);
      }
      for (int error = 0; error < inEachRound.count(); error++) {
        errors.add(
            inThisRound[inEachRound.part(error, Basis.X)],
            inThisRound[inEachRound.part(error, Basis.Z)],
            inEachRound.probability(error));
      }
    }
    addDataFlips(noise.measure(), experiment.rounds());
    return build();
  }

  private MergedErrors errorsOfARound() {
    MergedErrors round = new MergedErrors();
    double onData = CircuitNoise.independent(noise.data(), 1);
    for (int qubit = 0; qubit < gates.code().n(); qubit++) {
      int[] x = {Symptoms.NONE, effects.atStart(Basis.X, qubit)};
      int[] z = {Symptoms.NONE, effects.atStart(Basis.Z, qubit)};
      addEveryPauli(round, x, z, onData);
    }
    double afterCnot = CircuitNoise.independent(noise.gate(), 2);
    for (int gate = 0; gate < gates.count(); gate++) {
      addEveryPauli(
          round, effects.afterGate(Basis.X, gate), effects.afterGate(Basis.Z, gate), afterCnot);
    }
    double afterHadamard = CircuitNoise.independent(noise.gate(), 1);
    for (int check = 0; check < gates.checks(); check++) {
      Basis error = gates.type(check).other();
      addOfType(round, error, effects.misreading(check), noise.reset());
      addOfType(round, error, effects.misreading(check), noise.measure());
      // After each of an X ancilla's two H gates, two Paulis flip the result and one does nothing.
      for (int i = 0; gates.type(check) == Basis.X && i < 4; i++) {
        addOfType(round, error, effects.misreading(check), afterHadamard);
      }
    }
    return round;
  }

  private static void addEveryPauli(MergedErrors into, int[] xParts, int[] zParts, double p) {
    for (int x : xParts) {
      for (int z : zParts) {
        into.add(x, z, p);
      }
    }
  }

  private static void addOfType(MergedErrors into, Basis type, int symptom, double p) {
    into.add(
        type == Basis.X ? symptom : Symptoms.NONE, type == Basis.Z ? symptom : Symptoms.NONE, p);
  }

  private void addDataFlips(double p, int round) {
    Basis error = experiment.basis().other();
    for (int qubit = 0; qubit < gates.code().n(); qubit++) {
      addOfType(errors, error, place(effects.atStart(error, qubit), round), p);
    }
  }

  private int place(int symptom, int round) {
    int[] members = effects.symptoms.members(symptom);
    IntList targets = detectors.of(members, round);
    boolean isWide = targets.size() > 2;
    for (int observable : detectors.observables(members)) {
      targets.add(firstObservable + observable);
    }
    int number = placed.number(targets);
    if (isWide && effects.pieces(symptom).length > 0) {
      pieces.put(number, IntStream.of(effects.pieces(symptom)).map(s -> place(s, round)).toArray());
    }
    return number;
  }

  private ErrorModel build() {
    ErrorModel.Builder model =
        ErrorModel.builder().declareObservables(experiment.observables().rows());
    boolean decomposes = gates.code().isGraphlike();
    IntList parts = new IntList();
    for (int error = 0; error < errors.count(); error++) {
      parts.clear();
      addPieces(errors.part(error, Basis.X), parts);
      addPieces(errors.part(error, Basis.Z), parts);
      for (int i = 0; i < parts.size(); i++) {
        if (i > 0 && decomposes) {
          model.separator();
        }
        addTargets(parts.get(i), model);
      }
      model.endError(errors.probability(error));
    }
    declareDetectors(model);
    return model.build();
  }

  private void addPieces(int symptom, IntList parts) {
    int[] split = placed.members(symptom).length > 2 ? pieces.get(symptom) : null;
    if (split != null) {
      IntStream.of(split).filter(piece -> piece != Symptoms.NONE).forEach(parts::add);
    } else if (symptom != Symptoms.NONE) {
      parts.add(symptom);
    }
  }

  private void addTargets(int symptom, ErrorModel.Builder model) {
    for (int target : placed.members(symptom)) {
      if (target < firstObservable) {
        model.detector(target);
      } else {
        model.observable(target - firstObservable);
      }
    }
  }

  private void declareDetectors(ErrorModel.Builder model) {
    Placement placement = new Placement(experiment.design(), gates);
    for (int time = 0; time <= experiment.rounds(); time++) {
      for (int check = 0; check < gates.checks(); check++) {
        if (detectors.number(check, time) != Detectors.ABSENT) {
          model.coordinates(detectors.number(check, time), placement.detector(check, time));
        }
      }
    }
  }
}
