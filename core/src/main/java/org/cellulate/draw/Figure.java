package org.cellulate.draw;

import java.nio.file.Path;
import org.cellulate.draw.svg.ImageFile;

/** A picture or a plot. The same figure always gives the same SVG. */
public interface Figure {
  /** Returns a whole SVG document. Names in it are escaped, and never become markup. */
  String toSvg();

  /**
   * Returns a PNG file's bytes, at about 300 pixels to the inch across a page.
   *
   * @throws org.cellulate.BadInputException if this Java lacks graphics libraries or fonts
   */
  default byte[] toPng() {
    return ImageFile.png(toSvg());
  }

  /** Writes a file atomically, as the {@code .svg} or {@code .png} that its name ends in. */
  default void write(Path file) {
    requireWritable(file);
    ImageFile.write(file, toSvg());
  }

  /** Refuses a file that {@link #write} would refuse, so that no long work is done for nothing. */
  static void requireWritable(Path file) {
    ImageFile.requireWritable(file);
  }
}
