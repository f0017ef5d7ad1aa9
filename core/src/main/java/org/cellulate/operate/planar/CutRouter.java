package org.cellulate.operate.planar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.cellulate.internal.support.IntList;

/**
 * Moves one cut, within its homology class, away from the terminals that it does not join.
 *
 * <p>A search outwards from the old cut gives each cell nearby a signature. The new cut uses only
 * edges that agree with those, which form a disc, so all paths between its two ends are in one
 * class. Round a loop the disc is a ring with a slit, and the new loop crosses that once.
 */
final class CutRouter {
  /** How many places to cross the slit are tried. */
  private static final int CROSSINGS = 3;

  private final StringGraph graph;
  private final CellGrid grid;
  private final Cut old;
  private final long signature;
  private final NearestSources disc;

  /** For each of the cut's two ends, the edges from the disc to that terminal. */
  private final IntList[] ends = {new IntList(), new IntList()};

  /** The edges that cross a loop's slit. */
  private final IntList crossings = new IntList();

  private final int[] costs;

  private CutRouter(StringGraph graph, Cut old, int distance) {
    this.graph = graph;
    this.old = old;
    grid = graph.grid;
    signature = graph.signature(old.corners());
    disc = new NearestSources(graph, grid);
    long sum = 0;
    for (int i = 0; i < old.cells().length; i++) {
      sum ^= graph.signatures[old.corners()[i]];
      disc.addSource(old.cells()[i], sum);
    }
    disc.spread(distance + 2);
    costs = new int[grid.size()];
    Arrays.fill(costs, CheapestPaths.BLOCKED);
  }

  /**
   * Returns the cheapest cut of the same class.
   *
   * @param others the cells of other cuts, from which it keeps away too
   * @param cost what each cell costs, apart from being near to those or to terminals
   */
  static Cut route(StringGraph graph, Cut old, int[] others, int distance, IntUnaryOperator cost) {
    CutRouter router = new CutRouter(graph, old, distance);
    BitSet own = router.findEnds();
    NearestSources foreign = graph.fromTerminals(graph.grid, cell -> !own.get(cell));
    Arrays.stream(others).forEach(cell -> foreign.addSource(cell, 0));
    foreign.spread(distance);
    for (int cell : router.disc.reached.toArray()) {
      int lacking = foreign.lacking(cell, distance);
      router.costs[cell] =
          cost.applyAsInt(cell)
              + CheapestPaths.penalty(lacking >= distance ? 4 * distance : lacking);
    }
    return old.isLoop() ? router.loop() : router.string();
  }

  /** Finds the edges at which a cut can end, and returns their terminals. */
  private BitSet findEnds() {
    BitSet own = new BitSet();
    for (int cell : disc.reached.toArray()) {
      for (int which = 0; which < 4; which++) {
        int corner = grid.corner(cell, which);
        int next = grid.across(cell, corner);
        if (!graph.isEdge[corner]) {
          continue;
        }
        long label = disc.signatureVia(cell, corner);
        if (!old.isLoop() && !grid.on[next] && (label == 0 || label == signature)) {
          ends[label == 0 ? 0 : 1].add(corner);
          own.set(next);
        } else if (which < 2
            && disc.isReached(next)
            && disc.signatureRound(cell, corner) == signature) {
          crossings.add(corner);
        }
      }
    }
    return own;
  }

  private boolean agrees(int cell, int corner) {
    return graph.isEdge[corner] && disc.signatureRound(cell, corner) == 0;
  }

  /** Returns an edge's lower cell, or the other one if that is a terminal. */
  private int inner(int corner) {
    int cell = CellGrid.cellAt(corner, graph.letter.other());
    return grid.on[cell] ? cell : grid.across(cell, corner);
  }

  private Cut string() {
    CheapestPaths paths = new CheapestPaths(grid, costs);
    Arrays.stream(ends[1].toArray()).forEach(corner -> paths.addStart(inner(corner), 0));
    paths.run(this::agrees);
    int first = cheapest(ends[0], corner -> paths.total(inner(corner)));
    int[] cells = paths.pathFrom(inner(first));
    int[] corners = Arrays.copyOf(cornersBefore(cells, first), cells.length + 1);
    corners[cells.length] = cheapest(ends[1], it -> inner(it) == cells[cells.length - 1] ? 0 : 1);
    return new Cut(corners, cells);
  }

  private Cut loop() {
    Cut best = old;
    int least = CheapestPaths.BLOCKED;
    for (int i = 0; i < CROSSINGS && !crossings.isEmpty(); i++) {
      int corner = cheapest(crossings, it -> costs[inner(it)] + costs[grid.across(inner(it), it)]);
      crossings.removeElement(corner);
      CheapestPaths paths = new CheapestPaths(grid, costs);
      paths.addStart(grid.across(inner(corner), corner), 0);
      if (paths.run(this::agrees).total(inner(corner)) < least) {
        least = paths.total(inner(corner));
        int[] cells = paths.pathFrom(inner(corner));
        best = new Cut(cornersBefore(cells, corner), cells);
      }
    }
    return best;
  }

  private static int cheapest(IntList corners, IntUnaryOperator cost) {
    int best = corners.get(0);
    for (int corner : corners.toArray()) {
      best = cost.applyAsInt(corner) < cost.applyAsInt(best) ? corner : best;
    }
    return best;
  }

  private int[] cornersBefore(int[] cells, int first) {
    int[] corners = new int[cells.length];
    Arrays.setAll(corners, i -> i == 0 ? first : grid.cornerBetween(cells[i - 1], cells[i]));
    return corners;
  }
}
