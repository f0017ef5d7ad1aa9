package org.cellulate.draw.picture;

import static org.cellulate.draw.picture.PicturePage.CAPTION_LINE;
import static org.cellulate.draw.picture.PicturePage.CAPTION_SIZE;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.layout.BoundingBox;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.svg.PageWidth;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalMeasurement;
import org.cellulate.operate.SequenceExperiment;

/** Sets the stages of a sequence side by side, in rows. On a die they all have one frame. */
public final class SequencePage {
  private SequencePage() {}

  /** Refuses a sequence that is too large to draw. */
  public static void requireDrawable(CodeSequence sequence) {
    sequence.stages().forEach(stage -> PicturePage.requireDrawable(stage.design(), Set.of()));
    long qubits = sequence.stages().stream().mapToLong(stage -> stage.design().code().n()).sum();
    if (qubits > PicturePage.MAX_QUBITS) {
      throw new BadInputException(
          "the stages of %s have %s qubits in all, but the limit for a picture is %s. Draw fewer."
              .formatted(
                  sequence.name(),
                  Words.number((double) qubits),
                  Words.number(PicturePage.MAX_QUBITS)));
    }
  }

  /** Draws a sequence. The same arguments always give the same text. */
  public static String svg(SequenceExperiment experiment, FigureStyle style) {
    Svg svg = new Svg();
    List<Canvas> canvases = canvases(experiment, svg);
    int count = canvases.size();
    List<LogicalMeasurement> measured = experiment.measurements();
    List<StagePainter> painters =
        IntStream.range(0, count).mapToObj(i -> new StagePainter(experiment, measured, i)).toList();
    double widest = canvases.stream().mapToDouble(Canvas::width).max().orElseThrow();
    double cell = Math.max(widest, PicturePage.NARROWEST_PANEL);
    double legible = PageWidth.legibleWidth(style, Legend.FONT);
    int usual = count == 4 || legible < 2 * cell ? 2 : (int) Math.max(3, Math.sqrt(count));
    int columns = Math.min(count, usual);
    double width = Math.max(columns * cell, PicturePage.NARROWEST + 2 * PicturePage.MARGIN);
    double zoom = Math.max(Canvas.zoom(width), width / legible);
    String name = Texts.withoutFolders(experiment.sequence().name());
    String title = style.title().orElse(Texts.shorten(name, PicturePage.LONGEST_NAME));
    double top = PicturePage.drawTitle(svg, title, width, zoom);
    double font = CAPTION_SIZE * zoom;
    Legend legend = new Legend();
    for (int first = 0; first < count; first += columns) {
      int end = Math.min(count, first + columns);
      List<List<String>> captions =
          painters.subList(first, end).stream()
              .map(it -> Texts.wrap(it.caption(), font, cell))
              .toList();
      top += captions.stream().mapToInt(List::size).max().orElse(0) * CAPTION_LINE * font;
      for (int stage = first; stage < end; stage++) {
        Workers.checkInterrupt();
        Canvas canvas = canvases.get(stage);
        double left = (width - canvas.width()) / 2 + (stage - first - (columns - 1) / 2.0) * cell;
        PicturePage.beginPanel(canvas, left, top, captions.get(stage - first), font);
        painters.get(stage).draw(canvas, legend);
        svg.end();
      }
      top += canvases.subList(first, end).stream().mapToDouble(Canvas::height).max().orElse(0);
    }
    if (style.hasLegend()) {
      top += PicturePage.drawLegend(svg, legend, top, width, zoom);
    }
    return svg.document(title, width, top, style);
  }

  private static List<Canvas> canvases(SequenceExperiment experiment, Svg svg) {
    List<CodeStage> stages = experiment.sequence().stages();
    if (!experiment.isPlanar()) {
      return stages.stream()
          .map(stage -> new Canvas(svg, Layout.of(stage.design()), stages.size(), false))
          .toList();
    }
    List<Layout> layouts = stages.stream().map(stage -> Layout.onDie(stage.design())).toList();
    BoundingBox die = layouts.stream().map(Layout::bounds).reduce(BoundingBox::union).orElseThrow();
    return layouts.stream()
        .map(layout -> new Canvas(svg, layout, die, stages.size(), false))
        .toList();
  }
}
