package org.cellulate.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;

/**
 * Places a noise in which every layer takes time, so that the qubits that it leaves alone suffer. A
 * layer ends at a {@code TICK}, and at a loop's brace if any instruction has come since the last.
 */
final class LayerNoise {
  private final String source;
  private final NoiseRates rates;
  private final OperationNoise operations;

  /** The qubits that can idle: those that some operation acts on, outside a noiseless loop. */
  private final BitSet inUse = new BitSet();

  /** The qubits that the present layer acts on. */
  private final BitSet used = new BitSet();

  /** Those of them that it does more to than {@code I}. */
  private final BitSet busy = new BitSet();

  private boolean measuresOrResets;

  private LayerNoise(String source, NoiseRates rates) {
    this.source = source;
    this.rates = rates;
    operations = new OperationNoise(source, rates);
  }

  /** Takes instructions without noise, which messages call {@code source}. */
  static List<Instruction> place(String source, List<Instruction> clean, NoiseRates rates) {
    LayerNoise noise = new LayerNoise(source, rates);
    noise.survey(clean);
    return noise.place(clean);
  }

  private void survey(List<Instruction> block) {
    for (Instruction it : block) {
      if (!it.isNoiseless()) {
        survey(it.body());
      }
      for (int qubit : it.qubits()) {
        inUse.set(qubit);
      }
    }
  }

  private List<Instruction> place(List<Instruction> block) {
    List<Instruction> out = new ArrayList<>();
    boolean layerIsOpen = false;
    int line = 0;
    for (Instruction it : block) {
      line = it.line();
      boolean isLoop = it.gate() == Gate.REPEAT;
      boolean isTick = it.gate() == Gate.TICK && !it.isNoiseless();
      if (isTick || (isLoop && layerIsOpen)) {
        endLayer(line, out);
      }
      layerIsOpen = !isLoop && !isTick;
      if (it.isNoiseless()) {
        out.add(it);
      } else if (isLoop) {
        out.add(Instruction.repeat(it.tag(), line, it.repeats(), place(it.body())));
      } else if (it.gate().isOperation()) {
        operations.add(it, out);
        use(it);
      } else {
        out.add(it);
      }
    }
    if (layerIsOpen) {
      endLayer(line, out);
    }
    return out;
  }

  private void use(Instruction operation) {
    Gate gate = operation.gate();
    for (int qubit : operation.uses()) {
      if (used.get(qubit)) {
        throw usedTwice(operation, qubit);
      }
      used.set(qubit);
      busy.set(qubit, gate != Gate.I);
      measuresOrResets |= gate.measures() || gate.resets();
    }
  }

  private BadInputException usedTwice(Instruction operation, int qubit) {
    return new BadInputException(
        ("%s:%s: qubit %s is used twice in one layer, so it is unclear how long the others wait."
                + " Put a TICK between the two uses, or write %s[%s] if this one takes no time and"
                + " has no noise.")
            .formatted(
                source, operation.line(), qubit, operation.gate(), Instruction.NOISELESS_TAG));
  }

  private void endLayer(int line, List<Instruction> out) {
    double idle = used.isEmpty() ? rates.idleInEmptyLayer() : rates.idle();
    OperationNoise.addChannel(Gate.DEPOLARIZE1, idle, inUseBut(used), line, out);
    if (measuresOrResets) {
      OperationNoise.addChannel(Gate.DEPOLARIZE1, rates.waiting(), inUseBut(busy), line, out);
    }
    used.clear();
    busy.clear();
    measuresOrResets = false;
  }

  private int[] inUseBut(BitSet excluded) {
    BitSet rest = (BitSet) inUse.clone();
    rest.andNot(excluded);
    return rest.stream().toArray();
  }
}
