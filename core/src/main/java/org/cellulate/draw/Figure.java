package org.cellulate.draw;

import java.nio.file.Path;
import java.util.List;
import org.cellulate.Progress;
import org.cellulate.draw.svg.ImageFile;

/** A picture or a plot. The same figure always gives the same SVG. */
public interface Figure {
  /** Returns a whole SVG document. Names in it are escaped, and never become markup. */
  String toSvg(FigureStyle style);

  /** Returns the SVG in the {@link FigureStyle#usual} style. */
  default String toSvg() {
    return toSvg(FigureStyle.usual());
  }

  /** Returns what the figure leaves out or cannot tell apart. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Returns a PNG file's bytes, at about 300 pixels to the inch across a page.
   *
   * @throws org.cellulate.BadInputException if this Java lacks graphics libraries or fonts
   */
  default byte[] toPng() {
    return ImageFile.png(toSvg());
  }

  /**
   * Writes a file atomically, as the {@code .svg}, {@code .png} or {@code .pdf} that it ends in.
   */
  default void write(Path file) {
    write(file, FigureStyle.usual());
  }

  /** Writes a file in a style. */
  default void write(Path file, FigureStyle style) {
    write(file, style, Progress.NONE);
  }

  /** Writes a file in a style, and tells how far a large PNG has come. */
  default void write(Path file, FigureStyle style, Progress progress) {
    requireWritable(file);
    ImageFile.write(file, toSvg(style), style, progress);
  }

  /** Refuses a file that {@link #write} would refuse, so that no long work is done for nothing. */
  static void requireWritable(Path file) {
    ImageFile.requireWritable(file);
  }
}
