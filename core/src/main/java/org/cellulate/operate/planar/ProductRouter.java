package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

/** Plans one product on one layout, with random choices among routes of about the same cost. */
final class ProductRouter {
  private final StringGraph graph;
  private final StringGraph dual;
  private final int distance;

  /** The distances to the terminals from which a slit must keep away. */
  private final NearestSources room;

  ProductRouter(CellGrid cells, Basis letter, int distance) {
    this.distance = distance;
    graph = new StringGraph(cells, letter);
    dual = new StringGraph(cells, letter.other());
    room = dual.fromTerminals(cells, cell -> true).spread(distance);
  }

  /** Returns the strings that are too short before anything is measured. */
  List<ShortString> shortStrings() {
    return Stream.of(graph, dual)
        .flatMap(it -> it.shortStrings(it.grid, distance).stream())
        .toList();
  }

  /** Routes the cuts and then the slits, and if that fails, once more with what it has shown. */
  ProductPlan route(int[] operator, SplittableRandom random) {
    int[] costs = new int[graph.grid.size()];
    Arrays.setAll(costs, cell -> 4 + random.nextInt(4));
    List<Cut> cuts = Cut.split(graph, operator);
    int weight = (1 << random.nextInt(7)) / 2;
    IntUnaryOperator cost = cell -> costs[cell] + weight * crowding(cell);
    // Cuts that stay where they are keep all that a seam has won.
    ProductPlan first = tie(random.nextInt(4) == 0 ? cuts : moved(cuts, cost), costs, random);
    if (first.keepsDistance() || first.isBlocked()) {
      return first;
    }
    int radius = distance / 2 + random.nextInt(2);
    int[] depths = graph.grid.depths(avoided(first, random), cell -> graph.grid.on[cell], radius);
    IntUnaryOperator bent =
        cell ->
            cost.applyAsInt(cell)
                + (depths[cell] < 0 ? 0 : CheapestPaths.penalty(radius - depths[cell]));
    ProductPlan second = tie(moved(first.cuts(), bent), costs, random);
    return second.shortfall() < first.shortfall() ? second : first;
  }

  /** Returns the tips of the leaves, and the ends of some short strings, for cuts to bend round. */
  private int[] avoided(ProductPlan plan, SplittableRandom random) {
    IntList cells = new IntList();
    plan.slits().forEach(slit -> cells.addAll(slit.tips));
    for (ShortString string : plan.shortStrings()) {
      int end = random.nextBoolean() ? string.from() : string.to();
      if (string.isWorst() && CellGrid.type(end) != graph.letter && random.nextBoolean()) {
        cells.add(end);
      }
    }
    return cells.toArray();
  }

  /** Returns how much room a slit would lack if it crossed at a cell and ended on either side. */
  private int crowding(int cell) {
    int most = 0;
    int width = graph.grid.width;
    for (int side : new int[] {cell - width, cell - 1, cell + 1, cell + width}) {
      most = Math.max(most, graph.grid.on[side] ? room.lacking(side, distance - 1) : distance);
    }
    return 25 * most * most / (distance * distance);
  }

  private List<Cut> moved(List<Cut> old, IntUnaryOperator cost) {
    List<Cut> cuts = new ArrayList<>(old);
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.remove(i);
      cuts.add(i, CutRouter.route(graph, cut, Cut.cells(cuts), distance, cost));
    }
    return cuts;
  }

  private ProductPlan tie(List<Cut> cuts, int[] costs, SplittableRandom random) {
    Set<Integer> seen = new HashSet<>();
    int[] shared = IntStream.of(Cut.cells(cuts)).filter(cell -> !seen.add(cell)).toArray();
    if (shared.length > 0) {
      return ProductPlan.blocked(graph.grid, cuts, shared, distance);
    }
    return SlitRouter.route(graph, dual, cuts, distance, costs, random)
        .map(slits -> ProductPlan.of(graph, dual, cuts, slits, distance))
        .orElseGet(() -> ProductPlan.blocked(graph.grid, cuts, narrowPlaces(cuts), distance));
  }

  /** Returns the middles of the cuts, and the cells that lie between two terminals. */
  private int[] narrowPlaces(List<Cut> cuts) {
    boolean[] on = graph.grid.on;
    int width = graph.grid.width;
    IntPredicate isNarrow =
        cell ->
            on[cell]
                && IntStream.of(width - 1, width + 1)
                    .anyMatch(step -> !on[cell - step] && !on[cell + step]);
    return IntStream.concat(
            cuts.stream().mapToInt(cut -> cut.cells()[cut.cells().length / 2]),
            IntStream.range(0, on.length).filter(isNarrow))
        .toArray();
  }
}
