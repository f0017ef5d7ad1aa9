package org.cellulate.circuit.detectors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;

/**
 * Gives a detector the coordinates of the qubits that its first result measures, and then a time of
 * 0, which the circuit's own {@code SHIFT_COORDS} advance.
 */
final class DetectorPlaces {
  private final Operations operations;
  private final double[][] ofQubit;

  DetectorPlaces(Operations operations) {
    this.operations = operations;
    ofQubit = new double[operations.qubits][];
    Arrays.fill(ofQubit, new double[0]);
  }

  /** Takes the next instruction. */
  void follow(Instruction instruction) {
    for (int at = 0;
        instruction.gate() == Gate.QUBIT_COORDS && at < instruction.targets().length;
        at++) {
      ofQubit[Target.value(instruction.targets()[at])] = instruction.arguments();
    }
  }

  /** Returns no coordinates unless the result's qubits all have as many. */
  double[] of(int result) {
    int from = operations.start(operations.operationOf(result));
    int to = operations.start(operations.operationOf(result) + 1);
    int axes = from == to ? 0 : ofQubit[operations.qubit(from)].length;
    double[] place = new double[axes == 0 ? 0 : axes + 1];
    for (int slot = from; slot < to; slot++) {
      double[] point = ofQubit[operations.qubit(slot)];
      if (point.length != axes) {
        return new double[0];
      }
      for (int axis = 0; axis < axes; axis++) {
        place[axis] += point[axis] / (to - from);
      }
    }
    for (int axis = 0; axis < axes && to - from > 1; axis++) {
      place[axis] = new BigDecimal(place[axis]).round(MathContext.DECIMAL32).doubleValue();
    }
    return place;
  }
}
