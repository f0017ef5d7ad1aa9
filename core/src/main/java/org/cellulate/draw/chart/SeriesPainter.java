package org.cellulate.draw.chart;

import java.util.List;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;

/** Draws one series. Markers differ as well as colours, so a chart survives printing in grey. */
final class SeriesPainter {
  private static final double RADIUS = 3.6;

  /** With seven colours, six markers make 42 different series. */
  private static final int MARKERS = 6;

  private final Svg svg;
  private final Series series;
  private final String colour;

  SeriesPainter(Svg svg, Series series) {
    this.svg = svg;
    this.series = series;
    colour =
        series.colour < 0 ? Palette.GREY : Palette.LINES.get(series.colour % Palette.LINES.size());
  }

  private List<Series.Datum> shown(Scale x, Scale y) {
    return series.data.stream()
        .filter(datum -> x.axis.canShow(datum.x()) && y.axis.canShow(datum.y()))
        .toList();
  }

  private List<Series.Datum> measured(Scale x, Scale y) {
    return shown(x, y).stream().filter(datum -> !datum.isLimit()).toList();
  }

  private boolean hasBand(List<Series.Datum> measured) {
    return series.style != Series.Style.MARKERS && measured.size() > 1;
  }

  void drawBand(Scale x, Scale y) {
    List<Series.Datum> measured = measured(x, y);
    if (hasBand(measured) && measured.stream().anyMatch(datum -> datum.low() < datum.high())) {
      PathData band = new PathData();
      measured.forEach(datum -> band.line(x.position(datum.x()), y.position(datum.high())));
      for (int i = measured.size() - 1; i >= 0; i--) {
        band.line(x.position(measured.get(i).x()), y.position(measured.get(i).low()));
      }
      svg.path(band.close(), "class", "band", "fill", colour, "fill-opacity", 0.2);
    }
  }

  void drawData(Scale x, Scale y) {
    List<Series.Datum> measured = measured(x, y);
    PathData line = new PathData();
    PathData bars = new PathData();
    PathData markers = new PathData();
    PathData hollow = new PathData();
    svg.group("class", "series", "fill", "none", "stroke", colour, "stroke-width", 1.4);
    for (Series.Datum datum : shown(x, y)) {
      double across = x.position(datum.x());
      double down = y.position(datum.y());
      if (datum.isLimit()) {
        svg.path(limitArrow(across, down), "class", "limit");
        continue;
      }
      line.line(across, down);
      if (!hasBand(measured) && datum.low() < datum.high()) {
        bars.move(across, y.position(datum.low())).line(across, y.position(datum.high()));
      }
      if (datum.isRange()) {
        if (datum.farX() != datum.x()) {
          rangeBar(bars, across, x.position(datum.farX()), down);
        }
        addMarker(hollow, across, down);
      } else if (series.hasMarkers() || measured.size() == 1) {
        addMarker(series.isHollow() ? hollow : markers, across, down);
      }
    }
    drawLine(line);
    svg.path(bars)
        .path(markers, "fill", colour, "stroke", "none")
        .path(hollow, "fill", Palette.WHITE)
        .end();
  }

  void drawKey(double across, double down) {
    svg.group("stroke", colour, "stroke-width", 1.4);
    drawLine(new PathData().move(across - 13, down).line(across + 13, down));
    if (series.isHollow()) {
      svg.path(addMarker(new PathData(), across, down), "fill", Palette.WHITE);
    } else if (series.hasMarkers()) {
      svg.path(addMarker(new PathData(), across, down), "fill", colour, "stroke", "none");
    }
    svg.end();
  }

  private void drawLine(PathData line) {
    if (series.style != Series.Style.MARKERS) {
      svg.path(line, "stroke-dasharray", series.isDashed() ? "6 4" : "none");
    }
  }

  private PathData addMarker(PathData path, double across, double down) {
    return switch (series.colour % MARKERS) {
      case 1 -> path.polygon(across, down, 1.3 * RADIUS, 4, Math.PI / 4);
      case 2 -> path.polygon(across, down, 1.4 * RADIUS, 3, -Math.PI / 2);
      case 3 -> path.polygon(across, down, 1.3 * RADIUS, 4, 0);
      case 4 -> path.polygon(across, down, 1.2 * RADIUS, 5, -Math.PI / 2);
      case 5 -> path.polygon(across, down, 1.4 * RADIUS, 3, 0);
      default -> path.circle(across, down, RADIUS);
    };
  }

  static PathData rangeBar(PathData path, double from, double to, double down) {
    return path.move(from, down).line(to, down).move(to, down - RADIUS).line(to, down + RADIUS);
  }

  static PathData limitArrow(double across, double down) {
    PathData arrow = new PathData().move(across - 4, down).line(across + 4, down);
    arrow.move(across, down).line(across, down + 11);
    return arrow.move(across - 3, down + 7).line(across, down + 11).line(across + 3, down + 7);
  }
}
