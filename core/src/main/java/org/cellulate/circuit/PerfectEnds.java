package org.cellulate.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;

/**
 * A circuit cut into a perfect start, the part that gets noise, and a perfect end.
 *
 * <p>Papers often open and close an experiment with {@code MPP}s that read the checks and logicals
 * without error. Such a reading reaches inwards as far as the first other operation, loop or noisy
 * {@code MPP}. Some files go on with noiseless rounds of gates, and those belong to it too.
 */
record PerfectEnds(List<Instruction> start, List<Instruction> middle, List<Instruction> end) {

  /** Takes a circuit with its own noise, which the three parts keep. */
  static PerfectEnds of(Circuit circuit) {
    List<Instruction> all = circuit.instructions();
    int from = 0;
    while (from < all.size() && fitsAReading(all.get(from))) {
      from++;
    }
    int to = all.size();
    while (to > from && fitsAReading(all.get(to - 1))) {
      to--;
    }
    List<Instruction> first = all.subList(0, from);
    List<Instruction> last = new ArrayList<>(all.subList(to, all.size()));
    Collections.reverse(last);
    boolean opens = any(first, PerfectEnds::isMpp);
    boolean closes = any(last, PerfectEnds::isMpp);
    if (!opens && !closes) {
      return new PerfectEnds(List.of(), all, List.of());
    }
    if (!any(all, it -> it.gate().isOperation() && it.gate().width() == 2)) {
      refuseRunnableLayers(circuit.name(), first);
      refuseRunnableLayers(circuit.name(), last);
    }
    if (from == to) {
      throw new BadInputException(
          circuit.name()
              + " has only MPPs, which count as its perfect first and last readings, so nothing"
              + " is left to get noise. Write the rounds between them in gates.");
    }
    from = opens ? Math.max(from, endOfNoiselessRounds(all)) : 0;
    to = closes ? Math.min(to, startOfNoiselessRounds(all)) : all.size();
    to = Math.max(from, to);
    return new PerfectEnds(
        all.subList(0, from), all.subList(from, to), all.subList(to, all.size()));
  }

  private static boolean isMpp(Instruction it) {
    return it.gate() == Gate.MPP;
  }

  private static boolean fitsAReading(Instruction it) {
    return isMpp(it) ? !isNoisy(it) : !it.gate().isOperation() && it.gate() != Gate.REPEAT;
  }

  private static boolean isNoisy(Instruction it) {
    return new Sizes(List.of(it)).isNoisy();
  }

  /** Returns where the layer of the first noise begins, if gates before it are left perfect. */
  private static int endOfNoiselessRounds(List<Instruction> all) {
    int boundary = 0;
    for (int at = 0; at < all.size(); at++) {
      Instruction it = all.get(at);
      if (isNoisy(it)) {
        boundary = it.gate() == Gate.REPEAT ? at : boundary;
        return leavesGatesPerfect(all.subList(0, boundary), all) ? boundary : 0;
      }
      boundary = endsLayer(it) ? at + 1 : boundary;
    }
    return 0;
  }

  /** Returns where the layer of the last noise ends, if gates after it are left perfect. */
  private static int startOfNoiselessRounds(List<Instruction> all) {
    int boundary = all.size();
    for (int at = all.size() - 1; at >= 0; at--) {
      Instruction it = all.get(at);
      boundary = endsLayer(it) ? at + 1 : boundary;
      if (isNoisy(it)) {
        return leavesGatesPerfect(all.subList(boundary, all.size()), all) ? boundary : all.size();
      }
    }
    return all.size();
  }

  private static boolean endsLayer(Instruction it) {
    return it.gate() == Gate.TICK || it.gate() == Gate.REPEAT;
  }

  /** Two-qubit gates lack noise on purpose if the file gives it to others. */
  private static boolean leavesGatesPerfect(List<Instruction> noiseless, List<Instruction> all) {
    return any(all, it -> it.gate().isNoise() && it.gate().width() == 2)
        && any(noiseless, it -> it.gate().width() == 2 && it.qubits().length > 0);
  }

  /**
   * A circuit whose qubits meet only in {@code MPP}s may be for hardware that measures pairs. Then
   * a layer that such hardware could run, on separate pairs or lone qubits, may be meant either
   * way.
   *
   * @param reading from the circuit's edge inwards
   */
  private static void refuseRunnableLayers(String source, List<Instruction> reading) {
    List<Instruction> layer = new ArrayList<>();
    for (Instruction it : reading) {
      if (it.gate() == Gate.TICK) {
        refuseIfRunnable(source, layer);
        layer.clear();
      } else if (isMpp(it) && !it.isNoiseless()) {
        layer.add(it);
      }
    }
    refuseIfRunnable(source, layer);
  }

  private static void refuseIfRunnable(String source, List<Instruction> layer) {
    int[] uses = layer.stream().flatMapToInt(mpp -> IntStream.of(mpp.uses())).toArray();
    if (uses.length > 0
        && IntStream.of(uses).distinct().count() == uses.length
        && layer.stream().allMatch(mpp -> mpp.starts().allMatch(start -> mpp.width(start) <= 2))) {
      throw new BadInputException(
          ("%s:%s: this MPP may be a perfect first or last reading, or a noisy measurement."
                  + " Write MPP[%s] for the one, or give it any noise, as in MPP(0.001), for the"
                  + " other.")
              .formatted(source, layer.get(0).line(), Instruction.NOISELESS_TAG));
    }
  }

  private static boolean any(List<Instruction> block, Predicate<Instruction> test) {
    return block.stream().anyMatch(it -> test.test(it) || any(it.body(), test));
  }
}
