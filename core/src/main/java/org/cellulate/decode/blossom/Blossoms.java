package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Motion.GROWING;
import static org.cellulate.decode.blossom.Motion.SHRINKING;

import org.cellulate.internal.support.IntList;

/**
 * Odd cycles of regions that act as one region, nested to any depth.
 *
 * <p>A blossom bears the number of its largest child, so each number has a stack of blossoms.
 * Making one costs time for the nodes of the other children alone.
 */
final class Blossoms {
  private static final int NONE = 0;
  private static final int FIRST_RECORD = 1;

  /** A record starts with what the number stood for before, and its cycle's length. */
  private static final int INNER = 0;

  private static final int FLOOR_AREA = 1;
  private static final int FLOOR_REACH = 2;
  private static final int REGION = 3;
  private static final int LENGTH = 4;

  /** Then come each child and the link from it to the next. */
  private static final int CYCLE = 5;

  private final Flooder flooder;
  private final Regions regions;
  private final CompressedEdges links;
  private final IntList records = new IntList();
  private final IntList pending = new IntList();

  /** For each region, the outermost blossom that bears its number. */
  private final int[] outermost;

  /** For each region, the blossom in which it lost its number, if it has. */
  private final int[] enclosing;

  Blossoms(Flooder flooder) {
    this.flooder = flooder;
    regions = flooder.regions;
    links = flooder.links;
    outermost = new int[regions.home.length];
    enclosing = new int[regions.home.length];
  }

  /** Forgets the last shot's blossoms, of which there are usually none. */
  void clear() {
    for (int blossom = FIRST_RECORD; blossom < records.size(); ) {
      int region = records.get(blossom + REGION);
      outermost[region] = NONE;
      flooder.floorArea[region] = 1;
      flooder.floorReach[region] = 0;
      for (int i = 0; i < length(blossom); i++) {
        enclosing[child(blossom, i)] = NONE;
      }
      blossom += CYCLE + 2 * length(blossom);
    }
    records.clear();
    records.add(NONE);
  }

  boolean isBlossom(int region) {
    return outermost[region] != NONE;
  }

  /** Makes a growing blossom of the regions along a {@code cycle} of links, and returns it. */
  int form(IntList cycle) {
    int blossom = records.size();
    for (int field = 0; field < CYCLE; field++) {
      records.add(NONE);
    }
    int whole = regions.around(links.near(cycle.get(0)));
    for (int i = 0; i < cycle.size(); i++) {
      int child = regions.around(links.near(cycle.get(i)));
      records.add(child);
      records.add(cycle.get(i));
      whole = regions.area[child] > regions.area[whole] ? child : whole;
      if (regions.motion(child) == SHRINKING) {
        pending.add(regions.area[child]);
        pending.add(regions.top[child]);
      }
    }
    records.set(blossom + INNER, outermost[whole]);
    records.set(blossom + FLOOR_AREA, flooder.floorArea[whole]);
    records.set(blossom + FLOOR_REACH, flooder.floorReach[whole]);
    records.set(blossom + REGION, whole);
    records.set(blossom + LENGTH, cycle.size());
    outermost[whole] = blossom;
    absorbChildren(blossom, whole);
    while (!pending.isEmpty()) {
      int top = pending.removeLast();
      flooder.watchGrowth(top, pending.removeLast());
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
    regions.setMotion(whole, GROWING, now);
    flooder.floorArea[whole] = regions.area[whole];
    flooder.floorReach[whole] = regions.reach(regions.top[whole], now);
  }

  /** Frees the children of a spent blossom, and fills {@code cycle} with the links round them. */
  void shatter(int region, IntList cycle) {
    int blossom = outermost[region];
    for (int i = length(blossom) - 1; i >= 0; i--) {
      if (child(blossom, i) != region) {
        regions.separate(region, child(blossom, i));
      }
    }
    flooder.floorArea[region] = records.get(blossom + FLOOR_AREA);
    flooder.floorReach[region] = records.get(blossom + FLOOR_REACH);
    cycle.clear();
    for (int i = 0; i < length(blossom); i++) {
      cycle.add(link(blossom, i));
    }
    forget(blossom);
  }

  /** Pairs off every event in {@code region} but {@code matched}, and adds the pairs' arcs. */
  void unpack(int region, int matched, IntList arcs) {
    unpackLater(region, matched);
    while (!pending.isEmpty()) {
      int event = pending.removeLast();
      int blossom = outermost[pending.removeLast()];
      int base = placeOf(event, blossom);
      forget(blossom);
      unpackLater(child(blossom, base), event);
      for (int step = 1; step < length(blossom); step += 2) {
        int i = (base + step) % length(blossom);
        int link = link(blossom, i);
        links.unpack(link, arcs);
        unpackLater(child(blossom, i), links.near(link));
        unpackLater(child(blossom, (i + 1) % length(blossom)), links.far(link));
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
    outermost[records.get(blossom + REGION)] = records.get(blossom + INNER);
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

  private int link(int blossom, int place) {
    return records.get(blossom + CYCLE + 2 * place + 1);
  }
}
