package org.cellulate.draw.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.cellulate.draw.layout.BoundingBox;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;

/** A layout scaled to the page. Shapes that look alike are gathered into a few long paths. */
final class Canvas {
  /** Adds a mark at a point on the page where edges are {@code size} long. */
  @FunctionalInterface
  interface Marker {
    void add(PathData path, Point at, double size);
  }

  /** The length of an edge on the page beyond which its marks grow no further. */
  private static final double LARGEST_SIZE = 64;

  private static final double LONGEST_SIDE = 8000;
  private static final double WIDEST_UNZOOMED = 800;

  /** With more seams than this, edges are drawn longer to make room for the letters. */
  private static final int MANY_SEAMS = 32;

  /** Some XML readers refuse very long attributes. */
  private static final int LONGEST_PATH = 100_000;

  final Svg svg;
  final Layout layout;
  private final BoundingBox box;
  private final double scale;
  private final double border;

  /** The least opacity of a mark, as of one behind a solid. */
  private final double hiddenOpacity;

  /** Sizes are rounded to steps from this one, so that an even lattice keeps its own. */
  private final double usualSize;

  Canvas(Svg svg, Layout layout, int copies, boolean labelled) {
    this(svg, layout, layout.bounds(), copies, labelled);
  }

  /** Shows a given box, so that several layouts can share one frame. */
  Canvas(Svg svg, Layout layout, BoundingBox box, int copies, boolean labelled) {
    this.svg = svg;
    this.layout = layout;
    this.box = box;
    double unit = layout.unit();
    // Where edges shrink, as towards the rim of the Poincaré disc, the small ones need labels too.
    double small = Math.max(unit / 3, Math.min(unit, 1.4 * layout.smallUnit()));
    int seams = layout.shapes(Layer.SEAMS).count();
    double extent = Math.max(unit, Math.max(box.width(), box.height()));
    double fitting = Math.min((copies > 1 ? 280 : 540) / extent, (copies > 1 ? 150 : 220) / unit);
    double legible =
        labelled ? 56 / small : (copies > 1 ? 14 : 18) * (seams > MANY_SEAMS ? 1.8 : 1) / unit;
    scale = Math.min(Math.max(fitting, legible), LONGEST_SIDE / extent);
    usualSize = Math.min(unit * scale, LARGEST_SIZE);
    border = (seams > 0 ? 34 : 22) * zoom(extent * scale);
    hiddenOpacity = 0.22;
  }

  private Canvas(Canvas other, double hiddenOpacity) {
    svg = other.svg;
    layout = other.layout;
    box = other.box;
    scale = other.scale;
    border = other.border;
    usualSize = other.usualSize;
    this.hiddenOpacity = hiddenOpacity;
  }

  /** Returns this canvas for marks that must stay plain even behind a solid. */
  Canvas showingThrough() {
    return new Canvas(this, 0.6);
  }

  /** A wide picture is viewed whole at first, so its text must grow by this much. */
  static double zoom(double width) {
    return Math.max(1, width / WIDEST_UNZOOMED);
  }

  /** Returns a length of the layout on the page. */
  double length(double length) {
    return length * scale;
  }

  double width() {
    return box.width() * scale + 2 * border;
  }

  double height() {
    return box.height() * scale + 2 * border;
  }

  /** Returns where a point lies on the page. */
  Point at(Shapes shapes, int point) {
    return new Point(
        (shapes.x(point) - box.left()) * scale + border,
        (shapes.y(point) - box.top()) * scale + border);
  }

  /** Returns how long edges are on the page near a shape. */
  double size(Shapes shapes, int shape) {
    double size = Math.max(1, Math.min(shapes.room(shape) * scale, LARGEST_SIZE));
    return usualSize * Math.pow(1.25, Math.rint(Math.log(size / usualSize) / Math.log(1.25)));
  }

  private PathData trace(PathData path, Shapes shapes, int shape) {
    for (int point = shapes.start(shape); point < shapes.end(shape); point++) {
      Point at = at(shapes, point);
      if (point == shapes.start(shape)) {
        path.move(at.x(), at.y());
      } else {
        path.line(at.x(), at.y());
      }
    }
    return path;
  }

  /** Draws the lines of a layer whose owners pass the test. */
  void stroke(Layer layer, IntPredicate owners, PictureStyle.Stroke stroke) {
    stroke(layer, owners, stroke, 0);
  }

  /** Draws lines as if edges were at least {@code leastSize} long, so that they stand out. */
  void stroke(Layer layer, IntPredicate owners, PictureStyle.Stroke stroke, double leastSize) {
    Shapes shapes = layout.shapes(layer);
    gather(
        layer,
        owners,
        "none",
        size -> stroke.attributes(Math.max(size, leastSize)),
        (path, shape) -> trace(path, shapes, shape));
  }

  /** Draws the points of a layer, each with an outline. */
  void mark(
      Layer layer, IntPredicate owners, Marker marker, String fill, PictureStyle.Stroke outline) {
    Shapes shapes = layout.shapes(layer);
    gather(
        layer,
        owners,
        fill,
        outline::attributes,
        (path, shape) -> marker.add(path, at(shapes, shapes.start(shape)), size(shapes, shape)));
  }

  /** Fills the outlines of a layer in order, the better lit the paler. */
  void fill(Layer layer, String colour, boolean outlined) {
    Shapes shapes = layout.shapes(layer);
    svg.group("class", className(layer), "fill", colour);
    for (int shape = 0; shape < shapes.count(); shape++) {
      PathData outline = trace(new PathData(), shapes, shape).close();
      if (outlined) {
        svg.path(
            outline,
            "stroke",
            PictureStyle.EDGE.colour(),
            "stroke-width",
            PictureStyle.EDGE.width() * size(shapes, shape) / 100);
      } else if (shapes.light(shape) < 1) {
        String shade = Palette.tint(Palette.Z, 0.46 - 0.34 * shapes.light(shape));
        svg.path(outline, "fill", shade, "stroke", shade, "stroke-width", 0.3);
      } else {
        svg.path(outline);
      }
    }
    svg.end();
  }

  private void gather(
      Layer layer,
      IntPredicate owners,
      String fill,
      Function<Double, Object[]> style,
      BiConsumer<PathData, Integer> adder) {
    Shapes shapes = layout.shapes(layer);
    Map<Double, Map<Double, List<PathData>>> byLightAndSize = new TreeMap<>();
    for (int shape = 0; shape < shapes.count(); shape++) {
      if (owners.test(shapes.owner(shape))) {
        List<PathData> paths =
            byLightAndSize
                .computeIfAbsent(shapes.light(shape), light -> new TreeMap<>())
                .computeIfAbsent(size(shapes, shape), size -> new ArrayList<>());
        if (paths.isEmpty() || paths.get(paths.size() - 1).length() > LONGEST_PATH) {
          paths.add(new PathData());
        }
        adder.accept(paths.get(paths.size() - 1), shape);
      }
    }
    byLightAndSize.forEach(
        (light, bySize) -> {
          svg.group(
              "class", className(layer), "fill", fill, "opacity", Math.max(light, hiddenOpacity));
          bySize.forEach((size, paths) -> paths.forEach(path -> svg.path(path, style.apply(size))));
          svg.end();
        });
  }

  private static String className(Layer layer) {
    return layer.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
