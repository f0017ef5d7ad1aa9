package org.cellulate.draw.svg;

/** The outline of an SVG path, which may have many separate parts. */
public final class PathData {
  private final StringBuilder data = new StringBuilder();

  public PathData move(double x, double y) {
    return point('M', x, y);
  }

  /** Draws a line to a point, or starts there if the path is empty. */
  public PathData line(double x, double y) {
    return point(isEmpty() ? 'M' : 'L', x, y);
  }

  public PathData close() {
    data.append('Z');
    return this;
  }

  public PathData circle(double x, double y, double radius) {
    String r = Svg.number(radius);
    String across = Svg.number(2 * Math.round(radius * 100) / 100.0);
    String arc = "a" + r + " " + r + " 0 1 0 ";
    move(x - radius, y)
        .data
        .append(arc)
        .append(across)
        .append(" 0")
        .append(arc)
        .append('-')
        .append(across)
        .append(" 0");
    return close();
  }

  /** Adds a regular polygon with a corner at {@code angle}, clockwise from the right. */
  public PathData polygon(double x, double y, double radius, int corners, double angle) {
    for (int i = 0; i < corners; i++) {
      double turn = angle + 2 * Math.PI * i / corners;
      point(i == 0 ? 'M' : 'L', x + radius * Math.cos(turn), y + radius * Math.sin(turn));
    }
    return close();
  }

  /** Says how many characters the path has so far. */
  public int length() {
    return data.length();
  }

  boolean isEmpty() {
    return data.length() == 0;
  }

  private PathData point(char command, double x, double y) {
    Svg.append(Svg.append(data.append(command), x).append(' '), y);
    return this;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
