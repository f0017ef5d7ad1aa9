package org.cellulate.circuit.stim;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** The arguments and targets that each gate takes. Refusals here name no line. */
public final class GateRules {
  private static final int MOST_ARGUMENTS = 255;

  /** Probabilities that were rounded when they were written may add up to this. */
  private static final double NEARLY_ONE = 1 + 1e-7;

  private GateRules() {}

  /** Returns the instruction, or refuses it. */
  public static Instruction check(Instruction instruction) {
    Gate gate = instruction.gate();
    checkArguments(gate, instruction.arguments());
    int[] targets = instruction.targets();
    for (int i = 0; i < targets.length; i++) {
      if (!takes(gate, targets[i], i % 2)) {
        String joined = Target.isJoined(targets[i]) ? "*" : "";
        throw refusal(
            gate, "takes %s, not %s%s.", wanted(gate), Target.toString(targets[i]), joined);
      }
    }
    if (gate.width() == 2) {
      checkPairs(gate, targets);
    }
    for (int at = 0;
        gate.width() == Gate.PRODUCT && at < targets.length;
        at = instruction.end(at)) {
      checkHermitian(instruction, at);
    }
    return instruction;
  }

  private static void checkArguments(Gate gate, double[] arguments) {
    int least =
        switch (gate) {
          case PAULI_CHANNEL_1 -> 3;
          case HERALDED_PAULI_CHANNEL_1 -> 4;
          case PAULI_CHANNEL_2 -> 15;
          case OBSERVABLE_INCLUDE -> 1;
          case I_ERROR, II_ERROR -> 0;
          default -> gate.isNoise() ? 1 : 0;
        };
    int most =
        switch (gate) {
          case DETECTOR, QUBIT_COORDS, SHIFT_COORDS, I_ERROR, II_ERROR -> MOST_ARGUMENTS;
          default -> Math.max(least, gate.records() ? 1 : 0);
        };
    if (arguments.length < least || arguments.length > most) {
      String count = (least < most ? "at most " : "") + Words.count(most, "number");
      throw refusal(gate, "takes %s in brackets, not %s.", count, arguments.length);
    }
    double sum = 0;
    for (double argument : arguments) {
      boolean isChance = gate.isNoise() || gate.records();
      if (!Double.isFinite(argument) || (isChance && (argument < 0 || argument > 1))) {
        String range = isChance ? "probabilities from 0 to 1" : "finite numbers";
        throw refusal(gate, "takes %s, not %s.", range, argument);
      }
      sum += isChance ? argument : 0;
    }
    if (sum > NEARLY_ONE) {
      throw refusal(gate, "has probabilities that add up to %s, which is more than 1.", sum);
    }
    if (gate == Gate.OBSERVABLE_INCLUDE
        && (arguments[0] % 1 != 0 || arguments[0] < 0 || arguments[0] >= Target.LIMIT)) {
      String limit = Words.number(Target.LIMIT);
      throw refusal(gate, "takes a whole number below %s, not %s.", limit, arguments[0]);
    }
  }

  private static boolean takes(Gate gate, int target, int side) {
    boolean isPauli = Target.pauli(target) != 0;
    return switch (gate) {
      case MPP, SPP, SPP_DAG, E, ELSE_CORRELATED_ERROR -> isPauli;
      case DETECTOR -> Target.isRecord(target);
      case OBSERVABLE_INCLUDE -> Target.isRecord(target) || (isPauli && !Target.isJoined(target));
      case MPAD -> target == 0 || target == 1;
      case TICK, SHIFT_COORDS, REPEAT -> false;
      default ->
          Target.isBit(target)
              ? gate.feedback(side) != 0 && (target & Target.INVERTED) == 0
              : (gate.records() ? target & ~Target.INVERTED : target) == Target.value(target);
    };
  }

  private static String wanted(Gate gate) {
    return switch (gate) {
      case MPP, SPP, SPP_DAG -> "products like X0*Z1";
      case E, ELSE_CORRELATED_ERROR -> "Paulis like X0 Z1";
      case DETECTOR -> "results like rec[-1]";
      case OBSERVABLE_INCLUDE -> "results like rec[-1] and Paulis like X0";
      case MPAD -> "0 and 1";
      case TICK, SHIFT_COORDS, REPEAT -> "no targets";
      case CX, CY, XCZ, YCZ -> "qubits, and a bit only as its control";
      default -> "qubits";
    };
  }

  private static void checkPairs(Gate gate, int[] targets) {
    if (targets.length % 2 != 0) {
      throw refusal(gate, "takes pairs, but has %s.", Words.count(targets.length, "target"));
    }
    for (int i = 0; i < targets.length; i += 2) {
      if (((targets[i] ^ targets[i + 1]) & ~Target.INVERTED) == 0) {
        throw refusal(gate, "pairs %s with itself.", Target.toString(targets[i]));
      }
    }
  }

  /** A product is i times an observable if an odd number of its pairs of factors anticommute. */
  private static void checkHermitian(Instruction product, int start) {
    Map<Integer, Integer> soFar = new HashMap<>();
    boolean imaginary = false;
    int end = product.end(start);
    for (int at = start; at < end; at++) {
      int qubit = Target.value(product.targets()[at]);
      int before = soFar.getOrDefault(qubit, 0);
      imaginary ^= before != 0 && before != product.pauli(at);
      soFar.put(qubit, before ^ product.pauli(at));
    }
    if (imaginary) {
      String first = Target.toString(product.targets()[start]);
      throw refusal(product.gate(), "has a product, from %s on, that is not Hermitian.", first);
    }
  }

  private static BadInputException refusal(Gate gate, String cause, Object first, Object... rest) {
    Object[] values = Stream.concat(Stream.of(first), Stream.of(rest)).toArray();
    return new BadInputException(gate + " " + String.format(Locale.ROOT, cause, values));
  }
}
