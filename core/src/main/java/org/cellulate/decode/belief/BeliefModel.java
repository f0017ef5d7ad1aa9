package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** Any error model, prepared for {@code bp-osd} in time linear in its size. */
public final class BeliefModel implements CompiledModel {
  final ErrorModel model;

  final Priors priors;

  /** At each detector, the odds that it fires. */
  final double[] detectionOdds;

  /** The share of detectors that fire in an average shot. */
  final double detectionFraction;

  final @Nullable LikelihoodTable table;

  public BeliefModel(ErrorModel model) {
    this.model = model;
    priors = new Priors(model);
    detectionOdds = ColumnActivation.detectionOdds(priors);
    detectionFraction =
        Arrays.stream(detectionOdds).map(odds -> odds / (1 + odds)).average().orElse(0);
    table = LikelihoodTable.suits(model) ? new LikelihoodTable(model) : null;
  }

  @Override
  public ShotDecoder newDecoder() {
    return new BeliefDecoder(this, priors, table);
  }

  /** Returns them all, since the work spent on one part of a shot depends on the others. */
  @Override
  public BitSet detectorsThatMatter() {
    BitSet all = new BitSet();
    all.set(0, model.detectors());
    return all;
  }
}
