package org.cellulate.family.catalogue;

import java.util.function.IntBinaryOperator;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Numbering;
import org.cellulate.surface.Surface;

/** The self-dual embedding of the complete graph on s vertices, whose rate tends to 1. */
final class CompleteGraph {
  private CompleteGraph() {}

  /** Face v has a block of steps +a, +(a+1), -a, -(a+1) from vertex v for each odd a. */
  static Design<CssCode> build(Arguments arguments) {
    int size = arguments.number(0);
    if (size % 4 != 1) {
      throw arguments.refuse("s must be one more than a multiple of 4");
    }
    int steps = (size - 1) / 2;
    arguments.requireQubits((double) size * steps);
    Numbering edges = new Numbering(size * steps);
    IntBinaryOperator edge = (from, step) -> edges.of(from % size * steps + step - 1);
    Surface.Builder surface = Surface.builder();
    for (int v = 0; v < size; v++) {
      for (int a = 1; a < steps; a += 2) {
        surface.addSide(edge.applyAsInt(v, a), false);
        surface.addSide(edge.applyAsInt(v + a, a + 1), false);
        surface.addSide(edge.applyAsInt(v + a + 1, a), true);
        surface.addSide(edge.applyAsInt(v, a + 1), true);
      }
      surface.endFace();
    }
    return Design.of(arguments.name(), surface.build());
  }
}
