package org.cellulate.draw;

/** How far, in radians, a solid is turned about its upright axis and tipped from the usual view. */
public record Viewpoint(double turn, double tilt) {
  /** A little from above and to one side. */
  public static final Viewpoint USUAL = new Viewpoint(0, 0);
}
