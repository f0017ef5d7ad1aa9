package org.cellulate.draw.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.internal.support.Workers;

/** Renders SVG with JSVG. Only this class needs Java's graphics and fonts. */
final class Png {
  /** Pixels for each unit of the SVG: about 300 to the inch across a page. */
  private static final double SCALE = 3;

  private static final double MAX_PIXELS = 25e6;

  /** A large picture is rendered in bands, between which it can tell of its progress or stop. */
  private static final int MOST_BANDS = 8;

  private static final int TEXT_FOR_A_BAND = 2_000_000;

  private Png() {}

  static void write(String svg, Optional<PageWidth> width, Progress progress, OutputStream out)
      throws IOException {
    // A stale DISPLAY must not matter, since no window is ever opened.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(render(svg, width, progress), "png", stream);
    } catch (LinkageError | InternalError e) {
      throw new BadInputException(
          "this Java cannot draw a PNG, for lack of graphics libraries or fonts. Write a .svg, or install fontconfig and a font.",
          e);
    }
  }

  private static BufferedImage render(String svg, Optional<PageWidth> asked, Progress progress) {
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
    double width = document.viewBox().getWidth();
    double height = document.viewBox().getHeight();
    double wanted = asked.map(PageWidth::dots).orElse(SCALE * width);
    double across = Math.min(wanted, Math.sqrt(MAX_PIXELS * width / height));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(across), (int) (across * height / width), BufferedImage.TYPE_INT_RGB);
    int bands = Math.min(MOST_BANDS, 1 + svg.length() / TEXT_FOR_A_BAND);
    for (int band = 0; band < bands; band++) {
      Workers.checkInterrupt();
      progress.report("pixels", band, bands);
      renderRows(
          document,
          image,
          image.getHeight() * band / bands,
          image.getHeight() * (band + 1) / bands);
    }
    return image;
  }

  private static void renderRows(SVGDocument document, BufferedImage image, int from, int to) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.clipRect(0, from, image.getWidth(), to - from);
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, from, image.getWidth(), to - from);
    document.render(null, graphics, new ViewBox(0, 0, image.getWidth(), image.getHeight()));
    graphics.dispose();
  }
}
