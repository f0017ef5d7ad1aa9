package org.cellulate.draw.chart;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.draw.svg.Texts;

/** Where a chart's panels go: one large one, or rows of small ones under their titles. */
final class PanelGrid {
  static final double LEFT = 84;
  static final double HEADING_LINE = 19;
  static final double TITLE_LINE = 15;

  /** A narrower panel has fewer numbers on its axes. */
  static final double ROOMY = 400;

  private static final double GAP = 18;
  private static final double NARROWEST = 170;

  /** Pages and screens are wider than they are tall. */
  private static final double COLUMNS_FOR_A_ROW = 1.2;

  final int columns;
  final double width;
  final double height;
  private final int rows;
  private final double titleHeight;

  private final double left;
  private final double top;

  /**
   * The panels lie under a heading of so many lines, start at {@code left}, and shrink to end by
   * {@code right}.
   */
  PanelGrid(List<String> titles, int headingLines, double left, double right) {
    this.left = left;
    int count = titles.size();
    int usualRows = count < 4 ? 1 : (int) Math.round(Math.sqrt(count / COLUMNS_FOR_A_ROW));
    double room = right - left + GAP;
    int usualColumns = (count + usualRows - 1) / usualRows;
    columns = (int) Math.max(1, Math.min(usualColumns, room / (NARROWEST + GAP)));
    rows = (count + columns - 1) / columns;
    double usual = count == 1 ? 480 : 260;
    width = Double.isInfinite(right) ? usual : Math.max(NARROWEST, room / columns - GAP);
    height = Math.min(width, count == 1 ? Math.max(250, 0.75 * width) : rows == 1 ? 300 : 200);
    top = headingLines == 0 ? 12 : 25 + headingLines * HEADING_LINE;
    titleHeight =
        TITLE_LINE * titles.stream().mapToInt(title -> lines(title).size()).max().orElse(0);
  }

  /** Breaks a title into lines that fit its panel, at its commas where that is enough. */
  List<String> lines(String title) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String part : title.split("(?<=, )", -1)) {
      List<String> pieces =
          fits(part) ? List.of(part) : part.codePoints().mapToObj(Character::toString).toList();
      for (String piece : pieces) {
        if (!fits(line + piece)) {
          lines.add(line.strip());
          line = "";
        }
        line += piece;
      }
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  private boolean fits(String text) {
    return Texts.width(text, Chart.FONT - 1) <= width;
  }

  double left(int panel) {
    return left + panel % columns * (width + GAP);
  }

  double top(int panel) {
    int row = panel / columns;
    return top + titleHeight + row * (height + GAP + titleHeight);
  }

  double right() {
    return left(columns - 1) + width;
  }

  double bottom() {
    return top((rows - 1) * columns) + height;
  }
}
