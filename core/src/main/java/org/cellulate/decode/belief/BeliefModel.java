package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** Any error model, prepared for {@code bp-osd} in time linear in its size. */
public final class BeliefModel implements CompiledModel {
  /** Near 1, the errors of a shot join into one cluster, which no local search can take apart. */
  private static final double MOST_OVERLAPS = 0.8;

  /** Fitted to the failures of colour, bicycle and surface codes. See {@link #gapScale}. */
  private static final double GAP_SHRINKAGE = 0.7;

  private static final double MOST_SHRINKAGE = 0.3;

  final ErrorModel model;

  final Priors priors;
  final ColumnPairs pairs;

  /** At each detector, the odds that it fires. */
  final double[] detectionOdds;

  /** The share of detectors that fire in an average shot. */
  final double detectionFraction;

  /** Whether errors overlap seldom enough for an {@link EventSearch} to beat BP. */
  final boolean suitsSearch;

  /**
   * The factor that calibrates the gaps of a {@link GapSearch}. The more errors overlap, the more
   * of a heavy class's likelihood lies in corrections that the search does not list.
   */
  final double gapScale;

  /** The errors that fire no detector, and so are in no column. */
  final int[] undetectable;

  final @Nullable LikelihoodTable table;

  public BeliefModel(ErrorModel model) {
    this.model = model;
    priors = new Priors(model);
    pairs = new ColumnPairs(priors.matrix);
    detectionOdds = ColumnActivation.detectionOdds(priors);
    detectionFraction =
        Arrays.stream(detectionOdds).map(odds -> odds / (1 + odds)).average().orElse(0);
    double overlaps = overlaps();
    suitsSearch = overlaps < MOST_OVERLAPS;
    gapScale = 1 / (1 + Math.min(MOST_SHRINKAGE, GAP_SHRINKAGE * overlaps));
    undetectable =
        IntStream.range(0, model.errors())
            .filter(error -> model.errorDetectors().weight(error) == 0)
            .toArray();
    table = LikelihoodTable.suits(model) ? new LikelihoodTable(model) : null;
  }

  /** Returns how many other errors share a detector with one that happens, on average. */
  private double overlaps() {
    double errors = 0;
    double overlaps = 0;
    double[] flips = new double[model.detectors()];
    for (int column = 0; column < priors.weights.length; column++) {
      double chance = 1 / (1 + StrictMath.exp(priors.weights[column]));
      errors += chance;
      for (int detector : priors.matrix.detectorsOf.row(column)) {
        overlaps += 2 * chance * flips[detector];
        flips[detector] += chance;
      }
    }
    return errors == 0 ? 0 : overlaps / errors;
  }

  @Override
  public ShotDecoder newDecoder() {
    return new BeliefDecoder(this, priors);
  }

  @Override
  public List<GapKind> gapKinds() {
    long rows = (long) model.detectors() + model.observables();
    if (rows > GapSearch.MAX_ROWS) {
      throw new BadInputException(
          "bp-osd gives gaps for up to "
              + GapSearch.MAX_ROWS
              + " detectors and observables, and this model has "
              + rows
              + ". Take fewer rounds, or a matching decoder if the errors split into edges.");
    }
    return Collections.nCopies(model.observables(), GapKind.CALIBRATED);
  }

  /** Returns them all, since the work spent on one part of a shot depends on the others. */
  @Override
  public BitSet detectorsThatMatter() {
    BitSet all = new BitSet();
    all.set(0, model.detectors());
    return all;
  }
}
