package org.cellulate.circuit.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;

/** The line and the coordinates of each detector and observable, from a forward walk. */
final class Annotations {
  private final int[] detectorLines;
  private final double[][] places;
  private final Map<Integer, Integer> observableLines = new HashMap<>();
  private double[] shift = new double[0];
  private int detectors;

  Annotations(List<Instruction> instructions, Sizes sizes) {
    detectorLines = new int[(int) sizes.detectors()];
    places = new double[detectorLines.length][];
    walk(instructions);
  }

  private void walk(List<Instruction> block) {
    Workers.checkInterrupt();
    for (Instruction instruction : block) {
      double[] arguments = instruction.arguments();
      switch (instruction.gate()) {
        case DETECTOR -> {
          detectorLines[detectors] = instruction.line();
          places[detectors++] = sum(arguments, shift, arguments.length);
        }
        case OBSERVABLE_INCLUDE -> observableLines.put((int) arguments[0], instruction.line());
        case SHIFT_COORDS ->
            shift = sum(shift, arguments, Math.max(shift.length, arguments.length));
        case REPEAT -> {
          for (long round = 0; round < instruction.repeats(); round++) {
            walk(instruction.body());
          }
        }
        default -> {}
      }
    }
  }

  private static double[] sum(double[] first, double[] second, int length) {
    double[] sum = Arrays.copyOf(first, length);
    for (int axis = 0; axis < Math.min(length, second.length); axis++) {
      sum[axis] += second[axis];
    }
    return sum;
  }

  int lineOfDetector(int detector) {
    return detectorLines[detector];
  }

  /** Returns the last line that adds to an observable. */
  int lineOfObservable(int observable) {
    return observableLines.getOrDefault(observable, 0);
  }

  void place(ErrorModel.Builder model) {
    for (int detector = 0; detector < detectors; detector++) {
      model.coordinates(detector, places[detector]);
    }
  }
}
