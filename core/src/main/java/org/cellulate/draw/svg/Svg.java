package org.cellulate.draw.svg;

import org.cellulate.draw.FigureStyle;

/** Builds an SVG document. Every value and text is escaped, so nothing given can become markup. */
public final class Svg {
  private static final String FONTS = "Helvetica,Arial,Liberation Sans,sans-serif";

  /** An exponent's size, and how far it is raised, in sizes of its base. */
  static final double RAISED_SIZE = 0.75;

  static final double RISE = 0.4;

  private final StringBuilder body = new StringBuilder();

  /** Adds an element with no content. Attributes are names and values in turn. */
  public Svg add(String element, Object... attributes) {
    tag(element, attributes).append("/>\n");
    return this;
  }

  /** Opens a group, which {@link #end} closes. */
  public Svg group(Object... attributes) {
    tag("g", attributes).append(">\n");
    return this;
  }

  /**
   * Opens a group that shows only within a box. Equal boxes may share a name, even across files.
   */
  public Svg clipped(double x, double y, double width, double height) {
    String name = "box-" + String.join("-", number(x), number(y), number(width), number(height));
    tag("clipPath", "id", name).append('>');
    add("rect", "x", x, "y", y, "width", width, "height", height).body.append("</clipPath>\n");
    return group("clip-path", "url(#" + name + ")");
  }

  public Svg end() {
    body.append("</g>\n");
    return this;
  }

  public Svg line(double x1, double y1, double x2, double y2, Object... attributes) {
    return path(new PathData().move(x1, y1).line(x2, y2), attributes);
  }

  public Svg path(PathData path, Object... attributes) {
    if (!path.isEmpty()) {
      tag("path", attributes).append(" d=\"").append(path).append("\"/>\n");
    }
    return this;
  }

  /** Adds text whose capitals are centred on the height {@code y}. */
  public Svg text(double x, double y, double size, String text, Object... attributes) {
    openText(x, y, size, text, attributes);
    body.append("</text>\n");
    return this;
  }

  /** Adds text with a raised ending, as in a power of ten. */
  public Svg power(
      double x, double y, double size, String base, String exponent, Object... attributes) {
    openText(x, y, size, base, attributes);
    tag("tspan", "dy", -RISE * size, "font-size", RAISED_SIZE * size)
        .append('>')
        .append(escape(exponent));
    body.append("</tspan></text>\n");
    return this;
  }

  private void openText(double x, double y, double size, String text, Object... attributes) {
    tag("text", "x", x, "y", y + 0.36 * size, "font-size", size);
    attributes(attributes).append('>').append(escape(text));
  }

  /** Returns the whole document, on white. */
  public String document(String title, double width, double height, FigureStyle style) {
    int across = (int) Math.ceil(width);
    int down = (int) Math.ceil(height);
    Svg page = new Svg();
    page.tag("svg", "xmlns", "http://www.w3.org/2000/svg");
    PageWidth.of(style)
        .ifPresentOrElse(
            shown -> page.attributes("width", shown, "height", shown.times((double) down / across)),
            () -> page.attributes("width", across, "height", down));
    page.attributes("viewBox", "0 0 " + across + " " + down, "role", "img", "font-family", FONTS);
    page.attributes("fill", Palette.INK, "stroke-linejoin", "round");
    page.body.append(">\n<title>").append(escape(title)).append("</title>\n");
    page.add("rect", "width", across, "height", down, "fill", Palette.WHITE);
    return page.body.append(body).append("</svg>\n").toString();
  }

  private StringBuilder tag(String element, Object... attributes) {
    body.append('<').append(element);
    return attributes(attributes);
  }

  private StringBuilder attributes(Object... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      body.append(' ').append(attributes[i]).append("=\"");
      if (attributes[i + 1] instanceof Double number) {
        append(body, number);
      } else {
        body.append(escape(attributes[i + 1].toString()));
      }
      body.append('"');
    }
    return body;
  }

  /** Returns the transform that moves the origin to a point. */
  public static String translation(double x, double y) {
    return "translate(" + number(x) + " " + number(y) + ")";
  }

  /** Writes a length to two decimals at most, the same in every locale. */
  public static String number(double value) {
    return append(new StringBuilder(), value).toString();
  }

  static StringBuilder append(StringBuilder text, double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      text.append('.').append(hundredths / 10 % 10);
    }
    return hundredths % 10 == 0 ? text : text.append(hundredths % 10);
  }

  /** XML cannot hold control characters or half a surrogate pair, even escaped. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      switch (letter) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case 0xfffe, 0xffff -> safe.append('?');
        default ->
            safe.appendCodePoint(
                Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE
                    ? '?'
                    : letter);
      }
    }
    return safe.toString();
  }
}
