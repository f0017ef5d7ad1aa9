package org.cellulate.noise.symptom;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Splits symptoms into parts of at most two detectors. It tries three ways, in this order:
 *
 * <ol>
 *   <li>the {@link Preference preferred} {@link CandidateEdges} that share no detector and add up
 *       to the symptom;
 *   <li>the parts of the two symptoms whose sum made it, as a hook is a shorter hook and one error;
 *   <li>edges that leave one remnant, which is the symptom of no error.
 * </ol>
 *
 * <p>Each of the {@link Heralds} is a part of its own, and what it leaves is split like any
 * symptom.
 */
public final class Decomposer {
  /** Which of several sets of edges is taken. */
  public enum Preference {
    /**
     * The fewest, and of those the likeliest. Under biased noise, the X part of a common Y can be
     * rarer alone than two edges to the boundary are together.
     */
    FEWEST,

    LIKELIEST
  }

  /** More than minus the logarithm of any chance, for several edges together. */
  private static final double WEIGHT_ABOVE_ALL = 1e4;

  private static final int MOST_DETECTORS = Long.SIZE - 1;

  /** How many edges the search for one symptom may try. */
  private static final int MOST_STEPS = 2_000;

  private static final int[] IMPOSSIBLE = {};

  private final Symptoms symptoms;
  private final BitSet heralds;
  private final CandidateEdges edges;
  private final double partWeight;
  private final Map<Integer, int[]> partsOfSums = new HashMap<>();

  private final int[] chosen = new int[MOST_DETECTORS + 1];
  private final int[] best = new int[MOST_DETECTORS + 1];
  private int bestCount;
  private double bestWeight;
  private int whole;
  private int steps;

  /**
   * Takes the chance of each symptom, by its number.
   *
   * @param heralds the detectors that are heralds
   * @param indivisible the symptoms of two detectors that some channel causes without causing each
   *     of the two alone, or null if the channels are not known
   */
  public Decomposer(
      Symptoms symptoms,
      int detectors,
      double[] chances,
      BitSet heralds,
      @Nullable BitSet indivisible,
      Preference preference) {
    this.symptoms = symptoms;
    partWeight = preference == Preference.FEWEST ? WEIGHT_ABOVE_ALL : 0;
    this.heralds = heralds;
    BitSet pairs = indivisible == null ? null : (BitSet) indivisible.clone();
    edges =
        new CandidateEdges(
            symptoms, detectors, heralds.isEmpty() ? chances : unheralded(chances, pairs), pairs);
  }

  /**
   * Gives each symptom's chance, and its place among the indivisible, to what its heralds leave.
   */
  private double[] unheralded(double[] chances, @Nullable BitSet indivisible) {
    int[] rests = new int[Math.min(chances.length, symptoms.count())];
    IntList unused = new IntList();
    Arrays.setAll(rests, symptom -> chances[symptom] > 0 ? takeHeralds(symptom, unused) : symptom);
    double[] moved = new double[symptoms.count()];
    for (int symptom = 0; symptom < rests.length; symptom++) {
      moved[rests[symptom]] = Chances.either(moved[rests[symptom]], chances[symptom]);
      if (indivisible != null && indivisible.get(symptom)) {
        indivisible.set(rests[symptom]);
      }
    }
    return moved;
  }

  /** Adds a part for each of a symptom's heralds, and returns what they leave. */
  private int takeHeralds(int symptom, IntList parts) {
    int rest = symptom;
    for (int i = 0; i < symptoms.detectors(symptom); i++) {
      if (heralds.get(symptoms.detector(symptom, i))) {
        int herald = symptoms.ofDetector(symptoms.detector(symptom, i));
        parts.add(herald);
        rest = symptoms.sum(rest, herald);
      }
    }
    return rest;
  }

  /** Adds a symptom's parts to a list, or returns false if it cannot be split. */
  public boolean split(int symptom, IntList parts) {
    int rest = heralds.isEmpty() ? symptom : takeHeralds(symptom, parts);
    return (rest == Symptoms.NONE && symptom != rest) || splitUnheralded(rest, parts);
  }

  private boolean splitUnheralded(int symptom, IntList parts) {
    if (symptoms.detectors(symptom) == 0 || edges.contains(symptom)) {
      parts.add(symptom);
      return true;
    }
    if (!partition(symptom, /* remnant= */ false)) {
      int[] summed = partsOfSum(symptom);
      if (summed.length > 0) {
        Arrays.stream(summed).forEach(parts::add);
        return true;
      }
      if (!partition(symptom, /* remnant= */ true)) {
        return false;
      }
    }
    for (int i = 0; i < bestCount; i++) {
      parts.add(best[i]);
    }
    return true;
  }

  /** Leaves the parts in {@link #best}, if there are any. */
  private boolean partition(int symptom, boolean remnant) {
    int detectors = symptoms.detectors(symptom);
    whole = symptom;
    bestCount = 0;
    bestWeight = Double.POSITIVE_INFINITY;
    steps = 0;
    if (detectors <= MOST_DETECTORS) {
      cover((1L << detectors) - 1, 0, 0, 0, remnant ? 2 : 0);
    }
    return bestCount > 0;
  }

  /**
   * Covers the first of the detectors that are {@code left} in every way: by an edge, or by passing
   * it over, as at most {@code spare} may be. Recurses once for each detector.
   */
  private void cover(long left, int count, int passed, double weight, int spare) {
    if (weight >= bestWeight || steps++ > MOST_STEPS) {
      return;
    }
    if (left == 0) {
      offer(count, passed, weight);
      return;
    }
    int detector = symptoms.detector(whole, Long.numberOfTrailingZeros(left));
    long rest = left & (left - 1);
    for (int edge = edges.starts[detector]; edge < edges.starts[detector + 1]; edge++) {
      long far = bitOf(edges.farEnds[edge], rest);
      if (far != 0 || edges.farEnds[edge] == CandidateEdges.BOUNDARY) {
        chosen[count] = edges.symptoms[edge];
        cover(rest ^ far, count + 1, passed, weight + partWeight + edges.weights[edge], spare);
      }
    }
    if (passed < spare) {
      cover(rest, count, passed + 1, weight, spare);
    }
  }

  private long bitOf(int detector, long among) {
    for (long rest = among; rest != 0; rest &= rest - 1) {
      if (symptoms.detector(whole, Long.numberOfTrailingZeros(rest)) == detector) {
        return Long.lowestOneBit(rest);
      }
    }
    return 0;
  }

  private void offer(int count, int passed, double weight) {
    int size = count;
    if (passed > 0) {
      int remnant = whole;
      for (int i = 0; i < count; i++) {
        remnant = symptoms.sum(remnant, chosen[i]);
      }
      chosen[size++] = remnant;
    }
    if (symptoms.addUpTo(chosen, size, whole)) {
      System.arraycopy(chosen, 0, best, 0, size);
      bestCount = size;
      bestWeight = weight;
    }
  }

  /** Returns edges that add up to a symptom's two addends, or none. */
  private int[] partsOfSum(int symptom) {
    IntList waiting = new IntList();
    waiting.add(symptom);
    while (!waiting.isEmpty()) {
      int next = waiting.get(waiting.size() - 1);
      int first = symptoms.addend(next, 0);
      int second = symptoms.addend(next, 1);
      int[] firstParts = first == Symptoms.NONE ? IMPOSSIBLE : knownParts(first);
      int[] secondParts =
          firstParts == null || firstParts.length == 0 ? IMPOSSIBLE : knownParts(second);
      if (firstParts == null || secondParts == null) {
        waiting.add(firstParts == null ? first : second);
      } else {
        partsOfSums.put(
            waiting.removeLast(),
            secondParts.length == 0 ? IMPOSSIBLE : join(firstParts, secondParts));
      }
    }
    return partsOfSums.getOrDefault(symptom, IMPOSSIBLE);
  }

  /** Returns null where the answer waits on a symptom's addends. */
  private int @Nullable [] knownParts(int symptom) {
    if (edges.contains(symptom)) {
      return new int[] {symptom};
    }
    int[] known = partsOfSums.get(symptom);
    return known == null && partition(symptom, /* remnant= */ false)
        ? Arrays.copyOf(best, bestCount)
        : known;
  }

  /** Unites two lists of edges. Two that cancel, or that add up to one edge, do so. */
  private int[] join(int[] first, int[] second) {
    IntList parts = new IntList();
    Arrays.stream(first).forEach(parts::add);
    for (int edge : second) {
      int at = 0;
      while (at < parts.size() && !edges.contains(symptoms.findSum(parts.get(at), edge))) {
        at++;
      }
      if (at == parts.size() || Arrays.stream(first).anyMatch(other -> other == edge)) {
        parts.add(edge);
      } else {
        parts.set(at, symptoms.findSum(parts.get(at), edge));
      }
    }
    parts.cancelPairs(0);
    return parts.toArray();
  }
}
