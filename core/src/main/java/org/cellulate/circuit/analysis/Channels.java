package org.cellulate.circuit.analysis;

import java.util.Arrays;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;
import org.cellulate.noise.symptom.Chances;

/**
 * Turns each noise channel into errors. A <em>case</em> of a channel is a bit mask, as {@link
 * FaultSites} describes.
 *
 * <p>Flips and depolarizing channels are exactly independent errors, as are most one-qubit Pauli
 * channels. The cases of any other exclude each other, and stay a channel in the model.
 */
final class Channels {
  /** The mask of I, X, Y and Z, in the order of Stim's arguments. */
  private static final int[] PAULIS = {0, Target.X, Target.Y, Target.Z};

  private final String source;
  private final Sensitivities now;
  private final FaultTally faults;

  /** The chance and the symptom of each case of the present channel. */
  private final double[] chances = new double[FaultSites.CASES];

  private final int[] symptoms = new int[FaultSites.CASES];

  /** For each link of a chain of correlated errors, the chance that none before it happens. */
  private double[] noneBefore = new double[0];

  private int chainStart;

  Channels(String source, Sensitivities now, FaultTally faults) {
    this.source = source;
    this.now = now;
    this.faults = faults;
  }

  /** Records the errors of one instruction of a block. */
  void add(List<Instruction> block, int index, int tick) {
    Instruction channel = block.get(index);
    Gate gate = channel.gate();
    int[] targets = channel.targets();
    faults.visit(channel, tick);
    switch (gate) {
      case I_ERROR, II_ERROR -> {}
      case E, ELSE_CORRELATED_ERROR -> {
        double chance = channel.arguments()[0] * noneBefore(block, index);
        faults.addLink(now.ofProduct(channel, 0, targets.length), chance);
        if (gate == Gate.E) {
          faults.endChannel();
        }
      }
      case X_ERROR, Y_ERROR, Z_ERROR -> {
        for (int at = targets.length - 1; at >= 0; at--) {
          int symptom = now.of(targets[at], gate.basis());
          faults.addAlone(symptom, channel.arguments()[0], at, gate.basis());
        }
      }
      default -> addCases(channel);
    }
  }

  /** The walk meets a chain at its last link, and works out all of it then. */
  private double noneBefore(List<Instruction> block, int index) {
    if (block.get(index).gate() == Gate.E) {
      return 1;
    }
    if (index + 1 == block.size() || block.get(index + 1).gate() != Gate.ELSE_CORRELATED_ERROR) {
      chainStart = index;
      while (chainStart > 0 && block.get(chainStart).gate() == Gate.ELSE_CORRELATED_ERROR) {
        chainStart--;
      }
      if (block.get(chainStart).gate() != Gate.E) {
        throw refusal(block.get(index), "must come straight after E or another of its kind.");
      }
      noneBefore = new double[index - chainStart + 1];
      noneBefore[0] = 1;
      for (int link = 1; link < noneBefore.length; link++) {
        noneBefore[link] =
            noneBefore[link - 1] * (1 - block.get(chainStart + link - 1).arguments()[0]);
      }
    }
    return noneBefore[index - chainStart];
  }

  private void addCases(Instruction channel) {
    boolean exclusive = findChances(channel);
    boolean heralded = channel.gate().records();
    int[] targets = channel.targets();
    int width = channel.gate().width();
    int cases = 1 << (heralded ? 3 : 2 * width);
    for (int at = targets.length - width; at >= 0; at -= width) {
      for (int side = 0; side < width; side++) {
        symptoms[Target.X << (2 * side)] = now.of(Target.value(targets[at + side]), Target.X);
        symptoms[Target.Z << (2 * side)] = now.of(Target.value(targets[at + side]), Target.Z);
      }
      if (heralded) {
        symptoms[FaultSites.HERALD] = now.takeResult();
      }
      for (int mask = 3; mask < cases; mask++) {
        int top = Integer.highestOneBit(mask);
        symptoms[mask] = now.symptoms.sum(symptoms[mask ^ top], symptoms[top]);
      }
      if (exclusive) {
        faults.addExclusive(symptoms, chances, cases, at, heralded);
      } else {
        faults.addIndependent(symptoms, chances, cases, at);
      }
    }
  }

  /** Fills {@link #chances}, and says whether they are of cases that exclude each other. */
  private boolean findChances(Instruction channel) {
    double[] given = channel.arguments();
    Arrays.fill(chances, 0);
    switch (channel.gate()) {
      case DEPOLARIZE1, DEPOLARIZE2 -> {
        int qubits = channel.gate().width();
        // No independent errors take qubits beyond being wholly mixed.
        boolean beyond = given[0] > Chances.fullyDepolarizing(qubits);
        int paulis = (1 << (2 * qubits)) - 1;
        Arrays.fill(chances, beyond ? given[0] / paulis : Chances.ofEachPauli(given[0], qubits));
        return beyond;
      }
      case PAULI_CHANNEL_1 -> {
        double[] independent = Chances.independent(given[0], given[1], given[2]);
        for (int i = 0; i < 3; i++) {
          chances[PAULIS[i + 1]] = independent == null ? given[i] : independent[i];
        }
        return independent == null;
      }
      case PAULI_CHANNEL_2 -> {
        for (int i = 1; i < FaultSites.CASES; i++) {
          chances[PAULIS[i / 4] | PAULIS[i % 4] << 2] = given[i - 1];
        }
      }
      default -> {
        for (int i = 0; i < PAULIS.length; i++) {
          chances[FaultSites.HERALD | PAULIS[i]] = given.length == 1 ? given[0] / 4 : given[i];
        }
      }
    }
    return true;
  }

  private BadInputException refusal(Instruction channel, String cause) {
    return new BadInputException(
        source + ":" + channel.line() + ": " + channel.gate() + " " + cause);
  }
}
