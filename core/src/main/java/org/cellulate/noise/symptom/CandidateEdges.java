package org.cellulate.noise.symptom;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * The symptoms of one or two detectors that stay whole, by their first detector.
 *
 * <p>Beside a boundary a Y error can have just two detectors, one of each basis. As an edge it
 * would join the two graphs that matching keeps apart. So a pair is no edge if every channel that
 * causes it also causes each of its detectors alone. Where the channels are not known, the sum of
 * two single detectors is no edge unless other edges join its ends already.
 */
final class CandidateEdges {
  static final int BOUNDARY = -1;

  /** The edges of a detector run from its entry here to the next detector's. */
  final int[] starts;

  final int[] symptoms;

  /** Each edge's second detector, or {@link #BOUNDARY}. */
  final int[] farEnds;

  /** Minus the logarithm of each edge's chance. */
  final double[] weights;

  private final BitSet isEdge = new BitSet();

  /** The arguments are those of {@link Decomposer}. */
  CandidateEdges(Symptoms all, int detectors, double[] chances, @Nullable BitSet indivisible) {
    IntList pairs = new IntList();
    IntList singles = new IntList();
    for (int symptom = 0; symptom < Math.min(chances.length, all.count()); symptom++) {
      int size = all.detectors(symptom);
      boolean isPair = size == 2 && (indivisible == null || indivisible.get(symptom));
      if ((size == 1 || isPair) && chances[symptom] > 0) {
        (size == 1 ? singles : pairs).add(symptom);
        isEdge.set(symptom);
      }
    }
    if (indivisible == null) {
      dropPairsAcrossGraphs(all, detectors, chances, pairs, singles);
    }
    starts = new int[detectors + 1];
    isEdge.stream().forEach(symptom -> starts[all.detector(symptom, 0)]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    symptoms = new int[starts[detectors]];
    farEnds = new int[symptoms.length];
    weights = new double[symptoms.length];
    for (int symptom = isEdge.nextSetBit(0);
        symptom >= 0;
        symptom = isEdge.nextSetBit(symptom + 1)) {
      int edge = --starts[all.detector(symptom, 0)];
      symptoms[edge] = symptom;
      farEnds[edge] = all.detectors(symptom) == 2 ? all.detector(symptom, 1) : BOUNDARY;
      weights[edge] = -Math.log(chances[symptom]);
    }
  }

  boolean contains(int symptom) {
    return symptom > 0 && isEdge.get(symptom);
  }

  /**
   * Drops each <em>divisible</em> pair, the sum of two single detectors, whose ends no other edges
   * connect.
   */
  private void dropPairsAcrossGraphs(
      Symptoms all, int detectors, double[] chances, IntList pairs, IntList singles) {
    int[] singleAt = new int[detectors];
    for (int i = 0; i < singles.size(); i++) {
      singleAt[all.detector(singles.get(i), 0)] = singles.get(i);
    }
    UnionFind graphs = new UnionFind(detectors);
    BitSet joined = new BitSet();
    IntList divisible = new IntList();
    for (int i = 0; i < pairs.size(); i++) {
      int pair = pairs.get(i);
      int first = all.detector(pair, 0);
      int second = all.detector(pair, 1);
      if (singleAt[first] != Symptoms.NONE && contains(all.findSum(pair, singleAt[first]))) {

        divisible.add(pair);
      } else {
        graphs.union(first, second);
        joined.set(first);
        joined.set(second);
      }
    }
    joinIsolatedDetectors(all, chances, divisible, graphs, joined);
    for (int i = 0; i < divisible.size(); i++) {
      int first = all.detector(divisible.get(i), 0);
      int second = all.detector(divisible.get(i), 1);
      // Two detectors that are on no other edges give no sign of being in different graphs.
      if ((joined.get(first) || joined.get(second)) && graphs.find(first) != graphs.find(second)) {
        isEdge.clear(divisible.get(i));
      }
    }
  }

  /**
   * A detector with divisible pairs alone, as in a corner, joins the graph that its likeliest one
   * leads to.
   */
  private static void joinIsolatedDetectors(
      Symptoms all, double[] chances, IntList divisible, UnionFind graphs, BitSet joined) {
    Map<Integer, Integer> likeliest = new HashMap<>();
    for (int pair : divisible.toArray()) {
      for (int end = 0; end < 2; end++) {
        if (!joined.get(all.detector(pair, end))) {
          likeliest.merge(all.detector(pair, end), pair, (a, b) -> chances[b] > chances[a] ? b : a);
        }
      }
    }
    likeliest.values().forEach(pair -> graphs.union(all.detector(pair, 0), all.detector(pair, 1)));
    BitSet known = new BitSet();
    joined.stream().map(graphs::find).forEach(known::set);
    likeliest.keySet().forEach(isolated -> joined.set(isolated, known.get(graphs.find(isolated))));
  }
}
