package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.circuit.detectors.ShortenedCircuit.Loop;
import org.cellulate.circuit.stim.Instruction;

/**
 * Rolls the passes of a loop up again, now that each has its detectors. A pass that differs from
 * its neighbours stays in a {@code REPEAT} of its own, since a brace ends a layer of noise.
 *
 * @param passes the instructions of each pass that was kept
 * @param crossings as {@link DroppedPasses#crossings} gives them
 */
record LoopRolling(Loop loop, List<List<Instruction>> passes, long[] crossings) {
  /** Throws {@link ShortenedCircuit.TooShort} if passes were dropped and the rest do not repeat. */
  List<Instruction> instructions() {
    if (loop.period((pass, other) -> crossings[pass] == crossings[other] && areAlike(pass, other))
        == 0) {
      return runs(0, passes.size());
    }
    // The text may repeat sooner than the regions do.
    int period = loop.period(this::areAlike);
    int from = loop.middleFrom();
    while (from > 0 && areAlike(from - 1, from - 1 + period)) {
      from--;
    }
    int to = from + period;
    while (to < passes.size() && areAlike(to, to - period)) {
      to++;
    }
    int periods = (to - from) / period;
    List<Instruction> body = period == 1 ? passes.get(from) : runs(from, from + period);
    List<Instruction> out = runs(0, from);
    out.add(repeat(periods + loop.dropped() / period, body));
    out.addAll(runs(from + periods * period, passes.size()));
    return out;
  }

  /** Returns a loop for each run of alike passes in a range. */
  private List<Instruction> runs(int from, int to) {
    List<Instruction> out = new ArrayList<>();
    for (int first = from, end = from; first < to; first = end) {
      while (end < to && areAlike(first, end)) {
        end++;
      }
      out.add(repeat(end - first, passes.get(first)));
    }
    return out;
  }

  private boolean areAlike(int pass, int other) {
    return Instruction.areAlike(passes.get(pass), passes.get(other));
  }

  private Instruction repeat(long times, List<Instruction> body) {
    return Instruction.repeat(loop.instruction().tag(), loop.instruction().line(), times, body);
  }
}
