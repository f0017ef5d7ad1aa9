package org.cellulate.draw.layout;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.surface.Surface;

/**
 * Joins seam edges into runs, each drawn twice. A run goes on through a vertex that has just two
 * seam edges and no boundary, so a square torus has two runs whatever its size.
 */
final class Seams {
  private final Embedding embedding;
  private final Surface surface;
  private final Layout layout;
  private final BitSet left;

  /** How many seam edges end at each vertex, with a boundary edge counting as three. */
  private final int[] degrees;

  /** The XOR of the seam ends at each vertex: 2e for the tail of edge e, 2e + 1 for its head. */
  private final int[] ends;

  Seams(Embedding embedding, BitSet seams, Layout layout) {
    this.embedding = embedding;
    this.layout = layout;
    surface = embedding.surface;
    left = (BitSet) seams.clone();
    degrees = new int[surface.vertices()];
    ends = new int[surface.vertices()];
    for (int end = 0; end < 2 * surface.edges(); end++) {
      if (seams.get(end / 2)) {
        degrees[vertex(end)]++;
        ends[vertex(end)] ^= end;
      } else if (surface.isBoundary(end / 2)) {
        degrees[vertex(end)] += 3;
      }
    }
  }

  private int vertex(int end) {
    return end % 2 == 0 ? surface.tail(end / 2) : surface.head(end / 2);
  }

  void addAll() {
    addRunsFromTheirEnds();
    // What remains are whole circles, such as a projective plane's rim. They break at corners.
    for (int end : endsLeft()) {
      if (isCorner(end)) {
        degrees[vertex(end)] = 0;
      }
    }
    addRunsFromTheirEnds();
    while (!left.isEmpty()) {
      addRun(2 * left.nextSetBit(0));
    }
  }

  private int[] endsLeft() {
    return left.stream().flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1)).toArray();
  }

  private void addRunsFromTheirEnds() {
    for (int end : endsLeft()) {
      if (left.get(end / 2) && degrees[vertex(end)] != 2) {
        addRun(end);
      }
    }
  }

  private boolean isCorner(int end) {
    int side = surface.side(end / 2);
    int other = ends[vertex(end)] ^ end;
    Point corner = at(side, end, 0);
    Point onward = at(sideFrom(corner, other), other, 1).minus(corner).withLength(1);
    return onward.dot(at(side, end, 1).minus(corner).withLength(1)) > -0.6;
  }

  /** Returns that side of a seam edge whose given end lies at {@code point}. */
  private int sideFrom(Point point, int end) {
    int side = surface.side(end / 2);
    int twin = surface.twin(side);
    return at(twin, end, 0).distance(point) < at(side, end, 0).distance(point) ? twin : side;
  }

  private void addRun(int first) {
    IntList run = new IntList();
    for (int end = first; left.get(end / 2); ) {
      left.clear(end / 2);
      run.add(end);
      int far = end ^ 1;
      end = degrees[vertex(far)] == 2 ? ends[vertex(far)] ^ far : far;
    }
    int side = surface.side(first / 2);
    addCopy(run, side);
    addCopy(run, surface.twin(side));
  }

  private Point at(int side, int end, int step) {
    return embedding.along(side, end % 2 == 0 ? step : embedding.steps - step);
  }

  private void addCopy(IntList run, int firstSide) {
    Shapes lines = layout.shapes(Layer.SEAMS);
    int pair = lines.count() / 2;
    Point last = at(firstSide, run.get(0), 0);
    lines.add(last);
    double length = 0;
    for (int i = 0; i < run.size(); i++) {
      int end = run.get(i);
      int side = i == 0 ? firstSide : sideFrom(last, end);
      for (int step = 1; step <= embedding.steps; step++) {
        last = at(side, end, step);
        lines.add(last);
      }
      length += embedding.length(side);
      if (i == (run.size() - 1) / 2) {
        addMarks(side, end, pair, run.size());
      }
    }
    lines.finish(pair, length / run.size());
  }

  /** The arrow lies between a side's qubit and its far end. */
  private void addMarks(int side, int end, int pair, int edges) {
    int step = 3 * embedding.steps / 4;
    Point from = at(side, end, step);
    Point to = at(side, end, step + 1);
    Point arrow = embedding.steps == 1 ? from.towards(to, 0.75) : from;
    double room = embedding.length(side) * edges;
    layout.shapes(Layer.SEAM_ARROWS).add(arrow).add(to).finish(pair, room);
    boolean clockwise = Polygons.area(embedding.outline(surface.face(side))) > 0;
    boolean withFace = surface.isBackward(side) == (end % 2 == 1);
    Point out =
        to.minus(from).turned().withLength(clockwise == withFace ? -1e-3 * room : 1e-3 * room);
    layout.shapes(Layer.SEAM_LABELS).add(arrow).add(arrow.plus(out)).finish(pair, room);
  }
}
