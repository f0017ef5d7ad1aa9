package org.cellulate.draw.svg;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Paints single shapes and texts on a PDF page, from their SVG attributes. */
final class PdfPainter {
  private static final Pattern STEP = Pattern.compile("([MLZa])([^MLZa]*)");

  /** How far along its tangent a control point lies, for a quarter of a unit circle. */
  private static final float QUARTER = 0.5523f;

  /** The one font is made bold by an outline, and italic by a slant. */
  private static final float BOLD_OUTLINE = 0.035f;

  private static final float SLANT = 0.21f;

  private final PDPageContentStream page;
  private final PDType0Font font;
  private final Map<List<Float>, PDExtendedGraphicsState> opacities = new HashMap<>();

  PdfPainter(PDPageContentStream page, PDType0Font font) {
    this.page = page;
    this.font = font;
  }

  void rectangle(Map<String, String> attributes) throws IOException {
    prepare(attributes);
    addRectangle(attributes);
    paint(attributes);
  }

  void addRectangle(Map<String, String> box) throws IOException {
    page.addRect(
        number(box, "x", 0),
        number(box, "y", 0),
        number(box, "width", 0),
        number(box, "height", 0));
  }

  void path(Map<String, String> attributes) throws IOException {
    prepare(attributes);
    float x = 0;
    float y = 0;
    for (Matcher step = STEP.matcher(attributes.getOrDefault("d", "")); step.find(); ) {
      char command = step.group(1).charAt(0);
      String[] words = step.group(2).split(" ", -1);
      if (command == 'Z') {
        page.closePath();
      } else if (command == 'a') {
        float across = Float.parseFloat(words[5]);
        halfCircle(x + across / 2, y, across / 2);
        x += across;
      } else {
        x = Float.parseFloat(words[0]);
        y = Float.parseFloat(words[1]);
        if (command == 'M') {
          page.moveTo(x, y);
        } else {
          page.lineTo(x, y);
        }
      }
    }
    paint(attributes);
  }

  /** Every arc is half of a {@link PathData#circle}. The radius is negative on the way back. */
  private void halfCircle(float x, float y, float radius) throws IOException {
    float bend = QUARTER * radius;
    page.curveTo(x - radius, y + bend, x - bend, y + radius, x, y + radius);
    page.curveTo(x + bend, y + radius, x + radius, y + bend, x + radius, y);
  }

  void text(String base, String raised, Map<String, String> attributes) throws IOException {
    prepare(attributes);
    float size = number(attributes, "font-size", 16);
    float raisedSize = (float) Svg.RAISED_SIZE * size;
    String shown = printable(base);
    float width =
        (font.getStringWidth(shown) * size + font.getStringWidth(printable(raised)) * raisedSize)
            / 1000;
    float before =
        switch (attributes.getOrDefault("text-anchor", "start")) {
          case "middle" -> width / 2;
          case "end" -> width;
          default -> 0;
        };
    if (attributes.getOrDefault("font-weight", "").equals("bold")) {
      page.setStrokingColor(colour(attributes.getOrDefault("fill", Palette.INK)));
      page.setLineWidth(BOLD_OUTLINE * size);
      page.setRenderingMode(RenderingMode.FILL_STROKE);
    }
    float slant = attributes.getOrDefault("font-style", "").equals("italic") ? SLANT : 0;
    page.beginText();
    page.setTextMatrix(
        new Matrix(
            1, 0, slant, -1, number(attributes, "x", 0) - before, number(attributes, "y", 0)));
    page.setFont(font, size);
    page.showText(shown);
    if (!raised.isEmpty()) {
      page.setFont(font, raisedSize);
      page.setTextRise((float) Svg.RISE * size);
      page.showText(printable(raised));
    }
    page.endText();
  }

  /** Puts a question mark for each letter that the font lacks. */
  private String printable(String text) throws IOException {
    CmapLookup glyphs = font.getCmapLookup();
    StringBuilder known = new StringBuilder();
    text.codePoints()
        .forEach(letter -> known.appendCodePoint(glyphs.getGlyphId(letter) > 0 ? letter : '?'));
    return known.toString();
  }

  private void prepare(Map<String, String> attributes) throws IOException {
    if (has(attributes, "fill")) {
      page.setNonStrokingColor(colour(attributes.getOrDefault("fill", "")));
    }
    if (has(attributes, "stroke")) {
      page.setStrokingColor(colour(attributes.getOrDefault("stroke", "")));
      page.setLineWidth(number(attributes, "stroke-width", 1));
      page.setLineCapStyle(attributes.getOrDefault("stroke-linecap", "").equals("round") ? 1 : 0);
    }
    if (has(attributes, "stroke-dasharray")) {
      String[] lengths = attributes.getOrDefault("stroke-dasharray", "").split(" ", -1);
      page.setLineDashPattern(
          new float[] {Float.parseFloat(lengths[0]), Float.parseFloat(lengths[1])}, 0);
    }
    float whole = number(attributes, "opacity", 1);
    float inside = whole * number(attributes, "fill-opacity", 1);
    if (inside < 1) {
      page.setGraphicsStateParameters(
          opacities.computeIfAbsent(List.of(whole, inside), PdfPainter::opacity));
    }
  }

  private static PDExtendedGraphicsState opacity(List<Float> strokeAndFill) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant(strokeAndFill.get(0));
    state.setNonStrokingAlphaConstant(strokeAndFill.get(1));
    return state;
  }

  private void paint(Map<String, String> attributes) throws IOException {
    // To a PDF, a width of zero means the thinnest line and not none.
    boolean stroked = has(attributes, "stroke") && number(attributes, "stroke-width", 1) > 0;
    if (!has(attributes, "fill")) {
      page.stroke();
    } else if (stroked) {
      page.fillAndStroke();
    } else {
      page.fill();
    }
  }

  private static boolean has(Map<String, String> attributes, String name) {
    return !attributes.getOrDefault(name, "none").equals("none");
  }

  private static float number(Map<String, String> attributes, String name, float usual) {
    String text = attributes.get(name);
    return text == null ? usual : Float.parseFloat(text);
  }

  private static PDColor colour(String hex) {
    int rgb = Integer.parseInt(hex.substring(1), 16);
    float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f};
    return new PDColor(parts, PDDeviceRGB.INSTANCE);
  }
}
