package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;

/**
 * A code on a grid whose sides are glued, as a bicycle code is: qubits on one colour of a
 * checkerboard, and on the other the checks, those of each type all shifts of one. Links between
 * neighbours are all drawn. Longer ones would hide everything, so one check of each type shows
 * them.
 */
final class TorusLayout {
  private static final int HEAVIEST = 32;
  private static final int ARC_STEPS = 16;
  private static final double ROOM = 1.7;

  /** A point of the grid, or a step between two. */
  private record Site(int x, int y) {
    Point point() {
      return new Point(x, y);
    }

    int length() {
      return Math.abs(x) + Math.abs(y);
    }
  }

  private final Site[] qubits;
  private final int width;
  private final int height;
  private final Set<Site> occupied = new HashSet<>();
  private final Layout layout = new Layout(Layout.Kind.GRAPH);

  private TorusLayout(Site[] qubits, int width, int height) {
    this.qubits = qubits;
    this.width = width;
    this.height = height;
  }

  /** Returns the layout, if the checks and the coordinates are of that kind. */
  static Optional<Layout> of(CssCode code, double[] coordinates) {
    int n = code.n();
    if (code.maxCheckWeight() > HEAVIEST
        || Stream.of(Basis.values()).anyMatch(type -> 2L * code.checks(type).rows() != n)
        || Arrays.stream(coordinates).anyMatch(at -> at < 0 || at > n || at != Math.rint(at))) {
      return Optional.empty();
    }
    Site[] sites = new Site[n];
    Arrays.setAll(
        sites, qubit -> new Site((int) coordinates[2 * qubit], (int) coordinates[2 * qubit + 1]));
    int width = Stream.of(sites).mapToInt(Site::x).max().orElse(0) + 1;
    int height = Stream.of(sites).mapToInt(Site::y).max().orElse(0) + 1;
    TorusLayout torus = new TorusLayout(sites, width, height);
    boolean fits =
        width % 2 == 0
            && height % 2 == 0
            && (long) width * height == 2L * n
            && Stream.of(sites).allMatch(site -> site.length() % 2 == 1 && torus.occupied.add(site))
            && torus.addChecks(code, Basis.X)
            && torus.addChecks(code, Basis.Z);
    return fits ? Optional.of(torus.finish()) : Optional.empty();
  }

  private Site plus(Site site, Site step) {
    return new Site(Math.floorMod(site.x + step.x, width), Math.floorMod(site.y + step.y, height));
  }

  /** Returns the shortest step between two sites. */
  private Site step(Site from, Site to) {
    return new Site(
        Math.floorMod(to.x - from.x + width / 2, width) - width / 2,
        Math.floorMod(to.y - from.y + height / 2, height) - height / 2);
  }

  private List<Site> sitesOf(SparseMatrix checks, int row) {
    return Arrays.stream(checks.row(row)).mapToObj(qubit -> qubits[qubit]).toList();
  }

  private boolean addChecks(CssCode code, Basis type) {
    SparseMatrix checks = code.checks(type);
    List<Site> first = sitesOf(checks, 0);
    Optional<Site> home =
        first.stream()
            .flatMap(
                qubit ->
                    Stream.of(new Site(1, 0), new Site(-1, 0), new Site(0, 1), new Site(0, -1))
                        .map(step -> plus(qubit, step)))
            .filter(site -> site.x % 2 == (type == Basis.X ? 0 : 1))
            .min(
                Comparator.comparingDouble(
                    site ->
                        first.stream()
                            .mapToDouble(qubit -> -1.0 / step(site, qubit).length())
                            .sum()));
    if (home.isEmpty()) {
      return false;
    }
    List<Site> shape = first.stream().map(qubit -> step(home.get(), qubit)).toList();
    List<Site> places = new ArrayList<>();
    for (int row = 0; row < checks.rows(); row++) {
      List<Site> own = sitesOf(checks, row);
      Optional<Site> place =
          own.stream()
              .map(qubit -> plus(qubit, new Site(-shape.get(0).x, -shape.get(0).y)))
              .filter(site -> site.x % 2 == (type == Basis.X ? 0 : 1) && !occupied.contains(site))
              .filter(site -> shape.stream().allMatch(step -> own.contains(plus(site, step))))
              .findFirst();
      if (place.isEmpty() || own.size() != shape.size()) {
        return false;
      }
      occupied.add(place.get());
      places.add(place.get());
    }
    draw(checks, type, places);
    return true;
  }

  private void draw(SparseMatrix checks, Basis type, List<Site> places) {
    Point wanted =
        new Point(width * (type == Basis.X ? 0.22 : 0.74), height * (type == Basis.X ? 0.35 : 0.6));
    Site shown =
        Collections.min(places, Comparator.comparingDouble(site -> site.point().distance(wanted)));
    Shapes links = layout.shapes(type == Basis.X ? Layer.X_LINKS : Layer.Z_LINKS);
    for (int row = 0; row < checks.rows(); row++) {
      Site place = places.get(row);
      layout
          .shapes(type == Basis.X ? Layer.X_CHECKS : Layer.Z_CHECKS)
          .add(place.point())
          .finish(row, ROOM);
      for (int qubit : checks.row(row)) {
        Site step = step(place, qubits[qubit]);
        Point from = qubits[qubit].point();
        Point to = place.point();

        if (step.length() > 1) {
          if (place.equals(shown)) {
            addArc(links, from, to).finish(qubit, ROOM);
            addArc(
                    layout.shapes(type == Basis.X ? Layer.LONG_X_LINKS : Layer.LONG_Z_LINKS),
                    from,
                    to)
                .finish(qubit, ROOM);
          }
        } else if (from.distance(to) < 1.5) {
          links.add(from).add(to).finish(qubit, ROOM);
        } else {
          Point half = step.point().times(0.5);
          links.add(from).add(from.minus(half)).finish(qubit, ROOM);
          links.add(to.plus(half)).add(to).finish(qubit, ROOM);
        }
      }
    }
  }

  private static Shapes addArc(Shapes links, Point from, Point to) {
    Point bend = from.towards(to, 0.5).plus(to.minus(from).turned().times(0.18));
    for (int i = 0; i <= ARC_STEPS; i++) {
      double share = (double) i / ARC_STEPS;
      links.add(from.towards(bend, share).towards(bend.towards(to, share), share));
    }
    return links;
  }

  private Layout finish() {
    for (int qubit = 0; qubit < qubits.length; qubit++) {
      layout.shapes(Layer.QUBITS).add(qubits[qubit].point()).finish(qubit, ROOM);
    }
    Point corner = new Point(-0.5, -0.5);
    Point[] sides = {new Point(width, 0), new Point(0, height)};
    for (int pair = 0; pair < 2; pair++) {
      for (int copy = 0; copy < 2; copy++) {
        Point start = corner.plus(sides[1 - pair].times(copy));
        Point end = start.plus(sides[pair]);
        Point middle = start.towards(end, 0.5);
        Point out = sides[1 - pair].withLength(0.01).times(2 * copy - 1);
        layout.shapes(Layer.SEAMS).add(start).add(end).finish(pair, ROOM);
        layout.shapes(Layer.SEAM_ARROWS).add(middle).add(end).finish(pair, sides[pair].length());
        layout
            .shapes(Layer.SEAM_LABELS)
            .add(middle)
            .add(middle.plus(out))
            .finish(pair, sides[pair].length());
      }
    }
    return layout;
  }
}
