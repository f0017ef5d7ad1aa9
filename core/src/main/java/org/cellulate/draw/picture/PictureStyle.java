package org.cellulate.draw.picture;

import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;

/** The colours and line styles that pictures and their legends share. */
final class PictureStyle {
  /** A line whose width, and dashes if any, are in hundredths of the length of an edge. */
  record Stroke(String colour, double width, double dash, double gap) {
    Stroke(String colour, double width) {
      this(colour, width, 0, 0);
    }

    /** Returns the SVG attributes where edges are {@code size} long. */
    Object[] attributes(double size) {
      String dashes =
          dash == 0 ? "none" : Svg.number(dash * size / 100) + " " + Svg.number(gap * size / 100);
      return new Object[] {
        "stroke",
        colour,
        "stroke-width",
        width * size / 100,
        "stroke-dasharray",
        dashes,
        "stroke-linecap",
        dash == 0 ? "round" : "butt"
      };
    }
  }

  static final String X = Palette.X;
  static final String Y = Palette.Y;
  static final String Z = Palette.Z;
  static final String VERTEX = Palette.tint(X, 0.7);
  static final String Z_PALE = Palette.tint(Z, 0.6);
  static final String X_TILE = Palette.tint(X, 0.36);
  static final String Y_TILE = Palette.tint(Palette.GREEN, 0.4);
  static final String Z_TILE = Palette.tint(Z, 0.33);
  static final String FACE = Palette.tint(Z, 0.14);

  static final Stroke EDGE = new Stroke(Palette.GREY, 2.2);
  static final Stroke CLOSED = new Stroke(Palette.INK, 5.5);
  static final Stroke OPEN = new Stroke(Palette.INK, 5, 15, 10);
  static final Stroke DUAL = new Stroke(Z, 2.6, 5, 4);
  static final Stroke HORIZON = new Stroke(Palette.GREY, 1.5);
  static final List<String> SEAMS = List.of(Palette.GREEN, Palette.PURPLE, Palette.GREY);

  private PictureStyle() {}

  static String colour(Basis basis) {
    return basis == Basis.X ? X : Z;
  }

  /** Links differ in their dashes too, for print in grey. */
  static Stroke link(char letter, double strength) {
    return switch (letter) {
      case 'X' -> new Stroke(Palette.tint(X, strength), 2.2);
      case 'Y' -> new Stroke(Palette.tint(Y, strength), 2.8, 3, 3);
      default -> new Stroke(Palette.tint(Z, strength), 2.2, 10, 4);
    };
  }

  static PathData square(PathData path, double x, double y, double radius) {
    return path.polygon(x, y, radius, 4, Math.PI / 4);
  }

  static PathData diamond(PathData path, double x, double y, double radius) {
    return path.polygon(x, y, radius, 4, 0);
  }

  static PathData arrowhead(PathData path, Point at, Point aim, double size) {
    Point ahead = aim.withLength(size);
    Point left = at.minus(ahead).plus(ahead.turned().times(0.8));
    Point right = at.minus(ahead).minus(ahead.turned().times(0.8));
    path.move(at.x() + ahead.x(), at.y() + ahead.y()).line(left.x(), left.y());
    return path.line(at.x() - ahead.x() / 2, at.y() - ahead.y() / 2)
        .line(right.x(), right.y())
        .close();
  }
}
