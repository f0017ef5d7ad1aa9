package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.operate.deform.CodeChange.Link;
import org.cellulate.protocol.Outcome;

/**
 * The flows of one type through some consecutive stages, in a basis that reads well: each input
 * operator alone where it can be, and going to itself where it can.
 *
 * <p>A flow is kept as bits: its input, its output, its operator in each stage, and its links.
 */
final class LogicalFlows {
  /**
   * One flow.
   *
   * @param input the logical operators whose product it is in the first stage
   * @param output likewise in the last
   * @param inStages likewise in every stage, by that stage's own logical operators
   */
  record Flow(int[] input, int[] output, List<int[]> inStages, List<Outcome> outcomes) {
    /** Returns its operators in some stages, where those of each are numbered from a start. */
    int[] operators(int[] starts, IntPredicate stages) {
      return IntStream.range(0, inStages.size())
          .filter(stages)
          .flatMap(stage -> Arrays.stream(inStages.get(stage)).map(i -> starts[stage] + i))
          .toArray();
    }

    Flow plus(Flow other) {
      Set<Outcome> sum = new LinkedHashSet<>(outcomes);
      toggle(sum, other.outcomes);
      return new Flow(
          IntList.sum(input, other.input),
          IntList.sum(output, other.output),
          IntStream.range(0, inStages.size())
              .mapToObj(stage -> IntList.sum(inStages.get(stage), other.inStages.get(stage)))
              .toList(),
          List.copyOf(sum));
    }
  }

  private final int outputStart;

  /** Where each stage's bits begin, and then those of the links. */
  private final int[] stageStarts;

  private final List<Link> links = new ArrayList<>();

  /** A basis in echelon form, by the first bit of each flow. */
  private final TreeMap<Integer, BitSet> echelon = new TreeMap<>();

  /**
   * Finds the flows.
   *
   * @param logicalQubits of each stage
   * @param changes the links into each stage, and then those out of the last
   * @param asOutput renames the last stage's own logical operators as the outputs
   */
  LogicalFlows(int[] logicalQubits, List<List<Link>> changes, UnaryOperator<int[]> asOutput) {
    int stages = logicalQubits.length;
    outputStart = logicalQubits[0];
    stageStarts = new int[stages + 1];
    stageStarts[0] = outputStart + logicalQubits[stages - 1];
    for (int stage = 0; stage < stages; stage++) {
      stageStarts[stage + 1] = stageStarts[stage] + logicalQubits[stage];
    }
    SparseMatrix.Builder ends = SparseMatrix.builder(stageStarts[stages]);
    List<int[]> arrivals = new ArrayList<>();
    for (int change = 0; change <= stages; change++) {
      for (Link link : changes.get(change)) {
        links.add(link);
        arrivals.add(shifted(link.to(), stageStarts[change]));
        Arrays.stream(arrivals.get(arrivals.size() - 1)).forEach(ends::add);
        ends.addRow(shifted(link.from(), stageStarts[Math.max(0, change - 1)]));
      }
    }
    for (int[] chosen : Echelon.kernel(ends.build().transpose())) {
      BitSet flow = Span.bits(shifted(chosen, stageStarts[stages]));
      for (int link : chosen) {
        Arrays.stream(arrivals.get(link)).forEach(flow::flip);
      }
      flow.or(Span.bits(inStage(flow, 0)));
      flow.or(Span.bits(shifted(asOutput.apply(inStage(flow, stages - 1)), outputStart)));
      boolean unused = add(echelon, flow);
    }
    for (Map.Entry<Integer, BitSet> row : echelon.descendingMap().entrySet()) {
      clearPivots(row.getValue(), row.getKey() + 1);
    }
  }

  /** Returns links that leave each of so many logical operators free, at one end of the stages. */
  static List<Link> openEnd(int logicalQubits, boolean isStart) {
    List<Link> open = new ArrayList<>();
    int[] none = {};
    for (int i = 0; i < logicalQubits; i++) {
      int[] one = {i};
      open.add(new Link(isStart ? none : one, isStart ? one : none, List.of()));
    }
    return open;
  }

  private static int[] shifted(int[] bits, int by) {
    return Arrays.stream(bits).map(bit -> bit + by).toArray();
  }

  private int[] inStage(BitSet flow, int stage) {
    return flow.get(stageStarts[stage], stageStarts[stage + 1]).stream().toArray();
  }

  /** Adds a copy of a flow to a basis in echelon form, and says whether it lay outside the span. */
  private static boolean add(Map<Integer, BitSet> basis, BitSet flow) {
    BitSet rest = (BitSet) flow.clone();
    while (!rest.isEmpty()) {
      BitSet row = basis.putIfAbsent(rest.nextSetBit(0), rest);
      if (row == null) {
        return true;
      }
      rest.xor(row);
    }
    return false;
  }

  private void clearPivots(BitSet flow, int from) {
    for (int bit = flow.nextSetBit(from); bit >= 0; bit = flow.nextSetBit(bit + 1)) {
      BitSet row = echelon.get(bit);
      if (row != null) {
        flow.xor(row);
      }
    }
  }

  /**
   * Returns a basis: what each input becomes, the inputs that are measured, the outputs that are
   * prepared, and last the flows that lie between inner changes.
   */
  List<Flow> basis() {
    List<BitSet> candidates = new ArrayList<>();
    echelon.headMap(outputStart).values().forEach(flow -> candidates.add(plainest(flow)));
    candidates.addAll(ending());
    candidates.addAll(echelon.tailMap(outputStart).values());
    Map<Integer, BitSet> spanned = new TreeMap<>();
    return candidates.stream().filter(flow -> add(spanned, flow)).map(this::unpacked).toList();
  }

  /** Returns the flow from the same input to itself if there is one, and else to a light output. */
  private BitSet plainest(BitSet flow) {
    BitSet input = Span.bits(shifted(flow.get(0, outputStart).stream().toArray(), outputStart));
    BitSet same = (BitSet) flow.clone();
    same.xor(input);
    clearPivots(same, outputStart);
    if (input.length() <= stageStarts[0] && outputs(same).isEmpty()) {
      same.xor(input);
      return same;
    }
    BitSet lightest = flow;
    for (BitSet prepared : echelon.subMap(outputStart, stageStarts[0]).values()) {
      BitSet sum = (BitSet) lightest.clone();
      sum.xor(prepared);
      lightest = outputs(sum).cardinality() < outputs(lightest).cardinality() ? sum : lightest;
    }
    return lightest;
  }

  private BitSet outputs(BitSet flow) {
    return flow.get(outputStart, stageStarts[0]);
  }

  /** Returns flows with an input and no output. */
  private List<BitSet> ending() {
    List<BitSet> ending = new ArrayList<>();
    Map<Integer, BitSet> byOutput = new TreeMap<>();
    for (BitSet flow : echelon.headMap(outputStart).values()) {
      BitSet rest = (BitSet) flow.clone();
      while (true) {
        int first = outputs(rest).nextSetBit(0);
        if (first < 0) {
          ending.add(rest);
          break;
        }
        BitSet other = byOutput.putIfAbsent(first, rest);
        if (other == null) {
          break;
        }
        rest.xor(other);
      }
    }
    return ending;
  }

  private Flow unpacked(BitSet flow) {
    List<int[]> inStages = new ArrayList<>();
    for (int stage = 0; stage + 1 < stageStarts.length; stage++) {
      inStages.add(inStage(flow, stage));
    }
    int linkStart = stageStarts[stageStarts.length - 1];
    Set<Outcome> sum = new LinkedHashSet<>();
    for (int bit = flow.nextSetBit(linkStart); bit >= 0; bit = flow.nextSetBit(bit + 1)) {
      toggle(sum, links.get(bit - linkStart).outcomes());
    }
    int[] input = flow.get(0, outputStart).stream().toArray();
    return new Flow(input, outputs(flow).stream().toArray(), inStages, List.copyOf(sum));
  }

  /** Adds results to a sum modulo 2. */
  static void toggle(Set<Outcome> sum, List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (!sum.remove(outcome)) {
        sum.add(outcome);
      }
    }
  }
}
