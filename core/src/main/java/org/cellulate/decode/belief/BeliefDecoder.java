package org.cellulate.decode.belief;

import java.util.Optional;
import org.cellulate.decode.engine.RowSums;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.jspecify.annotations.Nullable;

/** Decodes a shot as the errors that are presumed, and those that explain what they leave. */
final class BeliefDecoder implements ShotDecoder {
  private final BeliefModel compiled;
  private final Priors priors;
  private final @Nullable LikelihoodTable table;
  private final BpOsd bpOsd;

  /** Takes the shots that have probabilities of their own, with a copy of the priors. */
  private final Lazy<BeliefDecoder> adjustable;

  private final IntList syndrome = new IntList();

  /** The errors of the correction, in which one that is listed twice cancels. */
  private final IntList correction = new IntList();

  BeliefDecoder(BeliefModel compiled, Priors priors, @Nullable LikelihoodTable table) {
    this.compiled = compiled;
    this.priors = priors;
    this.table = table;
    bpOsd = new BpOsd(compiled, priors);
    adjustable = new Lazy<>(() -> new BeliefDecoder(compiled, new Priors(priors), null));
  }

  @Override
  public ShotDecoder withProbabilities(int[] errors, double[] probabilities, int count) {
    if (count == 0) {
      return this;
    }
    adjustable.get().priors.override(priors, errors, probabilities, count);
    return adjustable.get();
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    syndrome.clear();
    for (int i = 0; i < count; i++) {
      syndrome.add(fired[i]);
    }
    RowSums.addRows(compiled.model.errorDetectors(), priors.presumed, syndrome);
    syndrome.cancelPairs(0);
    correction.clear();
    correction.addAll(priors.presumed);
    return table != null
        ? table.solve(syndrome, correction)
        : syndrome.isEmpty() || bpOsd.solve(syndrome, correction);
  }

  @Override
  public long low() {
    return RowSums.low(priors.matrix.signatures, correction);
  }

  @Override
  public long high() {
    return RowSums.high(priors.matrix.signatures, correction);
  }

  @Override
  public void addObservables(IntList flipped) {
    RowSums.addRows(compiled.model.errorObservables(), correction, flipped);
  }

  @Override
  public double weight() {
    correction.cancelPairs(0);
    double weight = 0;
    for (int i = 0; i < correction.size(); i++) {
      double probability = priors.probability(correction.get(i));
      // As in matching, a certain error adds nothing, where it would make every weight -infinity.
      weight += probability == 1 ? 0 : Priors.weightOf(probability);
    }
    return weight;
  }

  @Override
  public Optional<int[]> errors() {
    correction.cancelPairs(0);
    return Optional.of(correction.toArray());
  }
}
