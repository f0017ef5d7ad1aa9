package org.cellulate.draw;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.draw.layout.BoundingBox;
import org.cellulate.draw.layout.DieTile;
import org.cellulate.draw.layout.EditableSurface;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.memory.DieMap;
import org.cellulate.surface.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A design as shapes in the plane, for a program that paints them itself and lets its user click on
 * them. The layout is found once. Immutable.
 *
 * <p>Each shape is a point, a line or an outline, with the number of the qubit, check, edge or face
 * that it shows. Checks are numbered as in a syndrome.
 */
public final class Scene {
  /** The groups of shapes. */
  public enum Group {
    /** Faces, tiles and holes, the farthest first. A hole has the number of an edge on its rim. */
    FACES,
    /** Boundary edges. */
    BOUNDARY,
    /** Lines by qubit, along which a Z operator runs. */
    LATTICE,
    /** Lines by qubit, along which an X operator runs. */
    DUAL,
    QUBITS,
    /** The qubits that a solid hides. */
    BEHIND,
    CHECKS,
    /** For each glued side, a point beside it and two along it. Glued sides share a number. */
    ARROWS,
    /** The {@link DieMap#parts}. */
    PARTS,
    /** The operators that a die measures. Only those of merged checks have any light. */
    PIECES,
    /** A line from each operator of a merged check to the check's middle. */
    MERGES
  }

  /** What sets a shape apart within its group. */
  public enum Kind {
    PLAIN,
    X,
    Z,
    /** A check that mixes letters, or its link by Y. */
    MIXED,
    /** A face that is punched out, or a qubit that is unused. */
    VACANT,
    HOLE,
    OPEN,
    /** A glued side. */
    SEAM,
    /** A link to show only as part of an operator. */
    UNSEEN,
    MEASURE,
    COUPLER,
    DEAD_QUBIT,
    DEAD_COUPLER
  }

  /** Takes the shapes of one group. */
  public interface Pen {
    /** Adds a point to the shape that the next {@link #finish} ends. */
    void point(double x, double y);

    /**
     * Ends a shape.
     *
     * @param spacing about how far apart the qubits near it are
     * @param light from 0 for a hidden shape to 1 for one that is fully lit
     */
    void finish(int number, Kind kind, double spacing, double light);
  }

  /** A coupler is drawn this share short of each end, so that a click there finds the qubit. */
  private static final double CLEAR = 0.3;

  /** A die's qubit is a very short line, since a canvas does not stroke a point. */
  private static final double SPECK = 1.0 / 256;

  private final Design<?> design;
  private final Layout layout;
  private final @Nullable EditableSurface surface;

  private Scene(Design<?> design, boolean flat, Viewpoint from) {
    this.design = design;
    boolean isSurface = design.surface().isPresent() && design.chip().isEmpty();
    surface = isSurface ? new EditableSurface(design, flat, from) : null;
    layout = surface == null ? Layout.of(design) : surface.layout();
  }

  /**
   * Lays a design out. A solid is laid {@code flat}, or else seen from a viewpoint.
   *
   * @throws org.cellulate.BadInputException if the design is too large for a layout
   */
  public static Scene of(Design<?> design, boolean flat, Viewpoint from) {
    return new Scene(design, flat, from);
  }

  /** Returns the design. */
  public Design<?> design() {
    return design;
  }

  /** Says what the checks are: {@code SURFACE}, {@code TILES} or the nodes of a {@code GRAPH}. */
  public String style() {
    return layout.kind().name();
  }

  /** Returns the left, top, right and bottom of a box round the shapes, with a margin. */
  public double[] box() {
    BoundingBox box = layout.bounds();
    double margin = design.chip().isPresent() ? 0.5 : spacing() / 10;
    box = design.chip().map(chip -> new BoundingBox(0, 0, chip.columns(), chip.rows())).orElse(box);
    return new double[] {
      box.left() - margin, box.top() - margin, box.right() + margin, box.bottom() + margin
    };
  }

  /** Returns the usual distance between neighbouring qubits. */
  public double spacing() {
    return layout.unit();
  }

  /** Gives each shape of the design to the pen of its group. */
  public void paint(Function<Group, Pen> pens) {
    if (surface != null) {
      Surface whole = design.surface().orElseThrow();
      paint(whole, IntStream.range(0, whole.sides()).toArray(), pens);
      return;
    }
    paintSeams(pens);
    Pen lattice = pens.apply(Group.LATTICE);
    Pen checks = pens.apply(Group.CHECKS);
    paint(Layer.X_CELLS, 0, Kind.X, pens.apply(Group.FACES));
    paint(Layer.Z_CELLS, 0, Kind.Z, pens.apply(Group.FACES));
    if (layout.kind() == Layout.Kind.GRAPH) {
      paint(Layer.X_LINKS, 0, Kind.X, lattice);
      paint(Layer.Z_LINKS, 0, Kind.Z, lattice);
      paint(Layer.Y_LINKS, 0, Kind.MIXED, lattice);
    } else {
      paint(Layer.X_LINKS, 0, Kind.UNSEEN, lattice);
      paint(Layer.Z_LINKS, 0, Kind.UNSEEN, pens.apply(Group.DUAL));
    }
    paint(Layer.QUBITS, 0, Kind.PLAIN, pens.apply(Group.QUBITS));
    paint(Layer.X_CHECKS, 0, Kind.X, checks);
    paint(Layer.Z_CHECKS, layout.shapes(Layer.X_CHECKS).count(), Kind.Z, checks);
    paint(Layer.MIXED_CHECKS, 0, Kind.MIXED, checks);
  }

  /**
   * Paints what is left of the design's surface once faces are punched out and edges opened or
   * closed. Nothing moves. Shapes have the numbers of the {@code edited} surface and its code, but
   * for a face that is gone, which keeps its own.
   *
   * @param sides what each side of the design's surface has become, or -1 if it is gone
   */
  public void paint(Surface edited, int[] sides, Function<Group, Pen> pens) {
    if (surface == null) {
      throw new BadInputException(design.name() + " is not drawn as a surface.");
    }
    paintSeams(pens);
    surface.paint(edited, sides, pens);
  }

  private void paint(Layer layer, int offset, Kind kind, Pen pen) {
    Shapes shapes = layout.shapes(layer);
    for (int shape = 0; shape < shapes.count(); shape++) {
      shapes.paint(shape, offset + shapes.owner(shape), kind, pen);
    }
  }

  /** No edit changes these, nor the horizon. */
  private void paintSeams(Function<Group, Pen> pens) {
    paint(Layer.HORIZON, -1, Kind.PLAIN, pens.apply(Group.LATTICE));
    Shapes arrows = layout.shapes(Layer.SEAM_ARROWS);
    Shapes labels = layout.shapes(Layer.SEAM_LABELS);
    Pen pen = pens.apply(Group.ARROWS);
    for (int seam = 0; seam < arrows.count(); seam++) {
      pen.point(labels.x(labels.end(seam) - 1), labels.y(labels.end(seam) - 1));
      arrows.paint(seam, seam / 2, Kind.SEAM, pen);
    }
  }

  /** Paints the parts and the checks of a chip's die, where that chip's scene has them. */
  public static void paint(DieMap die, Function<Group, Pen> pens) {
    for (DieTile tile : DieTile.all(die)) {
      Kind kind = tile.type() == Basis.X ? Kind.X : Kind.Z;
      trace(tile.outline(), pens.apply(Group.PIECES)).finish(0, kind, 1, tile.isMerged() ? 1 : 0);
      if (tile.isMerged()) {
        trace(tile.link(), pens.apply(Group.MERGES)).finish(0, kind, 1, 1);
      }
    }
    Pen pen = pens.apply(Group.PARTS);
    for (int number = 0; number < die.parts().size(); number++) {
      DieMap.Part part = die.parts().get(number);
      double[] at = part.place().stream().mapToDouble(Double::doubleValue).toArray();
      if (at.length == 2) {
        pen.point(at[0] - SPECK, at[1]);
        pen.point(at[0] + SPECK, at[1]);
      } else {
        for (double along : new double[] {CLEAR, 1 - CLEAR}) {
          pen.point(at[0] + along * (at[2] - at[0]), at[1] + along * (at[3] - at[1]));
        }
      }
      pen.finish(number, kindOf(part.role()), 1, 1);
    }
  }

  private static Pen trace(List<Point> points, Pen pen) {
    points.forEach(at -> pen.point(at.x(), at.y()));
    return pen;
  }

  private static Kind kindOf(DieMap.Role role) {
    return switch (role) {
      case DATA_QUBIT -> Kind.PLAIN;
      case MEASURE_QUBIT -> Kind.MEASURE;
      case UNUSED_QUBIT -> Kind.VACANT;
      case DEAD_QUBIT -> Kind.DEAD_QUBIT;
      case COUPLER, UNUSED_COUPLER -> Kind.COUPLER;
      case DEAD_COUPLER -> Kind.DEAD_COUPLER;
    };
  }
}
