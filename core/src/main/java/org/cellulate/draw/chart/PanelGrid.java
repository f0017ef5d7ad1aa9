package org.cellulate.draw.chart;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.draw.svg.Texts;

/** Where a chart's panels go: one large one, or rows of small ones under their titles. */
final class PanelGrid {
  static final double LEFT = 84;
  static final double TOP = 44;
  static final double TITLE_LINE = 15;

  private static final double GAP = 18;

  /** Pages and screens are wider than they are tall. */
  private static final double COLUMNS_FOR_A_ROW = 1.2;

  final int columns;
  final double width;
  final double height;
  private final int rows;
  private final double titleHeight;

  PanelGrid(List<String> titles) {
    int count = titles.size();
    rows = count < 4 ? 1 : (int) Math.round(Math.sqrt(count / COLUMNS_FOR_A_ROW));
    columns = (count + rows - 1) / rows;
    width = count == 1 ? 480 : 260;
    height = count == 1 ? 360 : rows == 1 ? 300 : 200;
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
    return LEFT + panel % columns * (width + GAP);
  }

  double top(int panel) {
    int row = panel / columns;
    return TOP + titleHeight + row * (height + GAP + titleHeight);
  }

  double right() {
    return left(columns - 1) + width;
  }

  double bottom() {
    return top((rows - 1) * columns) + height;
  }
}
