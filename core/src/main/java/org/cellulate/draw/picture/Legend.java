package org.cellulate.draw.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;

/** The keys under a picture, in centred rows. A name that is added twice shows once. */
final class Legend {
  static final double FONT = 12.5;
  private static final double KEY_WIDTH = 28;
  private static final double GAP = 16;
  private static final double ROW_HEIGHT = 22;

  /** Keys look as they would where edges are this long. */
  private static final double SIZE = 46;

  /** Draws a key round the origin. */
  private record Key(String name, Consumer<Svg> symbol, double symbolWidth, int group) {
    double width() {
      return symbolWidth + Texts.width(name, FONT) + GAP;
    }
  }

  private final Map<String, Key> keys = new LinkedHashMap<>();
  private int group;

  /** Makes the next key start a row. */
  void newRow() {
    group++;
  }

  private Legend add(String name, double symbolWidth, Consumer<Svg> symbol) {
    keys.putIfAbsent(name, new Key(name, symbol, symbolWidth, group));
    return this;
  }

  Legend addDot(String name, String fill) {
    String outline = fill.equals(Palette.WHITE) ? Palette.INK : fill;
    return add(
        name,
        18,
        svg ->
            svg.path(
                new PathData().circle(0, 0, 4.5),
                "fill",
                fill,
                "stroke",
                outline,
                "stroke-width",
                1.1));
  }

  void addRing(String name) {
    add(
        name,
        22,
        svg ->
            svg.path(
                new PathData().circle(0, 0, 6.5),
                "fill",
                "none",
                "stroke",
                Palette.INK,
                "stroke-width",
                2));
  }

  void addShape(String name, PathData shape, Object... attributes) {
    add(name, 22, svg -> svg.path(shape, attributes));
  }

  Legend addSquare(String name, String fill) {
    return add(
        name, 18, svg -> svg.path(PictureStyle.square(new PathData(), 0, 0, 6), "fill", fill));
  }

  Legend addDiamond(String name, String fill) {
    return add(
        name, 18, svg -> svg.path(PictureStyle.diamond(new PathData(), 0, 0, 6), "fill", fill));
  }

  Legend addTile(String name, String fill) {
    return add(
        name,
        22,
        svg ->
            svg.path(
                PictureStyle.square(new PathData(), 0, 0, 9),
                "fill",
                fill,
                "stroke",
                Palette.GREY,
                "stroke-width",
                0.8));
  }

  void addLine(String name, PictureStyle.Stroke stroke) {
    add(name, KEY_WIDTH, svg -> svg.line(-9.5, 0, 9.5, 0, stroke.attributes(SIZE)));
  }

  void addOperator(String name, String colour) {
    add(
        name,
        KEY_WIDTH,
        svg ->
            svg.line(-9, 0, 9, 0, "stroke", colour, "stroke-width", 4.5)
                .path(new PathData().circle(0, 0, 5.2), "fill", colour, "stroke", Palette.WHITE));
  }

  void addSeam(String name) {
    String colour = PictureStyle.SEAMS.get(0);
    PathData arrow = PictureStyle.arrowhead(new PathData(), new Point(0, 0), new Point(1, 0), 5.5);
    add(
        name,
        KEY_WIDTH,
        svg ->
            svg.line(-10, 0, 10, 0, "stroke", Palette.tint(colour, 0.55), "stroke-width", 4)
                .path(arrow, "fill", colour));
  }

  void addLetters(String name, String colour, String style) {
    add(
        name,
        18,
        svg ->
            svg.text(
                0, 0, FONT, "7", "fill", colour, "font-style", style, "text-anchor", "middle"));
  }

  void addNote(String text) {
    if (!text.isEmpty()) {
      newRow();
      add(text, 0, svg -> {});
    }
  }

  /** Draws the keys from the origin down, and returns their height. */
  double draw(Svg svg, double width) {
    List<List<Key>> rows = new ArrayList<>();
    List<Key> row = new ArrayList<>();
    for (Key key : keys.values().stream().flatMap(whole -> wrapped(whole, width)).toList()) {
      // Rows of about equal length look better than a full one and a stray key.
      double total =
          width(keys.values().stream().filter(other -> other.group() == key.group()).toList());
      boolean full =
          width(row) + key.width() > width || width(row) >= total / Math.ceil(total / width);
      if (row.isEmpty() || row.get(0).group() != key.group() || full) {
        row = new ArrayList<>();
        rows.add(row);
      }
      row.add(key);
    }
    svg.group("class", "legend");
    for (int i = 0; i < rows.size(); i++) {
      double x = (width - width(rows.get(i)) + GAP) / 2;
      for (Key key : rows.get(i)) {
        double middle = x + key.symbolWidth() / 2 - 2;
        svg.group("transform", Svg.translation(middle, (i + 0.5) * ROW_HEIGHT));
        key.symbol().accept(svg);
        svg.text(key.symbolWidth() / 2 + 2, 0, FONT, key.name()).end();
        x += key.width();
      }
    }
    svg.end();
    return rows.size() * ROW_HEIGHT;
  }

  private static Stream<Key> wrapped(Key key, double width) {
    return key.symbolWidth() > 0
        ? Stream.of(key)
        : Texts.wrap(key.name(), FONT, width - GAP).stream()
            .map(line -> new Key(line, key.symbol(), 0, key.group()));
  }

  private static double width(List<Key> row) {
    return row.stream().mapToDouble(Key::width).sum();
  }
}
