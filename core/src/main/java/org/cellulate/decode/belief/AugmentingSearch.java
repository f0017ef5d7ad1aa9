package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Workers;

/**
 * Finds the cheapest way to explain one more event, the <em>seed</em>, as an augmenting path does
 * in matching. The search is best-first, and looks only near the seed.
 *
 * <p>A <em>node</em> is a set of columns. It <em>reaches</em> the seed, the detectors of its
 * columns, and all the events of any of the {@link Explanations} that it touches, which it is to
 * replace. A reached detector that it leaves unsatisfied is <em>open</em>, and a <em>hole</em> if
 * it did not fire. A node with none open is a solution. Its <em>cost</em> is its weight plus the
 * change in the {@link Prices} of the unsatisfied detectors. To <em>expand</em> it is to choose one
 * open detector, and make a child for each column there.
 *
 * <p>A child may cost less than its parent, so the first solution need not be the cheapest. The
 * search goes on to nodes that cost up to {@link #SLACK} more.
 */
final class AugmentingSearch {
  private static final float SLACK = 2;

  /** One expansion makes the children in a band of costs this wide, and queues the node again. */
  private static final float BAND = 3.5f;

  private static final int MAX_EXPANSIONS = 400;

  /** Bounds the memory, which a detector with very many columns could otherwise use up. */
  private static final int MAX_NODES = 50_000;

  /** A dearer solution is a sign that the explanations round it are wrong. */
  private static final float DOUBTFUL_COST = 5;

  private static final int KEYS_PER_UNIT = 64;
  private static final int TABLE_BITS = 12;
  private static final int ROOT = 0;

  private final SparseMatrix detectorsOf;
  private final SparseMatrix columnsAt;
  private final Prices prices;
  private final Explanations explanations;

  /** For each column, the union of its detectors' {@link #bit}s. */
  private final long[] masks;

  /** For each node, its parent, its last column and its cost. */
  private final IntList parents = new IntList();

  private final IntList lastColumns = new IntList();
  private float[] costs = new float[64];

  /** For each node, the cost below which all its children have been made. */
  private float[] floors = new float[64];

  private final SkewHeaps heaps = new SkewHeaps();
  private int queue;
  private boolean conclusive;

  /**
   * By a hash of the detectors that a node flips: that hash plus {@link #searches}, and its cost.
   */
  private final long[] tableHashes = new long[1 << TABLE_BITS];

  private final float[] tableCosts = new float[1 << TABLE_BITS];
  private long searches;

  /** The detectors that the node at hand reaches. */
  private final IntList reached = new IntList();

  private final boolean[] isReached;

  AugmentingSearch(MergedErrors matrix, Prices prices, Explanations explanations) {
    detectorsOf = matrix.detectorsOf;
    columnsAt = matrix.columnsAt;
    this.prices = prices;
    this.explanations = explanations;
    isReached = new boolean[matrix.detectors()];
    masks = new long[matrix.columns()];
    for (int column = 0; column < masks.length; column++) {
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        masks[column] |= bit(detectorsOf.column(one));
      }
    }
  }

  /** Lists the columns of the cheapest solution that is found, and says whether any is. */
  boolean find(int seed, IntList columns) {
    searches++;
    parents.clear();
    lastColumns.clear();
    heaps.clear();
    queue = SkewHeaps.EMPTY;
    addNode(ROOT, -1, 0);
    int best = ROOT;
    float bound = Float.POSITIVE_INFINITY;
    int left = MAX_EXPANSIONS;
    // The root is always in the queue.
    while (left > 0 && heaps.key(queue) < bound * KEYS_PER_UNIT) {
      Workers.checkInterrupt();
      int node = heaps.top(queue);
      queue = heaps.withoutTop(queue);
      long hash = flip(node);
      if (floors[node] > costs[node] || isCheapestSoFar(hash, costs[node])) {
        reach(seed, node);
        if (expand(node, bound)) {
          left = parents.size() < MAX_NODES ? left - 1 : 0;
        } else if (best == ROOT || costs[node] < costs[best]) {
          best = node;
          bound = costs[node] + SLACK;
        }
      }
      flip(node);
    }
    columns.clear();
    for (int node = best; node != ROOT; node = parents.get(node)) {
      columns.add(lastColumns.get(node));
    }
    columns.cancelPairs(0);
    conclusive = left > 0 && costs[best] < DOUBTFUL_COST;
    return best != ROOT;
  }

  /** Whether the last search ran to its end, and found a cheap solution. */
  boolean wasConclusive() {
    return conclusive;
  }

  /** Lists the last column of each node that the last search expanded. */
  void listExpanded(IntList columns) {
    columns.clear();
    for (int node = ROOT + 1; node < parents.size(); node++) {
      if (floors[node] > costs[node]) {
        columns.add(lastColumns.get(node));
      }
    }
  }

  /** Negates the flip costs of the detectors that a node flips, and returns a hash of them. */
  private long flip(int node) {
    long hash = 0;
    for (int at = node; at != ROOT; at = parents.get(at)) {
      int column = lastColumns.get(at);
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        int detector = detectorsOf.column(one);
        prices.flipCosts[detector] = -prices.flipCosts[detector];
        hash ^= WordTable.scramble(detector + 1);
      }
    }
    return hash;
  }

  private boolean isCheapestSoFar(long hash, float cost) {
    int slot = (int) (hash >>> (Long.SIZE - TABLE_BITS));
    if (tableHashes[slot] == hash + searches && tableCosts[slot] <= cost) {
      return false;
    }
    tableHashes[slot] = hash + searches;
    tableCosts[slot] = cost;
    return true;
  }

  private void reach(int seed, int node) {
    while (!reached.isEmpty()) {
      isReached[reached.removeLast()] = false;
    }
    reach(seed);
    for (int at = node; at != ROOT; at = parents.get(at)) {
      int column = lastColumns.get(at);
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        reach(detectorsOf.column(one));
      }
    }
  }

  private void reach(int detector) {
    if (!isReached[detector]) {
      int first = reached.size();
      if (explanations.isExplained(detector)) {
        explanations.addEventsWith(detector, reached);
      } else {
        reached.add(detector);
      }
      for (int i = first; i < reached.size(); i++) {
        isReached[reached.get(i)] = true;
      }
    }
  }

  /**
   * Makes a node's next band of children, and says whether it has an open detector. A hole goes
   * first and then the dearest event, since those are the likeliest to show that the node is wrong.
   */
  private boolean expand(int node, float bound) {
    float[] flipCosts = prices.flipCosts;
    int chosen = -1;
    int holes = 0;
    long otherHoles = 0;
    for (int i = 0; i < reached.size(); i++) {
      int detector = reached.get(i);
      if (flipCosts[detector] < 0) {
        if (explanations.fired(detector)) {
          if (holes == 0 && (chosen < 0 || flipCosts[detector] < flipCosts[chosen])) {
            chosen = detector;
          }
        } else if (holes++ == 0) {
          chosen = detector;
        } else {
          otherHoles |= bit(detector);
        }
      }
    }
    if (chosen < 0) {
      return false;
    }
    float ceiling = Math.min(bound, Math.max(costs[node], floors[node]) + BAND);
    // A column adds at least its reduced cost, less two prices for each hole that it fills.
    float filling = 2 * Prices.QUIET;
    float room = ceiling - costs[node] + (holes > 0 ? filling : 0);
    float[] reducedCosts = prices.reducedCosts;
    for (int one = columnsAt.start(chosen), end = columnsAt.end(chosen); one < end; one++) {
      int column = columnsAt.column(one);
      float more = otherHoles == 0 ? 0 : filling * Long.bitCount(masks[column] & otherHoles);
      if (reducedCosts[column] < room + more) {
        float cost = costs[node] + costOfAdding(column);
        if (cost >= floors[node] && cost < ceiling) {
          addNode(node, column, cost);
        }
      }
    }
    floors[node] = ceiling;
    queue = heaps.add(queue, (int) Math.ceil(ceiling * KEYS_PER_UNIT), node);
    return true;
  }

  private float costOfAdding(int column) {
    float cost = prices.weights[column];
    for (int one = detectorsOf.start(column), end = detectorsOf.end(column); one < end; one++) {
      cost += prices.flipCosts[detectorsOf.column(one)];
    }
    return cost;
  }

  private void addNode(int parent, int column, float cost) {
    int node = parents.size();
    if (node == costs.length) {
      costs = Arrays.copyOf(costs, 2 * node);
      floors = Arrays.copyOf(floors, 2 * node);
    }
    parents.add(parent);
    lastColumns.add(column);
    costs[node] = cost;
    floors[node] = Float.NEGATIVE_INFINITY;
    queue = heaps.add(queue, (int) Math.ceil(cost * KEYS_PER_UNIT), node);
  }

  /** Returns one of 64 bits. Two holes seldom share one, which at worst hides a child. */
  private static long bit(int detector) {
    return 1L << WordTable.scramble(detector);
  }
}
