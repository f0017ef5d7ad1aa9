package org.cellulate.draw.svg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.draw.FigureStyle;
import org.cellulate.internal.support.AtomicFile;

/** Saves a picture as SVG, PNG or PDF, as the file's extension says. */
public final class ImageFile {
  private ImageFile() {}

  /** Refuses a file that is of another kind or cannot be written, before any long work. */
  public static void requireWritable(Path file) {
    if (Stream.of(".svg", ".png", ".pdf").noneMatch(kind -> hasExtension(file, kind))) {
      throw new BadInputException(
          "cannot write " + file + ": a picture's name must end in .svg, .png or .pdf.");
    }
    AtomicFile.requireWritable(file);
  }

  /** Writes an {@link Svg#document} atomically. */
  public static void write(Path file, String svg, FigureStyle style, Progress progress) {
    requireWritable(file);
    if (hasExtension(file, ".png")) {
      AtomicFile.write(file, out -> Png.write(svg, PageWidth.of(style), progress, out));
    } else if (hasExtension(file, ".pdf")) {
      AtomicFile.write(file, out -> Pdf.write(svg, out));
    } else {
      AtomicFile.writeText(file, out -> out.write(svg));
    }
  }

  /** Renders an {@link Svg#document} in memory. */
  public static byte[] png(String svg) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Png.write(svg, Optional.empty(), Progress.NONE, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
