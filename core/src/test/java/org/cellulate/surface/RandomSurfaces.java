package org.cellulate.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.family.Families;

/** Seeded surfaces of every kind: any gluing of a few polygons, with some boundary edges open. */
public final class RandomSurfaces {
  private RandomSurfaces() {}

  /** Returns an arbitrary gluing, with loops, parallel edges and often several pieces. */
  public static Surface gluing(Random random, int maxEdges) {
    int edges = 1 + random.nextInt(maxEdges);
    double boundary = random.nextInt(4) * 0.2;
    boolean twisted = random.nextBoolean();
    var walks = new ArrayList<Integer>();
    var surface = Surface.builder();
    for (int edge = 0; edge < edges; edge++) {
      walks.add(edge);
      if (random.nextDouble() >= boundary) {
        walks.add(twisted && random.nextBoolean() ? edge : ~edge);
      } else if (random.nextInt(3) == 0) {
        surface.open(edge);
      }
    }
    Collections.shuffle(walks, random);
    for (int i = 0; i < walks.size(); i++) {
      int walk = walks.get(i);
      surface.addSide(Math.max(walk, ~walk), walk < 0);
      if (i == walks.size() - 1 || random.nextInt(3) == 0) {
        surface.endFace();
      }
    }
    return surface.build();
  }

  /** Punches a few holes in {@code start}, and opens stretches of its boundary. */
  public static Surface holed(Random random, Surface start) {
    Surface surface = start;
    for (int holes = random.nextInt(4); holes > 0; holes--) {
      try {
        surface = surface.punch(random.nextInt(surface.faces()));
      } catch (BadInputException pinched) {
        break;
      }
    }
    double open = random.nextInt(4) * 0.15;
    return surface.open(
        IntStream.range(0, surface.edges())
            .filter(surface::isBoundary)
            .filter(edge -> random.nextDouble() < open)
            .toArray());
  }

  /** Returns a surface with few enough qubits for a brute force. */
  public static Surface small(long seed) {
    var random = new Random(seed);
    var names =
        List.of(
            "toric:3",
            "klein:3",
            "projective:3",
            "optimal-toric:4",
            "planar:3",
            "rotated:4",
            "polyhedron:cube",
            "toric:2,4",
            "genus:2,2");
    return random.nextBoolean()
        ? gluing(random, 14)
        : holed(
            random, Families.open(names.get(random.nextInt(names.size()))).surface().orElseThrow());
  }
}
