package org.cellulate.draw.chart;

import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;

/** The frame of one panel, with its ticks and grid. */
record Axes(Scale x, Scale y) {
  /** Draws the frame, and the numbers on those of its sides that have no neighbour. */
  void draw(Svg svg, boolean numbersBelow, boolean numbersBeside) {
    double left = x.from;
    double right = x.to;
    double top = y.to;
    double bottom = y.from;
    PathData grid = new PathData();
    PathData frame =
        new PathData()
            .move(left, top)
            .line(right, top)
            .line(right, bottom)
            .line(left, bottom)
            .close();
    for (Scale.Tick tick : x.ticks()) {
      double at = x.position(tick.value());
      frame.move(at, bottom).line(at, bottom - (tick.label().isEmpty() ? 3 : 6));
      if (!tick.label().isEmpty()) {
        grid.move(at, top).line(at, bottom);
        if (numbersBelow) {
          drawNumber(svg, at, bottom + 15, tick, "middle");
        }
      }
    }
    for (Scale.Tick tick : y.ticks()) {
      double at = y.position(tick.value());
      frame.move(left, at).line(left + (tick.label().isEmpty() ? 3 : 6), at);
      if (!tick.label().isEmpty()) {
        grid.move(left, at).line(right, at);
        if (numbersBeside) {
          drawNumber(svg, left - 7, at, tick, "end");
        }
      }
    }
    svg.path(grid, "stroke", Palette.FAINT, "stroke-width", 0.7);
    svg.path(frame, "fill", "none", "stroke", Palette.INK);
  }

  private static void drawNumber(Svg svg, double x, double y, Scale.Tick tick, String anchor) {
    if (tick.exponent().isEmpty()) {
      svg.text(x, y, Chart.FONT, tick.label(), "text-anchor", anchor);
    } else {
      svg.power(x, y, Chart.FONT, tick.label(), tick.exponent(), "text-anchor", anchor);
    }
  }
}
