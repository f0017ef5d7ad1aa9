package org.cellulate.simulate.paths;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.internal.support.CumulativeWeights;
import org.cellulate.internal.support.IntList;

/**
 * The paths through one root, in a form that sums over them all in one pass.
 *
 * <p>An <em>arc</em> crosses an edge to a state. Its <em>value</em> is the sum over the halves that
 * reach that state by it or by an earlier arc: the value of the state's previous arc, plus that of
 * its source times the edge's factor. That second term is its <em>gain</em>. An arc may have a
 * <em>discount</em>, and may <em>bar</em> one arc to its source, whose gain it then leaves out. A
 * <em>closing</em> joins the halves of two arcs.
 */
final class PathNetwork {
  /** The arc whose value is 0, and the one at the root whose value is 1. */
  static final int NOTHING = 0;

  static final int START = 1;

  /** The least likely arcs are dropped, up to about this share of the paths' weight. */
  private static final double DROPPED = 0.002;

  /** The sums over the paths, under some factors. */
  final class Sums {
    private double[] values = {};
    private double[] gains = {};
    private double[] closings = {};

    /** Works out all sums, and returns the total. */
    double of(double[] factors) {
      if (values.length < arcs() || closings.length < shares.size()) {
        values = new double[2 * arcs()];
        gains = new double[values.length];
        closings = new double[2 * shares.size()];
      }
      double[] value = values;
      int[] previousOf = previous.buffer;
      int[] sourceOf = sources.buffer;
      int[] edgeOf = edges.buffer;
      double[] gain = gains;
      int[] barredOf = barred.buffer;
      double[] discountOf = discounts.buffer;
      value[START] = 1;
      gain[START] = 1;
      for (int arc = START + 1, count = arcs(); arc < count; arc++) {
        double reaching = Math.abs(value[sourceOf[arc]] - gain[barredOf[arc]]);
        gain[arc] = reaching * factors[edgeOf[arc]] * discountOf[arc];
        value[arc] = value[previousOf[arc]] + gain[arc];
      }
      double total = 0;
      for (int closing = 0; closing < shares.size(); closing++) {
        total += shares.get(closing) * value[end(closing, 0)] * value[end(closing, 1)];
        closings[closing] = total;
      }
      return total;
    }

    int drawClosing(SplittableRandom random) {
      return CumulativeWeights.draw(closings, 0, shares.size(), random);
    }

    /** Draws the last arc of a half that reaches a state by {@code latest} or before. */
    int drawArc(int latest, int barredArc, SplittableRandom random) {
      double left = random.nextDouble() * (values[latest] - gains[barredArc]);
      int chosen = NOTHING;
      for (int arc = latest;
          arc != NOTHING && (left >= 0 || chosen == NOTHING);
          arc = previous.get(arc)) {
        if (arc != barredArc && gains[arc] > 0) {
          chosen = arc;
          left -= gains[arc];
        }
      }
      return chosen;
    }
  }

  final IntList sources = new IntList();
  final IntList barred = new IntList();
  final IntList edges = new IntList();
  final IntList states = new IntList();

  /** For each arc, the distance from the root to its state. */
  final IntList distances = new IntList();

  /** For each closing, the span of its paths. */
  final DoubleArrayList spans = new DoubleArrayList();

  /** For each arc, once pruned: the share of the weight whose paths take it. */
  final DoubleArrayList usage = new DoubleArrayList();

  private final IntList previous = new IntList();
  private final DoubleArrayList discounts = DoubleArrayList.from(1, 1);
  private final IntList ends = new IntList();
  private final DoubleArrayList shares = new DoubleArrayList();

  void clear() {
    for (IntList list : new IntList[] {previous, sources, barred, edges, states, distances}) {
      list.clear();
      list.add(0, 0);
    }
    discounts.elementsCount = START + 1;
    ends.clear();
    shares.clear();
    spans.clear();
  }

  int arcs() {
    return edges.size();
  }

  int addArc(int source, int edge, int state, int previousArc, int distance) {
    sources.add(source);
    edges.add(edge);
    states.add(state);
    previous.add(previousArc);
    distances.add(distance);
    barred.add(NOTHING);
    discounts.add(1);
    return arcs() - 1;
  }

  /** Gives an arc a discount, and the arc that it bars. */
  void restrict(int arc, double discount, int barredArc) {
    discounts.set(arc, discount);
    barred.set(arc, barredArc);
  }

  void addClosing(int first, int second, double share, double span) {
    if (first != NOTHING && second != NOTHING) {
      ends.add(first, second);
      shares.add(share);
      spans.add(span);
    }
  }

  /** Returns the latest arc of a closing's half, which is 0 or 1. */
  int end(int closing, int half) {
    return ends.get(2 * closing + half);
  }

  /** Returns how many edges of some kind a path takes on average, once pruned. */
  double usageOf(IntPredicate isOfKind) {
    return IntStream.range(START + 1, arcs())
        .filter(arc -> isOfKind.test(edges.get(arc)))
        .mapToDouble(usage::get)
        .sum();
  }

  /** Weighs the closings, drops what hardly any path takes, and leaves the rest's sums. */
  double prune(StepWeights weights, Sums sums) {
    for (int closing = 0; closing < shares.size(); closing++) {
      shares.set(closing, shares.get(closing) * weights.spanFactor(spans.get(closing)));
    }
    double total = sums.of(weights.totals);
    if (!(total > 0)) {
      return 0;
    }
    double[] used = usage(weights.totals, sums, total);
    double least = leastKept(used);
    int[] renumbered = new int[arcs()];
    renumbered[START] = START;
    BitSet isKept = new BitSet();
    int kept = START + 1;
    usage.resize(kept);
    for (int arc = kept; arc < renumbered.length; arc++) {
      renumbered[arc] = renumbered[previous.get(arc)];
      if (used[arc] >= least && renumbered[sources.get(arc)] != NOTHING) {
        previous.set(kept, renumbered[arc]);
        sources.set(kept, renumbered[sources.get(arc)]);
        int bar = barred.get(arc);
        barred.set(kept, isKept.get(bar) ? renumbered[bar] : NOTHING);
        discounts.set(kept, discounts.get(arc));
        isKept.set(arc);
        edges.set(kept, edges.get(arc));
        states.set(kept, states.get(arc));
        distances.set(kept, distances.get(arc));
        usage.add(used[arc]);
        renumbered[arc] = kept++;
      }
    }
    for (IntList list : new IntList[] {previous, sources, barred, edges, states, distances}) {
      list.elementsCount = kept;
    }
    discounts.elementsCount = kept;
    int[] oldEnds = ends.toArray();
    double[] oldShares = shares.toArray();
    double[] oldSpans = spans.toArray();
    ends.clear();
    shares.clear();
    spans.clear();
    for (int i = 0; i < oldShares.length; i++) {
      if (used[renumbered.length + i] >= least) {
        addClosing(
            renumbered[oldEnds[2 * i]], renumbered[oldEnds[2 * i + 1]], oldShares[i], oldSpans[i]);
      }
    }
    return sums.of(weights.totals);
  }

  /** Returns the share of the total that takes each arc, and then each closing. */
  private double[] usage(double[] factors, Sums sums, double total) {
    double[] values = sums.values;
    double[] used = new double[arcs() + shares.size()];
    // Until an arc's turn, this holds the derivative of the total by its value.
    for (int closing = 0; closing < shares.size(); closing++) {
      double share = shares.get(closing) / total;
      used[end(closing, 0)] += share * values[end(closing, 1)];
      used[end(closing, 1)] += share * values[end(closing, 0)];
      used[arcs() + closing] = share * values[end(closing, 0)] * values[end(closing, 1)];
    }
    double[] lost = new double[arcs()];
    for (int arc = arcs() - 1; arc > START; arc--) {
      double byGain = Math.abs(used[arc] - lost[arc]);
      double onward = byGain * factors[edges.get(arc)] * discounts.get(arc);
      used[previous.get(arc)] += used[arc];
      used[sources.get(arc)] += onward;
      lost[barred.get(arc)] += onward;
      used[arc] = byGain * sums.gains[arc];
    }
    used[NOTHING] = 0;
    used[START] = 0;
    return used;
  }

  /** Returns the highest power of two below which the shares add up to little. */
  private static double leastKept(double[] used) {
    double[] byExponent = new double[Long.SIZE];
    Arrays.stream(used)
        .forEach(u -> byExponent[Math.max(0, Math.min(Long.SIZE - 1, -Math.getExponent(u)))] += u);
    int exponent = Long.SIZE - 1;
    for (double dropped = byExponent[exponent]; exponent > 0 && dropped <= DROPPED; ) {
      dropped += byExponent[--exponent];
    }
    return Math.scalb(1.0, -exponent);
  }
}
