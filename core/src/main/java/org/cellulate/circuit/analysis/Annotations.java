package org.cellulate.circuit.analysis;

import java.util.List;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock.Shift;

/** The coordinates of each detector, and the lines of detectors and observables. */
final class Annotations {
  private final double[][] places;
  private Shift shift = Shift.NONE;
  private int detectors;

  Annotations(List<Instruction> instructions, Sizes sizes) {
    places = new double[(int) sizes.detectors()][];
    walk(instructions);
  }

  private void walk(List<Instruction> block) {
    Workers.checkInterrupt();
    for (Instruction instruction : block) {
      switch (instruction.gate()) {
        case DETECTOR -> places[detectors++] = shift.move(instruction.arguments());
        case SHIFT_COORDS -> shift = shift.plus(new Shift(0, instruction.arguments(), 0), 1);
        case REPEAT -> {
          for (long round = 0; round < instruction.repeats(); round++) {
            walk(instruction.body());
          }
        }
        default -> {}
      }
    }
  }

  /** Returns the line that declares a detector. It unrolls no loop. */
  static int lineOfDetector(List<Instruction> block, long detector) {
    long rest = detector;
    for (Instruction instruction : block) {
      long count = new Sizes(List.of(instruction)).detectors();
      if (rest < count) {
        return instruction.gate() == Gate.REPEAT
            ? lineOfDetector(instruction.body(), rest % new Sizes(instruction.body()).detectors())
            : instruction.line();
      }
      rest -= count;
    }
    return 0;
  }

  /** Returns the last line that adds to an observable, or 0. */
  static int lineOfObservable(List<Instruction> block, long observable) {
    int last = 0;
    for (Instruction it : block) {
      boolean adds = it.gate() == Gate.OBSERVABLE_INCLUDE && (long) it.arguments()[0] == observable;
      int line = adds ? it.line() : lineOfObservable(it.body(), observable);
      last = line > 0 ? line : last;
    }
    return last;
  }

  void place(ErrorModel.Builder model) {
    for (int detector = 0; detector < detectors; detector++) {
      model.coordinates(detector, places[detector]);
    }
  }
}
