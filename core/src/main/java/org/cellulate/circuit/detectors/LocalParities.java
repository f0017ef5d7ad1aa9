package org.cellulate.circuit.detectors;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the certain parities that watch small regions, in time linear in the circuit. They need not
 * be independent, nor all there are.
 *
 * <p>For each layer it opens a {@link Window} that ends there, and doubles it while that may find
 * more. Each result of the layer seeds a search. Where the parities share results, as the checks of
 * a final readout do, every result of the window also seeds one that may not look back, since each
 * such check begins with a result of its own.
 */
final class LocalParities {
  /** A parity of so few results is taken to be the best that they can have. */
  private static final int FEW_RESULTS = 2;

  /**
   * Any other is doubted until the window has so many layers. A short window may hold a relation
   * among all the checks, and yet be too short for the detectors of a Floquet code.
   */
  private static final int TRUSTED_LAYERS = 8;

  /** A window stops growing once it has so many layers, and so many results for each qubit. */
  private static final int ENOUGH_LAYERS = 32;

  private static final int ENOUGH_RESULTS = 4;
  private static final int RETRIES = 4;

  /**
   * A window also stops growing once the searches have read so many ones for each slot so far. The
   * circuits of codes need far fewer, and one that scrambles its qubits has little to be found.
   */
  private static final long WORK_PER_SLOT = 10_000;

  private final Operations operations;
  private final BackwardWalk walk;
  private final List<int[]> found = new ArrayList<>();
  private final Set<IntBuffer> known = new HashSet<>();

  /** The results that need seed no more searches backwards, and none forwards. */
  private final BitSet ended = new BitSet();

  private final BitSet begun = new BitSet();

  /** The results in the last layer of some parity. */
  private final BitSet inLastLayer = new BitSet();

  /** The layers in which two parities that end there share a result. */
  private final BitSet overlapping = new BitSet();

  private long work;

  private LocalParities(Operations operations) {
    this.operations = operations;
    walk = new BackwardWalk(operations);
  }

  /** Returns parities beside the detectors that the circuit has. */
  static List<int[]> of(Operations operations) {
    LocalParities search = new LocalParities(operations);
    for (int[] declared : operations.detectors) {
      boolean unused = declared.length > 0 && search.isNew(declared, /* trusted= */ true);
    }
    for (int layer = 0; layer < operations.layers(); layer++) {
      boolean more = true;
      for (int layers = 2; more; layers *= 2) {
        int first = Math.max(0, layer + 1 - layers);
        int results = operations.firstResult(layer + 1) - operations.firstResult(first);
        boolean isLong =
            layers >= ENOUGH_LAYERS && results >= (long) ENOUGH_RESULTS * operations.qubits;
        more = search.searchWindow(first, layer, layers >= TRUSTED_LAYERS) && first > 0 && !isLong;
      }
    }
    return search.found;
  }

  /** Says whether a longer window may find more. */
  private boolean searchWindow(int firstLayer, int lastLayer, boolean trusted) {
    Window window = new Window(operations, walk, firstLayer, lastLayer);
    NearestSolution nearest = new NearestSolution(window);
    int offset = window.firstResult;
    int last = operations.firstResult(lastLayer) - offset;
    int end = window.rowsOf.rows();
    BitSet endedBefore = ended.get(offset, offset + end);
    boolean unsolved = false;
    for (int seed = last; seed < end; seed++) {
      if (!window.excluded.get(seed) && !endedBefore.get(seed)) {
        searchBackwards(window, nearest, seed, last, trusted);
      }
      unsolved |= !window.random.get(seed) && !ended.get(offset + seed);
    }
    if (overlapping.get(lastLayer)) {
      for (int layer = firstLayer; layer <= lastLayer; layer++) {
        int from = operations.firstResult(layer) - offset;
        int to = operations.firstResult(layer + 1) - offset;
        for (int seed = from; seed < to; seed++) {
          if (!window.excluded.get(seed) && !begun.get(offset + seed)) {
            int[] solution = nearest.find(seed);
            // One that ends sooner belongs to an earlier window.
            if (solution.length > 0 && solution[solution.length - 1] >= last) {
              offer(solution, offset, trusted);
            }
          }
        }
        window.exclude(from, to);
      }
    }
    work += nearest.work();
    return unsolved && work < WORK_PER_SLOT * operations.start(operations.cutBefore(lastLayer + 1));
  }

  /** A solution that holds most of the layer may hide a smaller, so some of it is ruled out. */
  private void searchBackwards(
      Window window, NearestSolution nearest, int seed, int last, boolean trusted) {
    int[] solution = nearest.find(seed);
    offer(solution, window.firstResult, trusted);
    if (2 * (solution.length - 1) < window.rowsOf.rows() - last) {
      return;
    }
    int[] others =
        Arrays.stream(solution).filter(column -> column >= last && column != seed).toArray();
    for (int i = 0; 2 * others.length >= window.rowsOf.rows() - last && i < RETRIES; i++) {
      int ruledOut = others[i * others.length / RETRIES];
      window.excluded.set(ruledOut);
      offer(nearest.find(seed), window.firstResult, trusted);
      window.excluded.clear(ruledOut);
    }
  }

  private void offer(int[] columns, int offset, boolean trusted) {
    int[] parity = new int[columns.length];
    Arrays.setAll(parity, at -> columns[at] + offset);
    if (parity.length > 0 && isNew(parity, trusted || parity.length <= FEW_RESULTS)) {
      found.add(parity);
    }
  }

  /** Takes note of a parity, and says whether it is met for the first time. */
  private boolean isNew(int[] parity, boolean trusted) {
    boolean isNew = known.add(IntBuffer.wrap(parity));
    int first = operations.layerOf(parity[0]);
    int last = operations.layerOf(parity[parity.length - 1]);
    for (int result : parity) {
      if (operations.layerOf(result) == last) {
        if (isNew && inLastLayer.get(result)) {
          overlapping.set(last);
        }
        inLastLayer.set(result);
        ended.set(result, trusted || ended.get(result));
      } else if (trusted && operations.layerOf(result) == first) {
        begun.set(result);
      }
    }
    return isNew;
  }
}
