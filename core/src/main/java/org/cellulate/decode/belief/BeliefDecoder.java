package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.Optional;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/** Decodes a shot as the errors that are presumed, and those that explain what they leave. */
final class BeliefDecoder implements ShotDecoder {
  private final BeliefModel compiled;
  private final Priors priors;
  private final @Nullable LikelihoodTable table;
  private final @Nullable EventSearch search;
  private final BpOsd bpOsd;
  private final Lazy<GapSearch> gapSearch;

  /** Takes the shots that have probabilities of their own, with a copy of the priors. */
  private final Lazy<BeliefDecoder> adjustable;

  private final IntList syndrome = new IntList();

  /** The columns that explain {@link #syndrome}, in which one that is listed twice cancels. */
  private final IntList columns = new IntList();

  /** The errors of the correction, in which one that is listed twice cancels. */
  private final IntList correction = new IntList();

  BeliefDecoder(BeliefModel compiled, Priors priors) {
    this.compiled = compiled;
    this.priors = priors;
    bpOsd = new BpOsd(compiled, priors);
    // The table and the search hold the model's own probabilities.
    boolean usual = priors == compiled.priors;
    table = usual ? compiled.table : null;
    search = usual && table == null && compiled.suitsSearch ? new EventSearch(priors, bpOsd) : null;
    gapSearch = new Lazy<>(() -> new GapSearch(priors, compiled.model.errorObservables()));
    adjustable = new Lazy<>(() -> new BeliefDecoder(compiled, new Priors(priors)));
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
    SumsModTwo.addRows(compiled.model.errorDetectors(), priors.presumed, syndrome);
    syndrome.cancelPairs(0);
    correction.clear();
    correction.addAll(priors.presumed);
    return table != null ? table.solve(syndrome, correction) : solve();
  }

  private boolean solve() {
    columns.clear();
    boolean solved =
        syndrome.isEmpty()
            || (search != null
                ? search.solve(syndrome, columns)
                : bpOsd.solve(syndrome, null, columns));
    if (solved) {
      compiled.pairs.improve(syndrome, priors.weights, columns);
    }
    for (int i = 0; i < columns.size(); i++) {
      correction.add(priors.likeliestError(columns.get(i)));
    }
    return solved;
  }

  @Override
  public long low() {
    return SumsModTwo.low(priors.matrix.signatures, correction);
  }

  @Override
  public long high() {
    return SumsModTwo.high(priors.matrix.signatures, correction);
  }

  @Override
  public void addObservables(IntList flipped) {
    SumsModTwo.addRows(compiled.model.errorObservables(), correction, flipped);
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
  public void gaps(double[] gaps) {
    if (table != null) {
      table.gaps(syndrome, gaps);
      return;
    }
    columns.cancelPairs(0);
    gapSearch.get().find(syndrome, columns, gaps);
    Arrays.setAll(gaps, observable -> compiled.gapScale * gaps[observable]);
    for (int error : compiled.undetectable) {
      double chance = Chances.unlikelier(priors.probability(error));
      for (int observable : compiled.model.errorObservables().row(error)) {
        if (chance > 0) {
          double wrong = Chances.either(chance, 1 / (1 + StrictMath.exp(gaps[observable])));
          gaps[observable] = Math.max(0, Priors.weightOf(wrong));
        }
      }
    }
  }

  @Override
  public Optional<int[]> errors() {
    correction.cancelPairs(0);
    return Optional.of(correction.toArray());
  }
}
