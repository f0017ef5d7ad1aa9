package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.code.homology.BallSearch;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.SearchGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.cellulate.memory.schedule.ShortLogicals.Logical;

/**
 * Finds many short logicals at once among the errors that violate at most two checks. Those errors
 * are the edges of a graph of checks, and a logical is a cycle whose signature is not zero. There
 * is one breadth-first search from the boundary, and one from an end of each edge with a signature,
 * so a shortest logical is always among those found.
 */
final class GraphlikeLogicals implements BallSearch.Listener {
  private static final int ENOUGH_FROM_ONE_CHECK = 6;

  private final DataErrors errors;
  private final int limit;
  private final StepBudget budget;

  /** The error on each edge. Those on single qubits come first, so that routes prefer them. */
  private final int[] edges;

  private final SearchGraph graph;
  private final BallSearch search;
  private final List<Logical> found = new ArrayList<>();

  // How many more cycles are wanted from the present start, and its shortest so far.
  private int wanted;
  private int shortest;

  private GraphlikeLogicals(DataErrors errors, int limit, StepBudget budget) {
    this.errors = errors;
    this.limit = limit;
    this.budget = budget;
    IntList graphlike = new IntList();
    for (int error = 0; error < errors.count(); error++) {
      int checks = errors.syndromes.weight(error);
      if (checks == 0 && errors.signatures[error] != 0 && limit > 1) {
        found.add(errors.logical(new int[] {error}));
      } else if (checks == 1 || checks == 2) {
        graphlike.add(error);
      }
    }
    edges = graphlike.toArray();
    graph =
        SearchGraph.asNumbered(
            Graph.ofRows(errors.syndromes, edges), Signatures.of(errors.signatures).select(edges));
    search = new BallSearch(graph);
  }

  /** Returns logicals of fewer than {@code limit} faults. There are none if it returns none. */
  static List<Logical> below(int limit, DataErrors errors, StepBudget budget) {
    GraphlikeLogicals cycles = new GraphlikeLogicals(errors, limit, budget);
    cycles.searchFrom(SearchGraph.BOUNDARY, Integer.MAX_VALUE);
    for (int start : cycles.graph.starts()) {
      Workers.checkInterrupt();
      cycles.searchFrom(start, ENOUGH_FROM_ONE_CHECK);
    }
    return cycles.found;
  }

  /** Returns just the logicals that a search from the boundary finds. */
  static List<Logical> fromBoundary(int limit, DataErrors errors) {
    GraphlikeLogicals cycles = new GraphlikeLogicals(errors, limit, StepBudget.unlimited());
    cycles.searchFrom(SearchGraph.BOUNDARY, 1);
    return cycles.found;
  }

  private void searchFrom(int start, int enough) {
    wanted = enough;
    shortest = limit;
    budget.spend(search.explore(start, limit, this));
    search.delete(start);
  }

  /** A cycle of odd length is met from both ends of its last edge, and is taken from the lower. */
  @Override
  public int closed(int place, int arc, int farPlace, int length) {
    if (length % 2 == 0 || search.node(farPlace) > search.node(place)) {
      int[] cycle = search.walk(place, arc, farPlace, length);
      Arrays.setAll(cycle, i -> edges[cycle[i]]);
      budget.spend(10L * cycle.length);
      found.add(errors.logical(cycle));
      shortest = Math.min(shortest, length);
      wanted--;
    }
    return wanted > 0 ? limit : shortest;
  }
}
