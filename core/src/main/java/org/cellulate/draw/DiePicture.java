package org.cellulate.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.draw.layout.DieTile;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.svg.PageWidth;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DieMap;
import org.cellulate.memory.DieMap.Role;

/**
 * A picture of a die half way through a round: its dead parts, its merged checks and its lightest
 * logicals. Immutable.
 */
public final class DiePicture implements Figure {
  /** Pixels to a cell. */
  private static final double STEP = 40;

  private static final double MARGIN = 44;
  private static final double LEGEND_WIDTH = 170;
  private static final double LEGEND_HEIGHT = 240;
  private static final double LEGEND_FONT = 12;
  private static final double TITLE_FONT = 14;

  private final DamagedChip chip;
  private final DieMap die;

  private DiePicture(DamagedChip chip) {
    this.chip = chip;
    die = chip.map();
  }

  /** Returns the picture of a chip with dead parts. */
  public static DiePicture of(DamagedChip chip) {
    return new DiePicture(chip);
  }

  @Override
  public List<String> warnings() {
    return chip.loss().stream().toList();
  }

  private String title() {
    String left =
        chip.logicalQubits() == 0
            ? "no logical qubit"
            : "k = %s, dX = %s, dZ = %s"
                .formatted(chip.logicalQubits(), chip.distance(Basis.X), chip.distance(Basis.Z));
    return "%s with %s: %s".formatted(chip.design().name(), chip, left);
  }

  @Override
  public String toSvg(FigureStyle style) {
    DoubleSummaryStatistics xs =
        die.parts().stream().mapToDouble(part -> part.place().get(0)).summaryStatistics();
    DoubleSummaryStatistics ys =
        die.parts().stream().mapToDouble(part -> part.place().get(1)).summaryStatistics();
    double width = STEP * (xs.getMax() - xs.getMin()) + 2 * MARGIN;
    double height = STEP * (ys.getMax() - ys.getMin()) + 2 * MARGIN;
    String heading = style.title().orElseGet(this::title);
    // In a narrow figure the words grow, and the legend with them.
    double legend = style.hasLegend() ? LEGEND_WIDTH : 0;
    double legible = PageWidth.legibleWidth(style, LEGEND_FONT);
    double zoom = Math.max(1, width / Math.max(legible - legend, legible / 3));
    double whole =
        Math.max(width + zoom * legend, Math.min(legible, MARGIN + 7.5 * heading.length()));
    List<String> lines = Texts.wrap(heading, TITLE_FONT * zoom, whole);
    double top = MARGIN + lines.size() * (TITLE_FONT + 2) * zoom;
    Svg svg = new Svg();
    for (int i = 0; i < lines.size(); i++) {
      svg.text(MARGIN / 2, (i + 1) * (TITLE_FONT + 4) * zoom, TITLE_FONT * zoom, lines.get(i));
    }
    svg.group("transform", Svg.translation(MARGIN - STEP * xs.getMin(), top - STEP * ys.getMin()));
    for (int x = (int) Math.ceil(xs.getMin()); x < xs.getMax(); x++) {
      label(svg, STEP * x, STEP * ys.getMin() - 18, x);
    }
    for (int y = (int) Math.ceil(ys.getMin()); y < ys.getMax(); y++) {
      label(svg, STEP * xs.getMin() - 20, STEP * y, y);
    }
    addChecks(svg);
    addParts(svg);
    for (Basis type : Basis.values()) {
      PathData rings = new PathData();
      for (int qubit : chip.witness(type)) {
        List<Double> at = die.parts().get(qubit).place();
        rings.circle(STEP * at.get(0), STEP * at.get(1), type == Basis.X ? 7 : 9.5);
      }
      svg.path(rings, ring(type));
    }
    svg.end();
    if (style.hasLegend()) {
      addLegend(
          svg.group("transform", Svg.translation(width, top) + " scale(" + Svg.number(zoom) + ")"));
      svg.end();
    }
    double below = Math.max(height - MARGIN - 16, style.hasLegend() ? zoom * LEGEND_HEIGHT : 0);
    return svg.document(heading, whole, top + below, style);
  }

  private static void label(Svg svg, double x, double y, int number) {
    svg.text(x, y, 10, Integer.toString(number), "text-anchor", "middle", "fill", Palette.GREY);
  }

  /** Gauge pieces are strong, and a dashed line leads from each to its stabilizer's middle. */
  private void addChecks(Svg svg) {
    List<DieTile> all = DieTile.all(die);
    for (boolean merged : new boolean[] {false, true}) {
      for (Basis type : Basis.values()) {
        PathData tiles = new PathData();
        PathData links = new PathData();
        for (DieTile tile : all) {
          if (tile.type() == type && tile.isMerged() == merged) {
            trace(tile.outline(), tiles).close();
            trace(tile.link(), links);
          }
        }
        svg.path(tiles, "fill", fill(type, merged));
        svg.path(links, "stroke", colour(type), "stroke-width", 1.5, "stroke-dasharray", "3 2");
      }
    }
  }

  private static PathData trace(List<Point> points, PathData path) {
    points.stream().limit(1).forEach(at -> path.move(STEP * at.x(), STEP * at.y()));
    points.stream().skip(1).forEach(at -> path.line(STEP * at.x(), STEP * at.y()));
    return path;
  }

  private void addParts(Svg svg) {
    svg.path(marks(Role.COUPLER), "stroke", Palette.GREY, "stroke-width", 0.5);
    svg.path(marks(Role.DEAD_COUPLER), deadStroke());
    svg.path(marks(Role.DATA_QUBIT), "fill", Palette.GREY);
    svg.path(marks(Role.UNUSED_QUBIT), "fill", Palette.FAINT);
    svg.path(marks(Role.MEASURE_QUBIT), "fill", Palette.WHITE, "stroke", Palette.GREY);
    svg.path(marks(Role.DEAD_QUBIT), deadStroke());
  }

  private PathData marks(Role role) {
    PathData path = new PathData();
    for (DieMap.Part part : die.parts()) {
      if (part.role() == role) {
        double[] at = part.place().stream().mapToDouble(each -> STEP * each).toArray();
        switch (role) {
          case COUPLER, DEAD_COUPLER -> path.move(at[0], at[1]).line(at[2], at[3]);
          case DEAD_QUBIT -> cross(path, at[0], at[1]);
          default -> path.circle(at[0], at[1], 3);
        }
      }
    }
    return path;
  }

  private static void addLegend(Svg svg) {
    svg.path(new PathData().circle(0, 0, 3), "fill", Palette.GREY);
    svg.path(new PathData().circle(0, 20, 3), "fill", Palette.WHITE, "stroke", Palette.GREY);
    svg.path(new PathData().circle(0, 40, 3), "fill", Palette.FAINT);
    svg.path(cross(new PathData(), 0, 60).move(-6, 86).line(6, 74), deadStroke());
    List<String> names =
        new ArrayList<>(
            List.of("data qubit", "measure qubit", "unused qubit", "dead qubit", "dead coupler"));
    for (Basis type : Basis.values()) {
      for (boolean merged : new boolean[] {false, true}) {
        svg.path(new PathData().polygon(0, 20 * names.size(), 8, 4, 0), "fill", fill(type, merged));
        names.add(merged ? "merged " + type + " checks" : type + " check");
      }
      svg.path(new PathData().circle(0, 20 * names.size(), 7), ring(type));
      names.add("lightest logical " + type);
    }
    for (int i = 0; i < names.size(); i++) {
      svg.text(16, 20 * i, LEGEND_FONT, names.get(i));
    }
  }

  private static PathData cross(PathData path, double x, double y) {
    return path.move(x - 5, y - 5).line(x + 5, y + 5).move(x - 5, y + 5).line(x + 5, y - 5);
  }

  private static Object[] deadStroke() {
    return new Object[] {"stroke", Palette.INK, "stroke-width", 3.5, "stroke-linecap", "round"};
  }

  private static Object[] ring(Basis type) {
    return new Object[] {"fill", "none", "stroke", colour(type), "stroke-width", 2.5};
  }

  private static String fill(Basis type, boolean merged) {
    return Palette.tint(colour(type), merged ? 0.6 : 0.16);
  }

  private static String colour(Basis type) {
    return type == Basis.X ? Palette.VERMILION : Palette.BLUE;
  }
}
