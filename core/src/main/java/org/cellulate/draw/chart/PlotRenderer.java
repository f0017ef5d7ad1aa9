package org.cellulate.draw.chart;

import java.nio.file.Path;
import org.cellulate.draw.RatePlot;
import org.cellulate.simulate.Plot;

/** Draws for {@link Plot#write}, which finds it as a service. */
public final class PlotRenderer implements Plot.Renderer {
  @Override
  public void write(Plot plot, Path file) {
    RatePlot.of(plot).write(file);
  }
}
