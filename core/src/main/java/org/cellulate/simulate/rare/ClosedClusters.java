package org.cellulate.simulate.rare;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Symptoms;

/**
 * Rewrites a model of independent errors as the model of the shots that postselection keeps.
 *
 * <p>In a kept shot, the errors that flip postselected detectors fall into <em>closed
 * clusters</em>: sets that cancel on those detectors. A cluster's <em>weight</em> is the product of
 * its errors' odds p / (1 - p). Clusters that share no such detector occur independently, with
 * their weights for odds. So each becomes one error of the new model, and the errors that flip no
 * postselected detector stay as they are.
 *
 * <p>A depth-first search grows each cluster once, by trying every error on one of its open
 * detectors. A partial cluster's <em>bound</em> is the most weight that it could close with. If
 * that is below a <em>threshold</em>, the search goes on only with chance bound / threshold, and
 * raises the weight to match (Russian roulette). So every cluster above the threshold is found, and
 * the total weight of any others is estimated without bias. The cost is about the number of partial
 * clusters above the threshold.
 */
final class ClosedClusters {
  /**
   * The model of the kept shots.
   *
   * @param undecided the sum of the bounds that were left to chance. It is 0 if all were found
   * @param overlap the most by which a cluster's chance is too high, as a share of it, for ignoring
   *     the clusters that share its detectors
   * @param steps how many errors the search tried
   */
  record Kept(ErrorModel model, double threshold, double undecided, double overlap, long steps) {}

  private static final int MOST_SYMPTOMS = 300_000;
  private static final int LARGEST_CLUSTER = 500;
  private static final int STEPS_BETWEEN_CLOCKS = 1 << 16;

  private final ErrorModel model;
  private final BitSet postselected;
  private final MergedErrors columns;

  /** For each column, its postselected detectors; and for each of those, its columns. */
  private final SparseMatrix detectorsOf;

  private final SparseMatrix columnsAt;
  private final double[] odds;

  /** For each column, two words that stand for its observables and its other detectors. */
  private final long[] hashes;

  /** For each detector, a factor such that no column's odds are above the product of its own. */
  private final double[] closingOdds;

  private final double threshold;
  private final SplittableRandom random;
  private final long deadline;

  private final IntList cluster = new IntList();
  private final IntList open = new IntList();
  private final boolean[] isOpen;

  /** The columns that are in the cluster, or that an earlier branch has already tried. */
  private final boolean[] isBarred;

  private final IntList barred = new IntList();
  private final WordTable symptoms = new WordTable();
  private final ErrorModel.Builder kept = ErrorModel.builder();
  private final DoubleArrayList weights = new DoubleArrayList();

  /** For each detector, the weight of the clusters on it. */
  private final double[] density;

  private int mostDetectors;
  private double undecided;
  private long steps;
  private boolean gaveUp;

  private ClosedClusters(
      ErrorModel model, BitSet postselected, double threshold, long seed, long deadline) {
    this.model = model;
    this.postselected = postselected;
    this.threshold = threshold;
    this.deadline = deadline;
    random = new SplittableRandom(seed);
    columns = new MergedErrors(model, new Symptoms(), this::isClustered);
    double[] probabilities = model.probabilities();
    odds = new double[columns.columns()];
    hashes = new long[2 * odds.length];
    closingOdds = new double[model.detectors()];
    SparseMatrix.Builder own = SparseMatrix.builder(model.detectors());
    for (int column = 0; column < odds.length; column++) {
      double chance = columns.chance(column, probabilities);
      odds[column] = chance / (1 - chance);
      int[] closed =
          IntStream.of(columns.detectorsOf.row(column)).filter(postselected::get).toArray();
      own.addRow(closed);
      for (int detector : closed) {
        closingOdds[detector] =
            Math.max(closingOdds[detector], Math.pow(odds[column], 1.0 / closed.length));
      }
      for (int target : otherTargets(columns.firstError(column))) {
        hashes[2 * column] ^= WordTable.scramble(WordTable.scramble(2L * target + 1));
        hashes[2 * column + 1] ^= WordTable.scramble(WordTable.scramble(4L * target + 2));
      }
    }
    detectorsOf = own.build();
    columnsAt = detectorsOf.transpose();
    isOpen = new boolean[model.detectors()];
    isBarred = new boolean[odds.length];
    density = new double[model.detectors()];
  }

  /** Says whether the method fits a model: its errors are independent, and seldom happen. */
  static boolean suits(ErrorModel model) {
    return !model.hasExclusiveCases()
        && Arrays.stream(model.probabilities()).allMatch(p -> p < 0.5);
  }

  /** Returns the model of the kept shots, unless it is too large or the time runs out. */
  static Optional<Kept> of(
      ErrorModel model, BitSet postselected, double threshold, long seed, long deadline) {
    return new ClosedClusters(model, postselected, threshold, seed, deadline).find();
  }

  private boolean isClustered(int error) {
    return model.probability(error) > 0
        && IntStream.of(model.errorDetectors().row(error)).anyMatch(postselected::get);
  }

  /** Returns an error's detectors that are not postselected, and each observable i as ~i. */
  private int[] otherTargets(int error) {
    return IntStream.concat(
            IntStream.of(model.errorDetectors().row(error)).filter(d -> !postselected.get(d)),
            IntStream.of(model.errorObservables().row(error)).map(observable -> ~observable))
        .toArray();
  }

  private Optional<Kept> find() {
    SparseMatrix firsts = SparseMatrix.of(odds.length, IntStream.range(0, odds.length).toArray());
    tryEach(firsts, 0, 1, 1, false);
    if (gaveUp) {
      return Optional.empty();
    }
    DoubleArrayList chances = new DoubleArrayList();
    Arrays.stream(weights.toArray()).forEach(weight -> chances.add(weight / (1 + weight)));
    for (int error = 0; error < model.errors(); error++) {
      if (!isClustered(error)) {
        addTargets(error);
        kept.endError(0);
        chances.add(model.probability(error));
      }
    }
    kept.name(model.name())
        .declareDetectors(model.detectors())
        .declareObservables(model.observables());
    double overlap = mostDetectors * Arrays.stream(density).max().orElse(0);
    return Optional.of(
        new Kept(
            kept.build().withProbabilities(chances.toArray()),
            threshold,
            undecided,
            overlap,
            steps));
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
      if (isBarred[column]) {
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
    gaveUp |= cluster.size() == LARGEST_CLUSTER;
    cluster.add(column);
    flipDetectors(column);
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < open.size(); i++) {
      lowest = Math.min(lowest, open.get(i));
    }
    tryEach(columnsAt, lowest, weight, closing, byChance);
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
    int ends = 0;
    for (int i = 0; i < cluster.size(); i++) {
      int column = cluster.get(i);
      low ^= hashes[2 * column];
      high ^= hashes[2 * column + 1];
      ends += detectorsOf.weight(column);
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        // Each of its detectors is met at least twice.
        density[detectorsOf.column(one)] += weight / 2;
      }
    }
    if (low != 0 || high != 0) {
      mostDetectors = Math.max(mostDetectors, ends / 2);
      int symptom = symptoms.find(low, high);
      if (symptom >= 0) {
        weights.set(symptom, weights.get(symptom) + weight);
      } else {
        undecided += byChance || weight >= threshold ? 0 : weight;
        if (weight >= threshold || random.nextDouble() * threshold < weight) {
          addSymptom(low, high, Math.max(weight, threshold));
        }
      }
    }
    cluster.removeLast();
  }

  private void addSymptom(long low, long high, double weight) {
    gaveUp |= symptoms.number(low, high) >= MOST_SYMPTOMS;
    for (int i = 0; i < cluster.size(); i++) {
      addTargets(columns.firstError(cluster.get(i)));
    }
    kept.endError(0);
    weights.add(weight);
  }

  private void addTargets(int error) {
    for (int target : otherTargets(error)) {
      if (target < 0) {
        kept.observable(~target);
      } else {
        kept.detector(target);
      }
    }
  }

  private void countStep() {
    if (++steps % STEPS_BETWEEN_CLOCKS == 0) {
      Workers.checkInterrupt();
      gaveUp |= System.nanoTime() - deadline >= 0;
    }
  }
}
