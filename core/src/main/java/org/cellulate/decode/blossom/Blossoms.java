package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Regions.GROWING;
import static org.cellulate.decode.blossom.Regions.SHRINKING;

import org.cellulate.internal.support.IntList;

/**
 * A <em>blossom</em> is an odd cycle of regions, its children, that grows and shrinks as one
 * region. Blossoms nest to any depth.
 *
 * <p>A blossom bears the region number of its largest child, so making one costs time for the nodes
 * of the other children alone. Each number thus has a stack of blossoms. Within this class, a
 * blossom is named by the place of its record.
 */
final class Blossoms {
  private static final int NONE = 0;
  private static final int FIRST_RECORD = 1;

  /**
   * A record starts with what its region number stood for before: a blossom or none, and the
   * flooder's inner area and inner radius. That number and the cycle's length follow.
   */
  private static final int PREVIOUS = 0;

  private static final int INNER_AREA = 1;
  private static final int INNER_RADIUS = 2;
  private static final int REGION = 3;
  private static final int LENGTH = 4;

  /** Then come each child and the compressed edge from it to the next. */
  private static final int CYCLE = 5;

  private final Flooder flooder;
  private final Regions regions;
  private final CompressedEdges edges;
  private final IntList records = new IntList();
  private final IntList pending = new IntList();

  /** For each region number, the outermost blossom that bears it. */
  private final int[] lastBlossom;

  /** For each region, the blossom in which it lost its number, if it has. */
  private final int[] enclosing;

  Blossoms(Flooder flooder) {
    this.flooder = flooder;
    regions = flooder.regions;
    edges = flooder.edges;
    lastBlossom = new int[regions.nodeOf.length];
    enclosing = new int[regions.nodeOf.length];
  }

  /** Forgets the last shot's blossoms, of which there are usually none. */
  void clear() {
    for (int blossom = FIRST_RECORD; blossom < records.size(); ) {
      int region = records.get(blossom + REGION);
      lastBlossom[region] = NONE;
      flooder.innerArea[region] = 1;
      flooder.innerRadius[region] = 0;
      for (int i = 0; i < length(blossom); i++) {
        enclosing[child(blossom, i)] = NONE;
      }
      blossom += CYCLE + 2 * length(blossom);
    }
    records.clear();
    records.add(NONE);
  }

  boolean isBlossom(int region) {
    return lastBlossom[region] != NONE;
  }

  /** Makes a growing blossom of the regions along a {@code cycle} of edges, and returns it. */
  int form(IntList cycle) {
    int blossom = records.size();
    for (int field = 0; field < CYCLE; field++) {
      records.add(NONE);
    }
    int whole = regions.outermost(edges.from(cycle.get(0)));
    for (int i = 0; i < cycle.size(); i++) {
      int child = regions.outermost(edges.from(cycle.get(i)));
      records.add(child);
      records.add(cycle.get(i));
      whole = regions.area[child] > regions.area[whole] ? child : whole;
      if (regions.growth(child) == SHRINKING) {
        pending.add(regions.area[child]);
        pending.add(regions.top[child]);
      }
    }
    records.set(blossom + PREVIOUS, lastBlossom[whole]);
    records.set(blossom + INNER_AREA, flooder.innerArea[whole]);
    records.set(blossom + INNER_RADIUS, flooder.innerRadius[whole]);
    records.set(blossom + REGION, whole);
    records.set(blossom + LENGTH, cycle.size());
    lastBlossom[whole] = blossom;
    absorbChildren(blossom, whole);
    while (!pending.isEmpty()) {
      int top = pending.removeLast();
      flooder.scheduleGrowth(top, pending.removeLast());
    }
    return whole;
  }

  private void absorbChildren(int blossom, int whole) {
    int now = flooder.now();
    for (int i = 0; i < length(blossom); i++) {
      int child = child(blossom, i);
      if (child != whole) {
        regions.absorb(whole, child, now);
        enclosing[child] = blossom;
      }
    }
    regions.setGrowth(whole, GROWING, now);
    flooder.innerArea[whole] = regions.area[whole];
    flooder.innerRadius[whole] = regions.localRadius(regions.top[whole], now);
  }

  /**
   * Frees the children of a blossom of zero radius, and fills {@code cycle} with the edges round
   * them.
   */
  void shatter(int region, IntList cycle) {
    int blossom = lastBlossom[region];
    for (int i = length(blossom) - 1; i >= 0; i--) {
      if (child(blossom, i) != region) {
        regions.separate(region, child(blossom, i));
      }
    }
    flooder.innerArea[region] = records.get(blossom + INNER_AREA);
    flooder.innerRadius[region] = records.get(blossom + INNER_RADIUS);
    cycle.clear();
    for (int i = 0; i < length(blossom); i++) {
      cycle.add(edge(blossom, i));
    }
    forget(blossom);
  }

  /** Pairs off every event in {@code region} but {@code matched}, and adds the pairs' arcs. */
  void unpack(int region, int matched, IntList arcs) {
    unpackLater(region, matched);
    while (!pending.isEmpty()) {
      int event = pending.removeLast();
      int blossom = lastBlossom[pending.removeLast()];
      int base = placeOf(event, blossom);
      forget(blossom);
      unpackLater(child(blossom, base), event);
      for (int step = 1; step < length(blossom); step += 2) {
        int i = (base + step) % length(blossom);
        int edge = edge(blossom, i);
        edges.unpack(edge, arcs);
        unpackLater(child(blossom, i), edges.from(edge));
        unpackLater(child(blossom, (i + 1) % length(blossom)), edges.to(edge));
      }
    }
  }

  private void unpackLater(int region, int matched) {
    if (isBlossom(region)) {
      pending.add(region);
      pending.add(matched);
    }
  }

  /** Returns where in an outermost blossom's cycle the child round {@code event} lies. */
  private int placeOf(int event, int blossom) {
    int child = event;
    while (enclosing[child] != NONE && enclosing[child] != blossom) {
      child = records.get(enclosing[child] + REGION);
    }
    int place = 0;
    while (child(blossom, place) != child) {
      place++;
    }
    return place;
  }

  private void forget(int blossom) {
    lastBlossom[records.get(blossom + REGION)] = records.get(blossom + PREVIOUS);
    for (int i = 0; i < length(blossom); i++) {
      enclosing[child(blossom, i)] = NONE;
    }
  }

  private int length(int blossom) {
    return records.get(blossom + LENGTH);
  }

  private int child(int blossom, int place) {
    return records.get(blossom + CYCLE + 2 * place);
  }

  private int edge(int blossom, int place) {
    return records.get(blossom + CYCLE + 2 * place + 1);
  }
}
