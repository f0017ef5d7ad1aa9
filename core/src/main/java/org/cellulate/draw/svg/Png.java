package org.cellulate.draw.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cellulate.BadInputException;

/** Renders SVG with JSVG. Only this class needs Java's graphics and fonts. */
final class Png {
  /** Pixels for each unit of the SVG: about 300 to the inch across a page. */
  private static final double SCALE = 3;

  private static final double MAX_PIXELS = 25e6;

  private Png() {}

  static void write(String svg, OutputStream out) throws IOException {
    // A stale DISPLAY must not matter, since no window is ever opened.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(render(svg), "png", stream);
    } catch (LinkageError | InternalError e) {
      throw new BadInputException(
          "this Java cannot draw a PNG, for lack of graphics libraries or fonts. Write a .svg, or install fontconfig and a font.",
          e);
    }
  }

  private static BufferedImage render(String svg) {
    DocumentLimits limits =
        new DocumentLimits(
            DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
            DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
            Integer.MAX_VALUE);
    SVGDocument document =
        Objects.requireNonNull(
            new SVGLoader()
                .load(
                    new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                    null,
                    LoaderContext.builder().documentLimits(limits).build()));
    double width = document.size().getWidth();
    double height = document.size().getHeight();
    double scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (width * height)));
    BufferedImage image =
        new BufferedImage(
            (int) (width * scale), (int) (height * scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    document.render(null, graphics);
    graphics.dispose();
    return image;
  }
}
