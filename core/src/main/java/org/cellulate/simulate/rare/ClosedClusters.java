package org.cellulate.simulate.rare;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Symptoms;

/**
 * Rewrites a model as the model of the shots that postselection keeps.
 *
 * <p>A <em>column</em> is a case of a channel that can flip a postselected detector, or all the
 * lone errors that flip one and have the same effect. Its <em>odds</em> are its chance over the
 * chance that nothing happens there. In a kept shot, the columns fall into <em>closed
 * clusters</em>: sets that cancel on those detectors. A cluster's <em>weight</em> is the product of
 * its columns' odds, and its <em>symptom</em> is the observables and other detectors that it flips.
 * Each symptom becomes one error of the new model, and the other channels stay as they are. That
 * takes clusters to be independent, which {@link ClusterPool} puts right.
 *
 * <p>A depth-first search grows each cluster once, by trying every column on one of its open
 * detectors. A partial cluster's <em>bound</em> is about the most weight that all the ways to close
 * it can have together. If that is below a <em>threshold</em>, the search goes on only with chance
 * bound / threshold, and raises the weight to match (Russian roulette). So every cluster above the
 * threshold is found, and the total weight of any others is estimated without bias. The cost is
 * about the number of partial clusters above the threshold.
 */
final class ClosedClusters {
  /**
   * The model of the kept shots.
   *
   * @param weights the weight of each symptom. Those are the model's first errors
   * @param undecided the sum of the bounds that were left to chance. It is 0 if all were found
   */
  record Kept(
      ErrorModel model, double[] weights, ClusterPool pool, double threshold, double undecided) {}

  private static final int MOST_SYMPTOMS = 300_000;
  private static final int MOST_POOLS = 1_000_000;
  private static final int LARGEST_CLUSTER = 500;
  private static final int STEPS_BETWEEN_CLOCKS = 1 << 16;

  private final ErrorModel model;
  private final BitSet postselected;

  /** The detectors that are not postselected, and bear on the decoder. */
  private final BitSet read;

  /** For each column, one of its errors, and the first error of that one's channel. */
  private final IntList errorOf = new IntList();

  private final int[] channelOf;

  /** For each column, its postselected detectors; and for each of those, its columns. */
  private final SparseMatrix detectorsOf;

  private final SparseMatrix columnsAt;
  private final double[] odds;

  /** For each column, two words that stand for its symptom. */
  private final long[] hashes;

  /** For each detector, its factor in the bound of a cluster in which it is open. */
  private final double[] closingOdds;

  private final double threshold;
  private final SplittableRandom random;
  private final long deadline;

  private final IntList cluster = new IntList();
  private final IntList grownOn = new IntList();
  private final IntList open = new IntList();
  private final boolean[] isOpen;
  private final boolean[] isChannelUsed;

  /** The columns that are in the cluster, or that an earlier branch has already tried. */
  private final boolean[] isBarred;

  private final IntList barred = new IntList();
  private final WordTable symptoms = new WordTable();
  private final ErrorModel.Builder kept = ErrorModel.builder();
  private final ClusterPool pool;

  private double undecided;
  private long steps;
  private long stepLimit;
  private boolean isTooLarge;
  private boolean gaveUp;

  /** Prepares one search. Only the detectors that {@code matter} are kept in symptoms. */
  ClosedClusters(
      ErrorModel model,
      BitSet postselected,
      BitSet matter,
      double threshold,
      long seed,
      long deadline) {
    this.model = model;
    this.postselected = postselected;
    this.threshold = threshold;
    this.deadline = deadline;
    read = (BitSet) matter.clone();
    read.andNot(postselected);
    random = new SplittableRandom(seed);
    odds = listColumns();
    channelOf = IntStream.of(errorOf.toArray()).map(model::channelStart).toArray();
    hashes = new long[2 * odds.length];
    SparseMatrix.Builder own = SparseMatrix.builder(model.detectors());
    for (int column = 0; column < odds.length; column++) {
      int error = errorOf.get(column);
      own.addRow(
          IntStream.of(model.errorDetectors().row(error)).filter(postselected::get).toArray());
      for (int target : otherTargets(error)) {
        hashes[2 * column] ^= WordTable.scramble(WordTable.scramble(2L * target + 1));
        hashes[2 * column + 1] ^= WordTable.scramble(WordTable.scramble(4L * target + 2));
      }
    }
    detectorsOf = own.build();
    columnsAt = detectorsOf.transpose();
    closingOdds = IntStream.range(0, model.detectors()).mapToDouble(this::closingOdds).toArray();
    isOpen = new boolean[model.detectors()];
    isBarred = new boolean[odds.length];
    isChannelUsed = new boolean[model.errors()];
    pool = new ClusterPool(detectorsOf, channelOf, threshold);
  }

  /** Says whether the method fits a model: no column's odds are above 1. */
  static boolean suits(ErrorModel model, BitSet postselected) {
    return IntStream.range(0, model.errors())
        .filter(error -> isClustered(model, postselected, error))
        .allMatch(error -> model.probability(error) <= chanceOfNothing(model, error));
  }

  private static boolean isClustered(ErrorModel model, BitSet postselected, int error) {
    return channel(model, error)
        .filter(each -> model.probability(each) > 0)
        .flatMap(each -> IntStream.of(model.errorDetectors().row(each)))
        .anyMatch(postselected::get);
  }

  private static double chanceOfNothing(ErrorModel model, int error) {
    return 1 - channel(model, error).mapToDouble(model::probability).sum();
  }

  private static IntStream channel(ErrorModel model, int error) {
    return IntStream.range(model.channelStart(error), model.channelEnd(error));
  }

  /** Fills {@link #errorOf}, and returns the odds. */
  private double[] listColumns() {
    MergedErrors lone =
        new MergedErrors(
            model,
            new Symptoms(),
            error -> channel(model, error).count() == 1 && isClustered(model, postselected, error));
    double[] chances = model.probabilities();
    DoubleStream.Builder all = DoubleStream.builder();
    for (int error = 0; error < chances.length; error++) {
      int merged = lone.columnOf(error);
      if (merged == MergedErrors.NONE) {
        if (chances[error] > 0 && isClustered(model, postselected, error)) {
          errorOf.add(error);
          all.add(chances[error] / chanceOfNothing(model, error));
        }
      } else if (lone.firstError(merged) == error) {
        double chance = lone.chance(merged, chances);
        errorOf.add(error);
        all.add(chance / (1 - chance));
      }
    }
    return all.build().toArray();
  }

  /**
   * A column that closes k detectors gives each the kth root of its odds. The columns of one k are
   * summed first, or a rare error that closes in very many light ways would be passed over.
   */
  private double closingOdds(int detector) {
    Map<Integer, Double> sums = new HashMap<>();
    for (int column : columnsAt.row(detector)) {
      sums.merge(detectorsOf.weight(column), odds[column], Double::sum);
    }
    return sums.entrySet().stream()
        .mapToDouble(sum -> Math.min(1, Math.pow(sum.getValue(), 1.0 / sum.getKey())))
        .max()
        .orElse(0);
  }

  /** Returns an error's detectors that are {@link #read}, and each observable i as ~i. */
  private int[] otherTargets(int error) {
    return IntStream.concat(
            IntStream.of(model.errorDetectors().row(error)).filter(read::get),
            IntStream.of(model.errorObservables().row(error)).map(observable -> ~observable))
        .toArray();
  }

  /** Returns the model of the kept shots, unless it is too large, or steps or time run out. */
  Optional<Kept> find(long mostSteps) {
    stepLimit = mostSteps;
    SparseMatrix firsts = SparseMatrix.of(odds.length, IntStream.range(0, odds.length).toArray());
    tryEach(firsts, 0, 1, 1, false);
    if (gaveUp) {
      return Optional.empty();
    }
    for (int first = 0; first < model.errors(); first = model.channelEnd(first)) {
      if (!isClustered(model, postselected, first)) {
        kept.addErrors(model, first, model.channelEnd(first), 0);
      }
    }
    ErrorModel rewritten =
        kept.name(model.name())
            .declareDetectors(model.detectors())
            .declareObservables(model.observables())
            .build();
    double[] weights =
        IntStream.rangeClosed(1, symptoms.count()).mapToDouble(pool::weight).toArray();
    double[] chances = rewritten.probabilities();
    for (int i = 0; i < weights.length; i++) {
      chances[i] = -Math.expm1(-2 * weights[i]) / 2;
    }
    return Optional.of(
        new Kept(rewritten.withProbabilities(chances), weights, pool, threshold, undecided));
  }

  /** Returns how many columns the search has tried. */
  long steps() {
    return steps;
  }

  /** Says whether the search gave up for a reason that more steps would not cure. */
  boolean isTooLarge() {
    return isTooLarge;
  }

  /**
   * Extends the cluster by each column of a row in turn. A later branch may not use the column of
   * an earlier one, so no set is met twice.
   *
   * @param closing the product of the {@link #closingOdds} of the open detectors
   * @param byChance whether the cluster has already been left to chance
   */
  private void tryEach(
      SparseMatrix choices, int row, double weight, double closing, boolean byChance) {
    int wasBarred = barred.size();
    // One random number serves the row: a branch is taken each time that the chances pass 1.
    double chances = random.nextDouble();
    for (int at = choices.start(row); at < choices.end(row) && !gaveUp; at++) {
      int column = choices.column(at);
      if (isBarred[column] || isChannelUsed[channelOf[column]]) {
        continue;
      }
      isBarred[column] = true;
      barred.add(column);
      countStep();
      double nextClosing = closing;
      int left = open.size();
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        int detector = detectorsOf.column(one);
        nextClosing =
            isOpen[detector]
                ? nextClosing / closingOdds[detector]
                : nextClosing * closingOdds[detector];
        left += isOpen[detector] ? -1 : 1;
      }
      double nextWeight = weight * odds[column];
      double chance = nextWeight * nextClosing / threshold;
      if (left == 0) {
        close(column, nextWeight, byChance);
      } else if (chance >= 1) {
        grow(column, nextWeight, nextClosing, byChance);
      } else {
        undecided += byChance ? 0 : chance * threshold;
        chances += chance;
        if (chances >= 1) {
          chances--;
          grow(column, nextWeight / chance, nextClosing, true);
        }
      }
    }
    while (barred.size() > wasBarred) {
      isBarred[barred.removeLast()] = false;
    }
  }

  private void grow(int column, double weight, double closing, boolean byChance) {
    requireRoom(cluster.size() < LARGEST_CLUSTER);
    cluster.add(column);
    isChannelUsed[channelOf[column]] = true;
    flipDetectors(column);
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < open.size(); i++) {
      lowest = Math.min(lowest, open.get(i));
    }
    grownOn.add(lowest);
    tryEach(columnsAt, lowest, weight, closing, byChance);
    grownOn.removeLast();
    isChannelUsed[channelOf[column]] = false;
    flipDetectors(cluster.removeLast());
  }

  private void flipDetectors(int column) {
    for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
      int detector = detectorsOf.column(one);
      isOpen[detector] = !isOpen[detector];
      if (isOpen[detector]) {
        open.add(detector);
      } else {
        open.removeLast(detector);
      }
    }
  }

  /** A light cluster is left to chance only if its symptom is new, and so would cost memory. */
  private void close(int last, double weight, boolean byChance) {
    cluster.add(last);
    long low = 0;
    long high = 0;
    for (int i = 0; i < cluster.size(); i++) {
      low ^= hashes[2 * cluster.get(i)];
      high ^= hashes[2 * cluster.get(i) + 1];
    }
    int known = symptoms.find(low, high);
    if (low == 0 && high == 0) {
      addToPool(ClusterPool.SILENT, weight);
    } else if (known >= 0) {
      addToPool(known + 1, weight);
    } else {
      undecided += byChance || weight >= threshold ? 0 : weight;
      if (random.nextDouble() * threshold < weight) {
        addToPool(symptoms.number(low, high) + 1, Math.max(weight, threshold));
        addSymptom();
      }
    }
    cluster.removeLast();
  }

  private void addToPool(int symptom, double weight) {
    pool.add(
        symptom,
        weight,
        () -> new ClusterPool.Cluster(cluster.toArray(), grownOn.toArray()),
        random);
    requireRoom(symptom <= MOST_SYMPTOMS && pool.pools() <= MOST_POOLS);
  }

  private void addSymptom() {
    for (int i = 0; i < cluster.size(); i++) {
      for (int target : otherTargets(errorOf.get(cluster.get(i)))) {
        if (target < 0) {
          kept.observable(~target);
        } else {
          kept.detector(target);
        }
      }
    }
    kept.endError(0);
  }

  private void requireRoom(boolean fits) {
    isTooLarge |= !fits;
    gaveUp |= !fits;
  }

  private void countStep() {
    if (++steps % STEPS_BETWEEN_CLOCKS == 0) {
      Workers.checkInterrupt();
      gaveUp |= steps >= stepLimit || System.nanoTime() - deadline >= 0;
    }
  }
}
