package org.cellulate.circuit.stim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * One line of a circuit, or one {@code REPEAT} block. Nobody may change its arrays.
 *
 * @param tag the text between the square brackets, with its escapes as they were written
 * @param targets packed as {@link Target}s
 * @param line its line in the file that it came from, or 0
 * @param repeats how often the body runs
 */
public record Instruction(
    Gate gate,
    String tag,
    double[] arguments,
    int[] targets,
    int line,
    long repeats,
    List<Instruction> body) {

  /** The tag with which stimflow, Stim's own library for building circuits, exempts from noise. */
  public static final String NOISELESS_TAG = "noiseless-virtual";

  public static Instruction of(Gate gate, int line, int[] targets, double... arguments) {
    return new Instruction(gate, "", arguments, targets, line, 1, List.of());
  }

  public static Instruction repeat(String tag, int line, long repeats, List<Instruction> body) {
    return new Instruction(
        Gate.REPEAT, tag, new double[0], new int[0], line, repeats, List.copyOf(body));
  }

  /** Returns this with other targets and arguments. */
  public Instruction with(int[] otherTargets, double... otherArguments) {
    return new Instruction(gate, tag, otherArguments, otherTargets, line, repeats, body);
  }

  /** Says whether a noise model must leave this alone, with all that it holds. */
  public boolean isNoiseless() {
    return tag.equals(NOISELESS_TAG);
  }

  /** Says whether each application takes a product, such as {@code X0*Z1}. */
  public boolean hasProducts() {
    return gate.width() == Gate.PRODUCT;
  }

  /** Returns the number of qubits in the application of an operation that begins at a target. */
  public int width(int start) {
    return hasProducts() ? qubits(start, end(start)).length : gate.width();
  }

  /** Returns where the application that begins at a target ends. */
  public int end(int start) {
    if (gate.width() > 0) {
      return start + gate.width();
    }
    int end = start + 1;
    while (end < targets.length
        && (gate.width() == Gate.ALL || Target.isJoined(targets[end - 1]))) {
      end++;
    }
    return end;
  }

  /** Returns where the application that ends before a target begins. */
  public int start(int end) {
    if (gate.width() > 0) {
      return end - gate.width();
    }
    int start = end - 1;
    while (start > 0 && (gate.width() == Gate.ALL || Target.isJoined(targets[start - 1]))) {
      start--;
    }
    return start;
  }

  /** Returns the Pauli that a measurement, a reset or a product has on one of its targets. */
  public int pauli(int index) {
    return gate.basis() | Target.pauli(targets[index]);
  }

  /** Returns how many results this adds to the record. */
  public int results() {
    int results = 0;
    for (int at = 0; gate.records() && at < targets.length; at = end(at)) {
      results++;
    }
    return results;
  }

  /** Lists the qubits that this acts on. Feedback is done in software, and acts on none. */
  public int[] qubits() {
    return qubits(0, targets.length);
  }

  /** As {@link #qubits()}, for a stretch of the targets. */
  public int[] qubits(int from, int to) {
    boolean paired = gate.kind() == Gate.Kind.UNITARY && gate.width() == 2;
    IntList qubits = new IntList(to - from);
    for (int at = from; gate.isOperation() && at < to; at++) {
      if (!Target.isBit(targets[at] | (paired ? targets[at ^ 1] : 0))) {
        qubits.add(Target.value(targets[at]));
      }
    }
    return gate.width() == Gate.PRODUCT
        ? IntStream.of(qubits.toArray()).distinct().toArray()
        : qubits.toArray();
  }

  /** As {@link #qubits()}, where a qubit comes once for each application that acts on it. */
  public int[] uses() {
    return hasProducts()
        ? starts().flatMap(start -> IntStream.of(qubits(start, end(start)))).toArray()
        : qubits();
  }

  /** Returns where each application begins. */
  public IntStream starts() {
    return IntStream.iterate(0, start -> start < targets.length, this::end);
  }

  /** Returns instructions without their noise. A herald becomes a result of 0. */
  public static List<Instruction> withoutNoise(List<Instruction> block) {
    List<Instruction> kept = new ArrayList<>();
    for (Instruction it : block) {
      if (it.gate() == Gate.REPEAT) {
        kept.add(repeat(it.tag(), it.line(), it.repeats(), withoutNoise(it.body())));
      } else if (it.gate().kind() == Gate.Kind.HERALDED_NOISE) {
        kept.add(of(Gate.MPAD, it.line(), new int[it.targets().length]));
      } else if (!it.gate().isNoise()) {
        kept.add(it.gate().records() ? it.with(it.targets()) : it);
      }
    }
    return kept;
  }

  /** Returns instructions without their detectors. */
  public static List<Instruction> withoutDetectors(List<Instruction> block) {
    return block.stream()
        .filter(it -> it.gate() != Gate.DETECTOR)
        .map(
            it ->
                it.gate() == Gate.REPEAT
                    ? repeat(it.tag(), it.line(), it.repeats(), withoutDetectors(it.body()))
                    : it)
        .toList();
  }

  /** Says whether two lists of instructions are the same, wherever they came from. */
  public static boolean areAlike(List<Instruction> some, List<Instruction> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(i -> some.get(i).isLike(others.get(i)));
  }

  private boolean isLike(Instruction other) {
    return gate == other.gate
        && tag.equals(other.tag)
        && repeats == other.repeats
        && Arrays.equals(arguments, other.arguments)
        && Arrays.equals(targets, other.targets)
        && areAlike(body, other.body);
  }
}
