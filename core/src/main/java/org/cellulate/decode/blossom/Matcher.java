package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.CompressedEdges.reverse;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;
import static org.cellulate.decode.blossom.Regions.FROZEN;
import static org.cellulate.decode.blossom.Regions.GROWING;

import org.cellulate.internal.support.IntList;

/**
 * Changes the alternating trees and the matching at each event of the flooder.
 *
 * <p>A tree's root is unmatched. It is an <em>outer</em> region, which grows. Each child of an
 * outer region is an <em>inner</em> one, which shrinks, and is matched to its own only child, an
 * outer one again. So the way towards the root is {@link #mate} from an outer region, and {@link
 * #parent} from an inner one. Compressed edges end at detection events, not at regions, so they
 * stay right when blossoms form and shatter round those events.
 */
final class Matcher {
  private final Flooder flooder;
  private final Regions regions;
  private final CompressedEdges edges;
  private final Blossoms blossoms;
  private final AlternatingTrees trees;

  /** For each outermost region, the compressed edge to its partner, or none at a root. */
  private final int[] mate;

  /** For each inner region, the compressed edge to its parent. */
  private final int[] parent;

  /**
   * For each region, the number of the last search for a common ancestor that passed through it.
   */
  private final long[] visited;

  private long search;

  private final IntList cycle = new IntList();

  Matcher(Flooder flooder, Blossoms blossoms, AlternatingTrees trees, int[] mate) {
    this.flooder = flooder;
    this.blossoms = blossoms;
    this.trees = trees;
    this.mate = mate;
    regions = flooder.regions;
    edges = flooder.edges;
    parent = new int[mate.length];
    visited = new long[mate.length];
  }

  /**
   * Handles the outer region at the start of {@code edge} hitting what is at its end.
   *
   * <ul>
   *   <li>A pair that is matched to each other joins the tree.
   *   <li>A region of the same tree closes an odd cycle, which becomes a blossom.
   *   <li>The boundary, a region that is matched to it, or another tree gives an augmenting path.
   * </ul>
   */
  void onCollision(int edge) {
    int region = regionAcross(reverse(edge));
    int other = regionAcross(edge);
    if (regions.growth(other) == FROZEN) {
      if (other != BOUNDARY) {
        if (edges.to(mate[other]) != BOUNDARY) {
          addMatchedPair(trees.of(region), other, reverse(edge));
          return;
        }
        mate[other] = reverse(edge);
      }
    } else if (trees.of(other) == trees.of(region)) {
      formBlossom(region, other, edge);
      return;
    } else {
      augment(other, reverse(edge));
    }
    augment(region, edge);
    trees.scheduleAfterFreezing();
  }

  /**
   * Handles an inner region that has shrunk to zero radius: a blossom shatters, and any other
   * implodes.
   */
  void onZeroRadius(int region) {
    if (blossoms.isBlossom(region)) {
      shatter(region);
    } else {
      // Its parent and its child now touch, through the point that this one has become.
      int edge = edges.join(reverse(mate[region]), parent[region]);
      formBlossom(regionAcross(mate[region]), regionAcross(parent[region]), edge);
    }
  }

  /** Adds a matched pair to a tree, by the edge {@code up} from {@code inner} to its new parent. */
  private void addMatchedPair(int tree, int inner, int up) {
    int outer = regionAcross(mate[inner]);
    addInner(tree, inner, up);
    trees.add(tree, outer);
    flooder.grow(outer);
  }

  private void addInner(int tree, int inner, int up) {
    parent[inner] = up;
    trees.add(tree, inner);
    flooder.shrink(inner);
  }

  /**
   * Matches an outer region along {@code edge}, flips the path to its root, and dissolves its tree.
   */
  private void augment(int region, int edge) {
    int up = mate[region];
    mate[region] = edge;
    while (up != NONE) {
      int inner = regionAcross(up);
      int outer = regionAcross(parent[inner]);
      up = mate[outer];
      match(parent[inner]);
    }
    trees.dissolve(trees.of(region));
  }

  private void formBlossom(int first, int second, int edge) {
    int base = commonAncestor(first, second);
    cycle.clear();
    addPath(first, base);
    reverseCycle();
    cycle.add(edge);
    addPath(second, base);
    int up = mate[base];
    mate[blossoms.form(cycle)] = up;
  }

  /** Climbs from both regions in turn, so that the cost is that of the cycle, not of the tree. */
  private int commonAncestor(int first, int second) {
    search++;
    int current = first;
    int waiting = second;
    while (current == NONE || visited[current] != search) {
      int next = NONE;
      if (current != NONE) {
        visited[current] = search;
        next = mate[current] == NONE ? NONE : regionAcross(parent[regionAcross(mate[current])]);
      }
      current = waiting;
      waiting = next;
    }
    return current;
  }

  private void addPath(int from, int ancestor) {
    for (int region = from; region != ancestor; ) {
      int edge = regions.growth(region) == GROWING ? mate[region] : parent[region];
      cycle.add(edge);
      region = regionAcross(edge);
    }
  }

  private void reverseCycle() {
    for (int i = 0, j = cycle.size() - 1; i <= j; i++, j--) {
      int edge = cycle.get(i);
      cycle.set(i, reverse(cycle.get(j)));
      cycle.set(j, reverse(edge));
    }
  }

  /**
   * Replaces a blossom by its children. One of the two ways round, from where the tree enters to
   * where it leaves, has an even number of edges. That way joins the tree, and the rest pair off.
   */
  private void shatter(int region) {
    int tree = trees.of(region);
    int up = parent[region];
    int down = mate[region];
    blossoms.shatter(region, cycle);
    int length = cycle.size();
    if ((placeOf(down) - placeOf(up) + length) % length % 2 != 0) {
      reverseCycle();
    }
    int entry = placeOf(up);
    int exit = (placeOf(down) - entry + length) % length;
    for (int step = exit + 1; step < length; step += 2) {
      int edge = cycle.get((entry + step) % length);
      match(edge);
      trees.freeze(regionAcross(edge));
      trees.freeze(regionAcross(reverse(edge)));
    }
    for (int step = 0; step < exit; step += 2) {
      int edge = cycle.get((entry + step) % length);
      match(edge);
      addMatchedPair(tree, regionAcross(reverse(edge)), up);
      up = reverse(cycle.get((entry + step + 1) % length));
    }
    match(down);
    addInner(tree, regionAcross(reverse(down)), up);
    trees.scheduleAfterFreezing();
  }

  /** Returns where in the cycle the child lies from which {@code edge} starts. */
  private int placeOf(int edge) {
    int place = 0;
    while (regionAcross(reverse(cycle.get(place))) != regionAcross(reverse(edge))) {
      place++;
    }
    return place;
  }

  private void match(int edge) {
    mate[regionAcross(reverse(edge))] = edge;
    mate[regionAcross(edge)] = reverse(edge);
  }

  /** Returns the outermost region at the end of a compressed edge. */
  private int regionAcross(int edge) {
    return regions.outermost(edges.to(edge));
  }
}
