package org.cellulate.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Curves of logical error rate, with the words for them. It holds no drawing: {@code
 * RatePlot.of(plot)} in {@code org.cellulate.draw} is its figure, in any style. Immutable.
 *
 * @param xLogarithmic whether the values of x suit a logarithmic axis, as rates always do
 * @param panels the titles of the panels, or none if all the lines share one
 * @param lines in the order of the legend
 * @param threshold the fit to mark
 * @param warnings what the curves leave out or cannot tell apart
 */
public record Plot(
    String title,
    String xLabel,
    boolean xLogarithmic,
    String yLabel,
    List<String> panels,
    List<Line> lines,
    Optional<Threshold.Fit> threshold,
    List<String> warnings) {
  /** A legend holds at most this many labels. */
  public static final int MOST_LABELS = 42;

  /** Copies the lists. */
  public Plot {
    panels = List.copyOf(panels);
    lines = List.copyOf(lines);
    warnings = List.copyOf(warnings);
  }

  /**
   * The rates of results that differ only in x, in rising x.
   *
   * @param label lines of different panels that have one label share their key in the legend
   * @param panel an index into {@link Plot#panels}, or 0 if there are none
   * @param sampled the rates that were counted in shots
   * @param estimated the rates that an {@link Estimation} found
   */
  public record Line(String label, int panel, List<Marker> sampled, List<Marker> estimated) {
    /** Copies the lists. */
    public Line {
      sampled = List.copyOf(sampled);
      estimated = List.copyOf(estimated);
    }
  }

  /**
   * A rate at one x.
   *
   * @param upperLimit whether only the top of its interval counts, as when no shot failed
   */
  public record Marker(double x, Rate rate, boolean upperLimit) {}

  /** The service through which {@link #write} reaches the package {@code draw}. */
  public interface Renderer {
    /** Draws a plot into a file. */
    void write(Plot plot, Path file);
  }

  /** Writes the figure atomically, as the {@code .svg}, {@code .png} or {@code .pdf} named. */
  public void write(Path file) {
    ServiceLoader.load(Renderer.class, Plot.class.getClassLoader())
        .findFirst()
        .orElseThrow()
        .write(this, file);
  }
}
