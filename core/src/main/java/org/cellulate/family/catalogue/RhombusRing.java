package org.cellulate.family.catalogue;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Numbering;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Six rhombi round a vertex, each the mirror image of the next: a surface of genus 2. */
final class RhombusRing {
  private static final int RHOMBI = 6;

  private RhombusRing() {}

  /** Each rhombus is ABCD from the centre. Mirror images share AB and CD, or BC and DA. */
  static Design<CssCode> build(Arguments arguments) {
    Surface.Builder surface = Surface.builder();
    Numbering edges = new Numbering(2 * RHOMBI);
    double[] points = new double[8 * RHOMBI];
    for (int i = 0; i < RHOMBI; i++) {
      int rayB = (i + 1 - i % 2) % RHOMBI;
      int rayD = (i + i % 2) % RHOMBI;
      surface.addFace(
          edges.of(2 * rayB), edges.of(2 * rayD + 1), edges.of(2 * rayB + 1), edges.of(2 * rayD));
      for (int axis = 0; axis < 2; axis++) {
        double b = Math.cos(Math.PI * (rayB / 3.0 - axis / 2.0));
        double d = Math.cos(Math.PI * (rayD / 3.0 - axis / 2.0));
        points[8 * i + 2 + axis] = b;
        points[8 * i + 4 + axis] = b + d;
        points[8 * i + 6 + axis] = d;
      }
    }
    return Design.of(arguments.name(), surface.build())
        .withGeometry(() -> Geometry.of(Geometry.Space.PLANE, points));
  }
}
