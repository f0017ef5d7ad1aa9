package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.circuit.stim.Target;
import org.cellulate.internal.support.IntList;

/**
 * A circuit with its loops unrolled, but for passes that are dropped from the middle of long ones.
 * It remembers the loops, so that they can be rolled up again with their detectors.
 */
final class ShortenedCircuit {
  /** An instruction, or one run of a loop. */
  sealed interface Node permits Step, Loop {}

  /** An instruction, after which there are so many results. */
  record Step(Instruction instruction, int results) implements Node {}

  /**
   * One run of a loop.
   *
   * @param operations the first operation of each pass that is kept, and then that after the last
   * @param results likewise, the first results
   */
  record Loop(Instruction instruction, List<List<Node>> passes, IntList operations, IntList results)
      implements Node {
    long dropped() {
      return instruction.repeats() - passes.size();
    }

    /** Returns the first pass of the middle half, in which all passes should be alike. */
    int middleFrom() {
      return (passes.size() + 3) / 4;
    }

    int middleTo() {
      return passes.size() - passes.size() / 4;
    }

    int middleResults() {
      return results.get(middleTo()) - results.get(middleFrom());
    }

    /** Says whether a parity's region begins before this loop, and lasts to its middle. */
    boolean isEnteredBy(Parity parity) {
      return parity.firstOperation() < operations.get(0)
          && parity.lastResult() >= results.get(middleFrom());
    }

    /**
     * Returns the fewest passes after which the middle repeats, and which divide those dropped. If
     * there are none, it returns 0 for a whole loop, and throws {@link TooShort} for any other.
     */
    int period(BiPredicate<Integer, Integer> areAlike) {
      for (int period = 1; 2 * period <= middleTo() - middleFrom(); period++) {
        boolean repeats = dropped() % period == 0;
        for (int pass = middleFrom(); repeats && pass + period < middleTo(); pass++) {
          repeats = areAlike.test(pass, pass + period);
        }
        if (repeats) {
          return period;
        }
      }
      if (dropped() > 0) {
        throw new TooShort();
      }
      return 0;
    }

    /**
     * Returns the results that the dropped passes would record, or a number beyond any lookback.
     */
    long droppedResults() {
      return Math.min(dropped(), Target.LIMIT)
          * Math.min(new Sizes(instruction.body()).results(), Target.LIMIT);
    }
  }

  /** Thrown where too few passes are kept for the circuit to be understood. */
  static final class TooShort extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** How many passes of a long loop are kept: at least so many, and as many modulo the period. */
  record Length(long passes, int period) {
    long of(long repeats) {
      return repeats <= passes ? repeats : passes + (repeats - passes) % period;
    }

    List<Instruction> applyTo(List<Instruction> block) {
      return block.stream()
          .map(
              it ->
                  it.gate() == Gate.REPEAT
                      ? Instruction.repeat(
                          it.tag(), it.line(), of(it.repeats()), applyTo(it.body()))
                      : it)
          .toList();
    }
  }

  final Operations operations;
  final List<Node> nodes;

  /** The instructions that are kept, in order. Each looks back past only what is kept. */
  final List<Instruction> unrolled = new ArrayList<>();

  /** The loops that have passes dropped, in the order in which they end. */
  final List<Loop> shortened = new ArrayList<>();

  private final Length length;

  ShortenedCircuit(List<Instruction> instructions, Sizes sizes, Length length) {
    this.length = length;
    operations = new Operations(sizes.qubits(), sizes.ticks() > 0);
    nodes = unroll(instructions);
  }

  private List<Node> unroll(List<Instruction> block) {
    List<Node> unrolledBlock = new ArrayList<>();
    for (Instruction instruction : block) {
      if (instruction.gate() == Gate.REPEAT) {
        unrolledBlock.add(unrollLoop(instruction));
      } else {
        Instruction kept = withShortLookbacks(instruction);
        unrolled.add(kept);
        operations.add(kept);
        unrolledBlock.add(new Step(instruction, operations.results()));
      }
    }
    return unrolledBlock;
  }

  private Loop unrollLoop(Instruction instruction) {
    Loop loop = new Loop(instruction, new ArrayList<>(), new IntList(), new IntList());
    for (long left = length.of(instruction.repeats()); left >= 0; left--) {
      loop.operations.add(operations.count());
      loop.results.add(operations.results());
      if (left > 0) {
        loop.passes.add(unroll(instruction.body()));
      }
    }
    if (loop.dropped() > 0) {
      shortened.add(loop);
    }
    return loop;
  }

  private Instruction withShortLookbacks(Instruction instruction) {
    if (shortened.isEmpty()) {
      return instruction;
    }
    int[] targets = instruction.targets().clone();
    for (int at = 0; at < targets.length; at++) {
      if (Target.isRecord(targets[at])) {
        targets[at] = Target.ofRecord(shortLookback(Target.value(targets[at])));
      }
    }
    return instruction.with(targets, instruction.arguments());
  }

  private int shortLookback(int lookback) {
    long result = (long) operations.results() - lookback;
    for (int i = shortened.size() - 1; i >= 0; i--) {
      Loop loop = shortened.get(i);
      int middle = loop.results.get(loop.middleFrom());
      if (result < middle) {
        result += loop.droppedResults();
        if (result >= middle) {
          throw new TooShort();
        }
      }
    }
    return (int) (operations.results() - result);
  }
}
