package org.cellulate.simulate;

import java.util.ArrayList;
import java.util.List;

/**
 * The kept shots of one point, by their least gap. Immutable.
 *
 * @param label the words that set it apart from the other points of its {@link Results}
 * @param discards the shots that postselection had already discarded
 * @param bands by rising gap
 * @param areLowerBounds whether the decoder gave only lower bounds on some gaps
 */
public record GapHistogram(
    String label, long discards, List<GapBand> bands, boolean areLowerBounds) {
  /** Copies the list. */
  public GapHistogram {
    bands = List.copyOf(bands);
  }

  /**
   * What is left once the bands below some gap are discarded too.
   *
   * @param decibels the least band that is kept
   * @param discarded the share of all shots that is discarded
   * @param rate that of the shots that are left
   */
  public record Cut(double decibels, double discarded, Rate rate) {}

  /** Returns the number of shots in the bands. */
  public long kept() {
    return bands.stream().mapToLong(GapBand::shots).sum();
  }

  /** Returns a cut below each band. */
  public List<Cut> cuts() {
    long left = kept();
    long errors = bands.stream().mapToLong(GapBand::errors).sum();
    double all = (double) left + discards;
    List<Cut> cuts = new ArrayList<>();
    for (GapBand band : bands) {
      cuts.add(new Cut(band.decibels(), (all - left) / all, Rate.of(errors, left)));
      left -= band.shots();
      errors -= band.errors();
    }
    return List.copyOf(cuts);
  }
}
