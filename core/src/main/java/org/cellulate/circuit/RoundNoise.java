package org.cellulate.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;

/**
 * Places the noise of Stim's generated circuits, in which the data qubits suffer once a round and
 * waiting costs nothing. A round begins at the first {@code TICK} after a reset, with loops taken
 * as unrolled. A data qubit is one that is measured only at its end.
 */
final class RoundNoise {
  /** A loop's body is walked twice, so a circuit that nests deeper must be small once unrolled. */
  private static final int SAFE_DEPTH = 8;

  private final String source;
  private final NoiseRates rates;
  private final OperationNoise operations;
  private final BitSet data = new BitSet();

  /** The qubits that are measured and go on being used. */
  private final BitSet ancillas = new BitSet();

  /** The qubits whose latest operation, so far in the survey, is a measurement. */
  private final BitSet measured = new BitSet();

  /** The qubits that have been reset since the latest {@code TICK}. */
  private final BitSet reset = new BitSet();

  private RoundNoise(String source, NoiseRates rates) {
    this.source = source;
    this.rates = rates;
    operations = new OperationNoise(source, rates);
  }

  /** Takes instructions without noise, which messages call {@code source}. */
  static List<Instruction> place(String source, List<Instruction> clean, NoiseRates rates) {
    Sizes sizes = new Sizes(clean);
    if (sizes.depth() > SAFE_DEPTH) {
      Sizes.requireUnrollable(source, clean);
    }
    RoundNoise noise = new RoundNoise(source, rates);
    noise.survey(clean);
    if (rates.beforeRound() > 0 && sizes.ticks() == 0 && !noise.data.isEmpty()) {
      throw noise.unclearRounds(clean.get(clean.size() - 1), "the circuit ends without a TICK");
    }
    noise.data.andNot(noise.ancillas);
    return noise.place(clean);
  }

  /** Finds the qubits in use and the ancillas. Two passes of a loop show all that more would. */
  private void survey(List<Instruction> block) {
    for (Instruction it : block) {
      for (long pass = Math.min(2, it.repeats()); !it.isNoiseless() && pass > 0; pass--) {
        survey(it.body());
      }
      for (int qubit : it.qubits()) {
        data.set(qubit);
        if (measured.get(qubit) || it.gate().kind() == Gate.Kind.MEASURE_AND_RESET) {
          ancillas.set(qubit);
        }
        measured.set(qubit, it.gate().measures());
      }
    }
  }

  private List<Instruction> place(List<Instruction> block) {
    List<Instruction> out = new ArrayList<>();
    for (Instruction it : block) {
      if (it.gate() == Gate.TICK && !it.isNoiseless()) {
        out.add(it);
        if (!reset.isEmpty()) {
          int[] qubits = data.stream().toArray();
          OperationNoise.addChannel(Gate.DEPOLARIZE1, rates.beforeRound(), qubits, it.line(), out);
        }
        reset.clear();
      } else if (it.gate() == Gate.REPEAT) {
        addLoop(it, out);
      } else if (it.gate().isOperation()) {
        addOperation(it, out);
      } else {
        out.add(it);
      }
    }
    return out;
  }

  /** A reset and its {@code TICK} may lie across a brace, and then the first pass can differ. */
  private void addLoop(Instruction loop, List<Instruction> out) {
    if (loop.isNoiseless()) {
      out.add(loop);
      return;
    }
    BitSet before = (BitSet) reset.clone();
    List<Instruction> first = place(loop.body());
    List<Instruction> later =
        loop.repeats() == 1 || reset.equals(before) ? first : place(loop.body());
    if (Instruction.areAlike(first, later)) {
      out.add(Instruction.repeat(loop.tag(), loop.line(), loop.repeats(), first));
    } else {
      out.addAll(first);
      out.add(Instruction.repeat(loop.tag(), loop.line(), loop.repeats() - 1, later));
    }
  }

  private void addOperation(Instruction operation, List<Instruction> out) {
    if (operation.isNoiseless()) {
      out.add(operation);
    } else {
      operations.add(operation, out);
    }
    if (operation.gate().resets()) {
      for (int qubit : operation.qubits()) {
        if (reset.get(qubit) && rates.beforeRound() > 0) {
          throw unclearRounds(operation, "qubit " + qubit + " is reset twice in one layer");
        }
        reset.set(qubit);
      }
    }
  }

  private BadInputException unclearRounds(Instruction where, String cause) {
    return new BadInputException(
        "%s:%s: %s, so it is unclear where its rounds begin. Put a TICK between each two layers."
            .formatted(source, where.line(), cause));
  }
}
