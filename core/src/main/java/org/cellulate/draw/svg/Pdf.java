package org.cellulate.draw.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Turns an {@link Svg#document} into a PDF of one page, with PDFBox. It knows only the elements
 * that {@link Svg} writes. The SVG renderers would give outlines in place of text.
 */
final class Pdf {
  /** It has Helvetica's widths, and comes with PDFBox. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final Pattern TRANSFORM = Pattern.compile("(\\w+)\\(([^ )]+) ?([^)]*)\\)");
  private static final Set<String> NOT_INHERITED = Set.of("transform", "clip-path", "d");

  private final XMLStreamReader svg;
  private final PDPageContentStream page;
  private final PdfPainter painter;
  private final Deque<Map<String, String>> open = new ArrayDeque<>();
  private final Map<String, Map<String, String>> clips = new HashMap<>();

  private Pdf(XMLStreamReader svg, PDPageContentStream page, PDType0Font font) {
    this.svg = svg;
    this.page = page;
    painter = new PdfPainter(page, font);
  }

  static void write(String text, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream fontFile = PDDocument.class.getResourceAsStream(FONT)) {
      XMLStreamReader svg =
          XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(text));
      svg.nextTag();
      String[] box = svg.getAttributeValue(null, "viewBox").split(" ", -1);
      float width = (float) PageWidth.read(svg.getAttributeValue(null, "width")).points();
      float scale = width / Float.parseFloat(box[2]);
      float height = scale * Float.parseFloat(box[3]);
      PDPage sheet = new PDPage(new PDRectangle(width, height));
      document.addPage(sheet);
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(scale, 0, 0, -scale, 0, height));
        page.setLineJoinStyle(1);
        new Pdf(svg, page, PDType0Font.load(document, fontFile)).drawAll();
      }
      // Otherwise the clock would make each copy of a figure differ.
      document.setDocumentId((long) text.hashCode());
      document.save(out);
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException("this figure's SVG is not well formed", e);
    }
  }

  private void drawAll() throws XMLStreamException, IOException {
    open.push(attributes(Map.of()));
    while (!open.isEmpty()) {
      if (svg.nextTag() == XMLStreamConstants.END_ELEMENT) {
        end();
      } else {
        Workers.checkInterrupt();
        begin(attributes(open.getFirst()));
      }
    }
  }

  private void begin(Map<String, String> attributes) throws XMLStreamException, IOException {
    open.push(attributes);
    page.saveGraphicsState();
    transform(attributes.getOrDefault("transform", ""));
    switch (svg.getLocalName()) {
      case "g" -> clip(clips.get(attributes.getOrDefault("clip-path", "")));
      case "path" -> painter.path(attributes);
      case "rect" -> painter.rectangle(attributes);
      case "text" -> text(attributes);
      case "title" -> {
        String unusedTitle = svg.getElementText();
        end();
      }
      case "clipPath" -> {
        svg.nextTag();
        clips.put("url(#" + attributes.get("id") + ")", attributes(Map.of()));
        svg.nextTag();
      }
      default ->
          throw new IllegalArgumentException("no PDF is made of <" + svg.getLocalName() + ">");
    }
  }

  private void end() throws IOException {
    open.pop();
    if (!open.isEmpty()) {
      page.restoreGraphicsState();
    }
  }

  /** Reads to the end of a text, whose last part may be a raised span. */
  private void text(Map<String, String> attributes) throws XMLStreamException, IOException {
    StringBuilder base = new StringBuilder();
    String raised = "";
    while (svg.next() != XMLStreamConstants.END_ELEMENT) {
      if (svg.isStartElement()) {
        raised = svg.getElementText();
      } else {
        base.append(svg.getText());
      }
    }
    painter.text(base.toString(), raised, attributes);
    end();
  }

  private void clip(@Nullable Map<String, String> box) throws IOException {
    if (box != null) {
      painter.addRectangle(box);
      page.clip();
    }
  }

  private void transform(String steps) throws IOException {
    for (Matcher step = TRANSFORM.matcher(steps); step.find(); ) {
      float first = Float.parseFloat(step.group(2));
      page.transform(
          switch (step.group(1)) {
            case "translate" -> Matrix.getTranslateInstance(first, Float.parseFloat(step.group(3)));
            case "scale" -> Matrix.getScaleInstance(first, first);
            default -> Matrix.getRotateInstance(Math.toRadians(first), 0, 0);
          });
    }
  }

  private Map<String, String> attributes(Map<String, String> inherited) {
    Map<String, String> all = new HashMap<>(inherited);
    all.keySet().removeAll(NOT_INHERITED);
    for (int i = 0; i < svg.getAttributeCount(); i++) {
      all.put(svg.getAttributeLocalName(i), svg.getAttributeValue(i));
    }
    return all;
  }
}
