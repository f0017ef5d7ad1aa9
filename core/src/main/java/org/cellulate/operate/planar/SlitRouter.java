package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.cellulate.internal.support.IntList;

/**
 * Ties all the cuts of a product together with slits. One slit grows to the nearest cut that is not
 * yet tied. Where cuts hide the rest from it, another starts from the far side of one of those.
 */
final class SlitRouter {
  /** A place to cross a cut, from a cell of the trunk to the first of a leaf. */
  private record Crossing(int cut, int near, int far) {}

  private final StringGraph graph;
  private final CellGrid grid;
  private final int distance;
  private final int[] baseCosts;

  /** For each cell near a cut, the steps by which a leaf that ended there would be too short. */
  private final Map<Integer, Integer> tips = new HashMap<>();

  private final BitSet cutCorners = new BitSet();
  private final List<Crossing> crossings = new ArrayList<>();
  private final BitSet tied = new BitSet();
  private final BitSet used = new BitSet();
  private final List<Slit> slits = new ArrayList<>();

  /**
   * Prepares to route.
   *
   * @param graph that of the other letter than the cuts'
   * @param baseCosts what each cell costs, apart from being near to terminals
   */
  private SlitRouter(StringGraph graph, List<Cut> cuts, int distance, int[] baseCosts) {
    this.graph = graph;
    this.distance = distance;
    this.baseCosts = baseCosts;
    grid = graph.grid;
    for (int cut = 0; cut < cuts.size(); cut++) {
      for (int corner : cuts.get(cut).corners()) {
        cutCorners.set(corner);
        int cell = CellGrid.cellAt(corner, graph.letter.other());
        crossings.add(new Crossing(cut, cell, grid.across(cell, corner)));
        crossings.add(new Crossing(cut, grid.across(cell, corner), cell));
      }
    }
  }

  /**
   * A string from a cut round its leaf and back must have the distance. It is about as long as the
   * ways from the cut to the two ends of an edge behind the tip, and that edge.
   */
  private void findTips(StringGraph ofCuts, List<Cut> cuts, int wayRound) {
    NearestSources search = new NearestSources(ofCuts, grid);
    for (int corner : Cut.corners(cuts)) {
      int cell = CellGrid.cellAt(corner, graph.letter);
      search.addSource(cell, 0);
      search.addSource(grid.across(cell, corner), 0);
    }
    for (int cell : search.spread(wayRound / 2 + 1).reached.toArray()) {
      for (int which = 2; which < 4; which++) {
        int corner = grid.corner(cell, which);
        int next = grid.across(cell, corner);
        if (graph.isEdge[corner] && search.isReached(next)) {
          int lacking = (wayRound - search.distance(cell) - search.distance(next)) / 2;
          int tip = CellGrid.cellAt(corner, ofCuts.letter);
          tips.merge(tip, lacking, Math::min);
          tips.merge(grid.across(tip, corner), lacking, Math::min);
        }
      }
    }
  }

  /** Returns the slits, or nothing if there is no room even for ones that lose distance. */
  static Optional<List<Slit>> route(
      StringGraph ofCuts,
      StringGraph graph,
      List<Cut> cuts,
      int distance,
      int[] baseCosts,
      SplittableRandom random) {
    SlitRouter router = new SlitRouter(graph, cuts, distance, baseCosts);
    router.findTips(ofCuts, cuts, distance + Math.max(0, random.nextInt(-4, 3)));
    router.tied.set(random.nextInt(cuts.size()));
    while (router.tied.cardinality() < cuts.size()) {
      if (!(!router.slits.isEmpty() && router.tieOne(false)) && !router.tieOne(true)) {
        return Optional.empty();
      }
    }
    int cells = router.slits.stream().mapToInt(it -> it.trunk.size() + it.leaves.size()).sum();
    return Optional.of(router.slits).filter(it -> cells == router.used.cardinality());
  }

  /** Ties one more cut to the last slit or to a new one, and says whether it could. */
  private boolean tieOne(boolean isNew) {
    Slit slit = isNew ? new Slit() : slits.get(slits.size() - 1);
    int[] costs = costs(slit);
    CheapestPaths leaves = new CheapestPaths(grid, costs);
    tips.forEach((tip, lacking) -> leaves.addStart(tip, 2 * CheapestPaths.penalty(lacking)));
    leaves.run((cell, corner) -> isOpen(corner) && tips.containsKey(grid.across(cell, corner)));
    CheapestPaths trunks = new CheapestPaths(grid, costs);
    Map<Integer, Crossing> starts = new HashMap<>();
    for (Crossing start : crossings) {
      if (isNew && tied.get(start.cut) && trunks.addStart(start.near, leaves.total(start.far))) {
        starts.put(start.near, start);
      }
    }
    for (int cell : slit.trunk.toArray()) {
      costs[cell] = 0;
      trunks.addStart(cell, 0);
    }
    trunks.run((cell, corner) -> isOpen(corner));
    ToIntFunction<Crossing> total = it -> trunks.total(it.near) + leaves.total(it.far);
    Optional<Crossing> end =
        crossings.stream()
            .filter(it -> !tied.get(it.cut) && total.applyAsInt(it) < CheapestPaths.BLOCKED)
            .min(Comparator.comparingInt(total));
    if (end.isEmpty()) {
      return false;
    }
    int[] path = trunks.pathFrom(end.get().near);
    addPath(slit, slit.trunk, path, isNew ? path.length : path.length - 1);
    addLeaf(slit, end.get(), leaves);
    if (isNew) {
      addLeaf(slit, Objects.requireNonNull(starts.get(path[path.length - 1])), leaves);
      slits.add(slit);
    }
    return true;
  }

  private boolean isOpen(int corner) {
    return graph.isEdge[corner] && !cutCorners.get(corner);
  }

  private int[] costs(Slit growing) {
    int clearance = Slit.clearance(distance);
    NearestSources terminals = graph.fromTerminals(grid, cell -> true);
    for (Slit other : slits) {
      if (!other.equals(growing)) {
        Arrays.stream(other.cells()).forEach(cell -> terminals.addSource(cell, 0));
      }
    }
    terminals.spread(clearance);
    int[] costs = new int[grid.size()];
    for (int cell = 0; cell < costs.length; cell++) {
      costs[cell] =
          grid.on[cell] && CellGrid.type(cell) != graph.letter && !used.get(cell)
              ? baseCosts[cell] + CheapestPaths.penalty(terminals.lacking(cell, clearance))
              : CheapestPaths.BLOCKED;
    }
    return costs;
  }

  private void addLeaf(Slit slit, Crossing crossing, CheapestPaths leaves) {
    int[] path = leaves.pathFrom(crossing.far);
    addPath(slit, slit.leaves, path, path.length);
    slit.edges.set(grid.cornerBetween(crossing.near, crossing.far));
    slit.tips.add(path[path.length - 1]);
    tied.set(crossing.cut);
  }

  /** Adds all the edges of a path, and its first cells. */
  private void addPath(Slit slit, IntList part, int[] path, int cells) {
    part.add(path, 0, cells);
    for (int i = 0; i < path.length; i++) {
      used.set(path[i]);
      if (i > 0) {
        slit.edges.set(grid.cornerBetween(path[i - 1], path[i]));
      }
    }
  }
}
