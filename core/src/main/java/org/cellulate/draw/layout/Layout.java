package org.cellulate.draw.layout;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.draw.Viewpoint;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.operate.deform.CheckCells;

/**
 * Where everything in a design lies in the plane, for any renderer to draw. The same design always
 * gets the same layout, in linear time where it has coordinates.
 */
public final class Layout {
  /** What the shapes show, which decides the layers that are worth drawing. */
  public enum Kind {
    /** Faces and edges. The Z links are the dual lattice. */
    SURFACE,
    /** Checks as tiles, as on a chip. The links only repeat what the tiles say. */
    TILES,
    /** A Tanner graph: checks as points, linked to their qubits. */
    GRAPH
  }

  /** The most qubits where the design has coordinates. */
  private static final int MAX_PLACED_QUBITS = 1_000_000;

  /** The most qubits where the layout has to be found. */
  public static final int MAX_UNPLACED_QUBITS = 20_000;

  private static final int BYTES_PER_QUBIT = 1000;

  private final Kind kind;
  private final Map<Layer, Shapes> layers = new EnumMap<>(Layer.class);

  /** On a surface, each side's shape among the qubits and their lines. Twins differ on a seam. */
  int[] lineOfSide = {};

  /** On a surface, each side's shape among the Z links. */
  int[] spokeOfSide = {};

  /** On a surface, the shape among the X checks of the corner at which each side begins. */
  int[] cornerOfSide = {};

  Layout(Kind kind) {
    this.kind = kind;
    for (Layer layer : Layer.values()) {
      layers.put(layer, new Shapes());
    }
  }

  /**
   * Lays a design out by its own coordinates, or else automatically.
   *
   * @throws BadInputException if the design is beyond the limits above
   */
  public static Layout of(Design<?> design) {
    return of(design, Viewpoint.USUAL);
  }

  static Layout of(Design<?> design, Viewpoint from) {
    requireSize(design, MAX_PLACED_QUBITS, "a layout");
    if (design.chip().isPresent()) {
      return ChipLayout.of(design.chip().get(), design.asCss().code());
    }
    if (!hasCoordinates(design)) {
      return automatic(design);
    }
    if (design.surface().isPresent()) {
      return SurfaceLayout.of(
          Embedding.of(design.surface().get(), design.geometry().orElseThrow(), from));
    }
    return CheckLayout.placed(design.code(), design.qubitCoordinates().orElseThrow());
  }

  /** Lays out a stage of a planar sequence, in the coordinates of its die. */
  public static Layout onDie(Design<CssCode> design) {
    return ChipLayout.of(
        design.code(),
        CheckCells.corners(design).orElseThrow(),
        CheckCells.of(design).orElseThrow());
  }

  /** Says whether a design has coordinates that tell its parts apart, unlike all zeros. */
  public static boolean hasCoordinates(Design<?> design) {
    if (design.surface().isEmpty()) {
      return design
          .qubitCoordinates()
          .filter(xy -> isSpread(xy.length / 2, 2, (point, axis) -> xy[2 * point + axis]))
          .isPresent();
    }
    return design
        .geometry()
        .filter(given -> isSpread(given.corners(), given.space().dimensions(), given::coordinate))
        .isPresent();
  }

  private interface Coordinates {
    double of(int point, int axis);
  }

  /** Points must differ by more than rounding, and their areas must fit a double. */
  private static boolean isSpread(int points, int axes, Coordinates coordinates) {
    double extent = 0;
    double largest = 0;
    for (int axis = 0; axis < axes; axis++) {
      for (int point = 0; point < points; point++) {
        double value = coordinates.of(point, axis);
        extent = Math.max(extent, Math.abs(value - coordinates.of(0, axis)));
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return extent > Math.max(1e-50, 1e-8 * largest) && largest < 1e50;
  }

  /** Lays a design out as if it had no coordinates: a solid is flattened, with nothing hidden. */
  public static Layout automatic(Design<?> design) {
    requireSize(design, MAX_UNPLACED_QUBITS, "an automatic layout");
    return design
        .surface()
        .map(surface -> SurfaceLayout.of(Unfolding.of(surface)))
        .orElseGet(() -> CheckLayout.automatic(design.code()));
  }

  /** Refuses a design with more than {@code limit} qubits for {@code what}. */
  public static void requireSize(Design<?> design, int limit, String what) {
    int n = design.code().n();
    if (n > limit) {
      throw new BadInputException(
          "%s has %s qubits, but the limit for %s is %s. Draw a smaller code of the same kind."
              .formatted(design.name(), Words.number(n), what, Words.number(limit)));
    }
    Limits.requireMemory(what + " of " + design.name(), (double) n * BYTES_PER_QUBIT);
  }

  public Kind kind() {
    return kind;
  }

  public Shapes shapes(Layer layer) {
    return Objects.requireNonNull(layers.get(layer));
  }

  /** Finds the box round every shape. */
  public BoundingBox bounds() {
    BoundingBox box = BoundingBox.EMPTY;
    for (Shapes shapes : layers.values()) {
      for (int point = 0; point < shapes.points(); point++) {
        box = box.with(shapes.point(point));
      }
    }
    return box.width() < 0 ? new BoundingBox(0, 0, 1, 1) : box;
  }

  /** Finds the length of a typical edge: the median {@link Shapes#room} of the qubits. */
  public double unit() {
    Shapes qubits = shapes(Layer.QUBITS);
    return median(IntStream.range(0, qubits.count()).mapToDouble(qubits::room).toArray());
  }

  /** Finds the length of a short edge: all but a tenth of the qubits have more room. */
  public double smallUnit() {
    Shapes qubits = shapes(Layer.QUBITS);
    return IntStream.range(0, qubits.count())
        .mapToDouble(qubits::room)
        .sorted()
        .skip(qubits.count() / 10)
        .findFirst()
        .orElse(1);
  }

  /** Returns the median of the positive lengths, or 1, from a sample if there are many. */
  static double median(double[] lengths) {
    int stride = lengths.length / 1000 | 1;
    double[] sample =
        IntStream.iterate(0, i -> i < lengths.length, i -> i + stride)
            .mapToDouble(i -> lengths[i])
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return sample.length == 0 ? 1 : sample[sample.length / 2];
  }
}
