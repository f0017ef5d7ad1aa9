package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.Link.reverse;
import static org.cellulate.decode.blossom.Motion.FROZEN;
import static org.cellulate.decode.blossom.Motion.GROWING;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;

import org.cellulate.internal.support.IntList;

/**
 * Changes the alternating trees and the matching at each event of the flooder.
 *
 * <p>A tree's root is single and grows. Each child of a growing region shrinks, and is matched to
 * its own only child, which grows. So in root - a = b, the way up from b is its {@link #mate} link
 * and the way up from a is its {@link #parent} link. Links end at detection events, not at regions,
 * so they stay right when blossoms form and shatter round those events.
 */
final class Matcher {
  private final Flooder flooder;
  private final Regions regions;
  private final CompressedEdges links;
  private final Blossoms blossoms;
  private final AlternatingTrees trees;

  /** For each outermost region, the link to its partner, or none at a root. */
  private final int[] mate;

  /** For each shrinking region, the link to the region above it. */
  private final int[] parent;

  /** For each region, the last search for a cycle that passed through it. */
  private final long[] visited;

  private long search;

  private final IntList cycle = new IntList();

  Matcher(Flooder flooder, Blossoms blossoms, AlternatingTrees trees, int[] mate) {
    this.flooder = flooder;
    this.blossoms = blossoms;
    this.trees = trees;
    this.mate = mate;
    regions = flooder.regions;
    links = flooder.links;
    parent = new int[mate.length];
    visited = new long[mate.length];
  }

  /** Handles the growing region at the near end of {@code link} touching what is at the far end. */
  void collide(int link) {
    int region = across(reverse(link));
    int other = across(link);
    if (regions.motion(other) == FROZEN) {
      if (other != BOUNDARY) {
        if (links.far(mate[other]) != BOUNDARY) {
          adopt(trees.of(region), other, reverse(link));
          return;
        }
        mate[other] = reverse(link);
      }
    } else if (trees.of(other) == trees.of(region)) {
      formBlossom(region, other, link);
      return;
    } else {
      augment(other, reverse(link));
    }
    augment(region, link);
    trees.watchHalted();
  }

  /** Handles a shrinking region that has no radius left. */
  void collapse(int region) {
    if (blossoms.isBlossom(region)) {
      shatter(region);
    } else {
      // The regions above and below now touch, through the point that this one has become.
      int link = links.join(reverse(mate[region]), parent[region]);
      formBlossom(across(mate[region]), across(parent[region]), link);
    }
  }

  /** Hangs a matched pair from a tree, by the link {@code up} from {@code inner}. */
  private void adopt(int tree, int inner, int up) {
    int outer = across(mate[inner]);
    hang(tree, inner, up);
    trees.add(tree, outer);
    flooder.grow(outer);
  }

  private void hang(int tree, int inner, int up) {
    parent[inner] = up;
    trees.add(tree, inner);
    flooder.shrink(inner);
  }

  /** Matches a growing region along {@code link}, and flips the path from it to its root. */
  private void augment(int region, int link) {
    int up = mate[region];
    mate[region] = link;
    while (up != NONE) {
      int inner = across(up);
      int outer = across(parent[inner]);
      up = mate[outer];
      match(parent[inner]);
    }
    trees.dissolve(trees.of(region));
  }

  private void formBlossom(int first, int second, int link) {
    int base = commonAncestor(first, second);
    cycle.clear();
    addPath(first, base);
    reverseCycle();
    cycle.add(link);
    addPath(second, base);
    int up = mate[base];
    mate[blossoms.form(cycle)] = up;
  }

  /** Climbs from both regions in turn, so that the cost is that of the cycle, not of the tree. */
  private int commonAncestor(int first, int second) {
    search++;
    int climber = first;
    int waiting = second;
    while (climber == NONE || visited[climber] != search) {
      int next = NONE;
      if (climber != NONE) {
        visited[climber] = search;
        next = mate[climber] == NONE ? NONE : across(parent[across(mate[climber])]);
      }
      climber = waiting;
      waiting = next;
    }
    return climber;
  }

  private void addPath(int from, int ancestor) {
    for (int region = from; region != ancestor; ) {
      int link = regions.motion(region) == GROWING ? mate[region] : parent[region];
      cycle.add(link);
      region = across(link);
    }
  }

  private void reverseCycle() {
    for (int i = 0, j = cycle.size() - 1; i <= j; i++, j--) {
      int link = cycle.get(i);
      cycle.set(i, reverse(cycle.get(j)));
      cycle.set(j, reverse(link));
    }
  }

  /**
   * Replaces a blossom by its children. One of the two ways round, from where the tree enters to
   * where it leaves, has an even number of links. That way joins the tree, and the rest pair off.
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
      int link = cycle.get((entry + step) % length);
      match(link);
      trees.freeze(across(link));
      trees.freeze(across(reverse(link)));
    }
    for (int step = 0; step < exit; step += 2) {
      int link = cycle.get((entry + step) % length);
      match(link);
      adopt(tree, across(reverse(link)), up);
      up = reverse(cycle.get((entry + step + 1) % length));
    }
    match(down);
    hang(tree, across(reverse(down)), up);
    trees.watchHalted();
  }

  /** Returns where in the cycle the child lies from which {@code link} starts. */
  private int placeOf(int link) {
    int place = 0;
    while (across(reverse(cycle.get(place))) != across(reverse(link))) {
      place++;
    }
    return place;
  }

  private void match(int link) {
    mate[across(reverse(link))] = link;
    mate[across(link)] = reverse(link);
  }

  /** Returns the outermost region at the far end of a link. */
  private int across(int link) {
    return regions.around(links.far(link));
  }
}
