package org.cellulate.draw.picture;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;

/** Marks glued sides: both of a pair have the same colour and letter, and their arrows match. */
final class SeamMarks {
  /** The length of a run on the page beyond which its arrow and letter grow no further. */
  private static final double LARGEST_SIZE = 45;

  private SeamMarks() {}

  /** A {@code wide} band shows on both sides of an operator that runs along it. */
  static void drawBands(Canvas canvas, boolean wide) {
    for (int i = 0; i < PictureStyle.SEAMS.size(); i++) {
      int colour = i;
      PictureStyle.Stroke band =
          new PictureStyle.Stroke(Palette.tint(PictureStyle.SEAMS.get(i), 0.55), wide ? 30 : 9);
      canvas.stroke(Layer.SEAMS, pair -> pair % PictureStyle.SEAMS.size() == colour, band, 24);
    }
  }

  /** Dots the ends of the runs, which colours alone no longer show once they repeat. */
  private static void drawEnds(Canvas canvas, Legend legend) {
    legend.addDot("end of a side", Palette.INK);
    Shapes seams = canvas.layout.shapes(Layer.SEAMS);
    PathData dots = new PathData();
    for (int seam = 0; seam < seams.count(); seam++) {
      for (int end : new int[] {seams.start(seam), seams.end(seam) - 1}) {
        Point at = canvas.at(seams, end);
        dots.circle(at.x(), at.y(), 0.055 * canvas.size(seams, seam));
      }
    }
    canvas.svg.path(dots, "class", "seam-ends", "fill", Palette.INK);
  }

  static void drawArrows(
      Canvas canvas, Legend legend, Supplier<FreeSpace> space, boolean labelled) {
    Shapes arrows = canvas.layout.shapes(Layer.SEAM_ARROWS);
    Shapes labels = canvas.layout.shapes(Layer.SEAM_LABELS);
    if (arrows.count() == 0) {
      return;
    }
    legend.addSeam("glued sides");
    Shapes seams = canvas.layout.shapes(Layer.SEAMS);
    boolean someLong =
        IntStream.range(0, seams.count()).anyMatch(seam -> arrows.room(seam) > seams.room(seam));
    if (someLong && arrows.count() > 2 * PictureStyle.SEAMS.size()) {
      drawEnds(canvas, legend);
    }
    canvas.svg.group("class", "seam-marks", "text-anchor", "middle", "font-weight", "bold");
    for (int seam = 0; seam < arrows.count(); seam++) {
      int pair = arrows.owner(seam);
      double size =
          Math.min(canvas.length(arrows.room(seam)), LARGEST_SIZE * Canvas.zoom(canvas.width()));
      // A numbered qubit leaves less of its edge for the arrow.
      double head =
          labelled ? Math.min(0.17 * size, 0.1 * canvas.length(seams.room(seam))) : 0.17 * size;
      Point at = canvas.at(arrows, 2 * seam);
      Point aim = canvas.at(arrows, 2 * seam + 1).minus(at);
      canvas.svg.path(
          PictureStyle.arrowhead(new PathData(), at, aim, head),
          "fill",
          PictureStyle.SEAMS.get(pair % PictureStyle.SEAMS.size()),
          "stroke",
          Palette.WHITE,
          "stroke-width",
          0.02 * size);
      String name = letters(pair);
      double font = 0.32 * size;
      Point out = canvas.at(labels, 2 * seam + 1).minus(at).withLength(1);
      Point place = space.get().place(name, font, at, out, 0.65 * font);
      canvas.svg.text(place.x(), place.y(), font, name);
    }
    canvas.svg.end();
  }

  /** Counts A to Z, then AA, AB and so on. */
  static String letters(int number) {
    return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
  }
}
