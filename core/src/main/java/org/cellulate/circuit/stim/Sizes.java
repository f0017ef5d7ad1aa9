package org.cellulate.circuit.stim;

import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/** What some instructions add up to once their loops are unrolled. Counts stop at the largest. */
public final class Sizes {
  private static final int MOST_DEPTH = 100;

  /** The most instructions and targets that are ever walked through. */
  private static final long MOST_UNROLLED = 400_000_000;

  /** The least that error analysis needs for each of them. */
  private static final int BYTES_PER_TARGET = 60;

  private int qubits;
  private int observables;
  private int depth;
  private int lookback;
  private long results;
  private long detectors;
  private long ticks;
  private long passes;
  private long unrolled;
  private boolean noisy;

  /** How many results must come before these instructions, and the line that needs them. */
  private long resultsNeeded;

  private int lineOfNeed;

  /** Takes time linear in the text. */
  public Sizes(List<Instruction> instructions) {
    instructions.forEach(this::add);
  }

  private void add(Instruction instruction) {
    Gate gate = instruction.gate();
    if (gate == Gate.REPEAT) {
      addBlock(new Sizes(instruction.body()), instruction.repeats());
      return;
    }
    for (int target : instruction.targets()) {
      if (Target.isRecord(target)) {
        need(Target.value(target), instruction.line());
        lookback = Math.max(lookback, Target.value(target));
      } else if (!Target.isBit(target) && gate != Gate.MPAD) {
        qubits = Math.max(qubits, Target.value(target) + 1);
      }
    }
    if (gate == Gate.OBSERVABLE_INCLUDE) {
      observables = Math.max(observables, (int) instruction.arguments()[0] + 1);
    }
    for (double argument : instruction.arguments()) {
      noisy |= argument > 0 && (gate.isNoise() || gate.records());
    }
    results = plus(results, 1, instruction.results());
    detectors = plus(detectors, 1, gate == Gate.DETECTOR ? 1 : 0);
    ticks = plus(ticks, 1, gate == Gate.TICK ? 1 : 0);
    unrolled = plus(unrolled, 1, 1L + instruction.targets().length);
  }

  private void addBlock(Sizes body, long repeats) {
    need(body.resultsNeeded, body.lineOfNeed);
    qubits = Math.max(qubits, body.qubits);
    observables = Math.max(observables, body.observables);
    depth = Math.max(depth, body.depth + 1);
    lookback = Math.max(lookback, body.lookback);
    passes = Math.max(passes, body.detectors == 0 ? 0 : plus(0, repeats, Math.max(1, body.passes)));
    noisy |= body.noisy;
    results = plus(results, repeats, body.results);
    detectors = plus(detectors, repeats, body.detectors);
    ticks = plus(ticks, repeats, body.ticks);
    unrolled = plus(unrolled, repeats, Math.max(1, body.unrolled));
  }

  private void need(long back, int line) {
    if (back - results > resultsNeeded) {
      resultsNeeded = back - results;
      lineOfNeed = line;
    }
  }

  private static long plus(long count, long times, long each) {
    return each > (Long.MAX_VALUE - count) / times ? Long.MAX_VALUE : count + times * each;
  }

  public static void requireDepth(int depth) {
    if (depth > MOST_DEPTH) {
      throw new BadInputException("REPEAT is nested more than " + MOST_DEPTH + " deep.");
    }
  }

  /** Refuses a circuit that uses a result from before its first. */
  public void requireWhole(String source) {
    if (resultsNeeded > 0) {
      throw new BadInputException(
          "%s:%s: this looks back %s before the first measurement."
              .formatted(source, lineOfNeed, Words.count(resultsNeeded, "result")));
    }
  }

  /** Refuses a circuit that is too large to unroll, by the line that makes it so. */
  public static void requireUnrollable(String source, List<Instruction> instructions) {
    Sizes sizes = new Sizes(List.of());
    for (Instruction instruction : instructions) {
      sizes.add(instruction);
      if (sizes.unrolled > MOST_UNROLLED) {
        throw new BadInputException(
            "%s:%s: unrolled, the circuit has more than %s instructions and targets, which is the"
                    .formatted(source, instruction.line(), Words.number(MOST_UNROLLED))
                + " limit. Choose fewer rounds.");
      }
      if (instruction.gate() == Gate.REPEAT) {
        String what = source + ":" + instruction.line() + ": unrolling this REPEAT";
        Limits.requireMemory(what, (double) sizes.unrolled * BYTES_PER_TARGET);
      }
    }
  }

  public int qubits() {
    return qubits;
  }

  public int observables() {
    return observables;
  }

  /** Returns how deep the loops are nested. */
  public int depth() {
    return depth;
  }

  /** Returns how many results any target looks back. */
  public int lookback() {
    return lookback;
  }

  /** Returns the most passes of a loop with detectors, counting those of the loops round it. */
  public long passes() {
    return passes;
  }

  /** Returns the number of instructions and targets. */
  public long unrolled() {
    return unrolled;
  }

  public long results() {
    return results;
  }

  public long detectors() {
    return detectors;
  }

  public long ticks() {
    return ticks;
  }

  /** Says whether any channel or result has a chance of an error. */
  public boolean isNoisy() {
    return noisy;
  }
}
