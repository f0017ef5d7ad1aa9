package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.decode.engine.SeededHash;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Workers;

/**
 * Estimates gaps by listing light corrections in other classes than the decoder's, for one thread.
 * The method is information set decoding, as in {@link OrderedStatistics}.
 *
 * <p>A <em>round</em> makes a basis of the correction and the likeliest other columns, in an order
 * that each round perturbs anew. Each further candidate closes a cycle, which gives another
 * correction. The round applies a light <em>logical</em> cycle, one that flips an observable, and
 * then every cycle that saves weight within that class. All that it meets go to {@link
 * ClassLikelihoods}. The smaller the gap, the more rounds a shot gets.
 *
 * <p>With r detectors, a round takes time r² to r³ / 64, and the basis r² / 8 bytes.
 */
final class GapSearch {
  /** The most detectors and observables in all, for which the basis takes 50 MB. */
  static final int MAX_ROWS = 20_000;

  /** The rounds at a gap of zero. They fall by a factor of e for each {@link #ROUNDS_DECAY}. */
  private static final int MAX_ROUNDS = 48;

  private static final double ROUNDS_DECAY = 20;
  private static final int MAX_SWEEPS = 4;
  private static final int CANDIDATES_PER_DETECTOR = 4;
  private static final int MIN_CANDIDATES = 256;

  /** What an event, and any other detector, add to a column's weight to give its rank. */
  private static final float EVENT_COST = -1.1f;

  private static final float QUIET_COST = 2.2f;

  /** Ranks are whole numbers below {@link #RANKS}, with this many to a unit of weight. */
  private static final int RANKS_PER_UNIT = 4;

  private static final int RANKS = 256;
  private static final int RANK_OF_ZERO = 32;
  private static final int RANK_NOISE = 20;

  /** The most by which a round favours one class, so that not all rounds go to the lightest. */
  private static final int CLASS_NOISE = 10;

  private final Priors priors;
  private final int detectors;
  private final ClassLikelihoods likelihoods;
  private final DenseBasis dense = new DenseBasis();

  /** The words of a vector that are the detectors' rows. The observables' rows follow them. */
  private final int detectorWords;

  /** Column c has the {@link #rows} from {@code starts[c]} to {@code starts[c + 1]}. */
  private final int[] starts;

  private final int[] rows;
  private final int[] identity;
  private final float[] rowCosts;
  private final int[] ranks;
  private final int[] rankStarts = new int[RANKS + RANK_NOISE + 1];

  /** The possible columns by rank, and the first of them in this round's order. */
  private final IntList ranked = new IntList();

  private final IntList shuffled = new IntList();
  private final IntList outside = new IntList();

  /** For each row, its column in the basis, and the weight that toggling that column adds. */
  private final int[] basis;

  private final double[] rowChanges;

  /** The <em>current</em> correction: its columns, and how it differs from the decoder's. */
  private final boolean[] chosen;

  private final long[] observableWords;
  private double extraWeight;
  private long hash;

  private final IntList flipped = new IntList();

  GapSearch(Priors priors, SparseMatrix errorObservables) {
    this.priors = priors;
    MergedErrors matrix = priors.matrix;
    int observables = errorObservables.columns();
    detectors = matrix.detectors();
    detectorWords = (detectors + Long.SIZE - 1) / Long.SIZE;
    starts = new int[matrix.columns() + 1];
    IntList entries = new IntList();
    for (int column = 0; column < matrix.columns(); column++) {
      SumsModTwo.addRow(matrix.detectorsOf, column, entries);
      for (int observable : errorObservables.row(matrix.firstError(column))) {
        entries.add(detectorWords * Long.SIZE + observable);
      }
      starts[column + 1] = entries.size();
    }
    rows = entries.toArray();
    identity = IntStream.range(0, detectorWords * Long.SIZE + observables).toArray();
    rowCosts = new float[identity.length];
    ranks = new int[matrix.columns()];
    basis = new int[detectors];
    rowChanges = new double[detectors];
    chosen = new boolean[matrix.columns()];
    observableWords = new long[(observables + Long.SIZE - 1) / Long.SIZE];
    likelihoods = new ClassLikelihoods(observables);
  }

  /** Fills in the gaps of a correction, whose columns are distinct, before any scaling. */
  void find(IntList syndrome, IntList correction, double[] gaps) {
    likelihoods.start();
    rank(syndrome);
    int candidates = Math.max(MIN_CANDIDATES, CANDIDATES_PER_DETECTOR * detectors);
    round(0, correction, ranked, candidates);
    // The cycles of all the columns span every cycle, so only then is a gap known to be infinite.
    if (!likelihoods.flipsEveryObservable()) {
      round(0, correction, ranked, ranked.size());
    }
    for (int round = 1; round < roundsNeeded(); round++) {
      sort(ranked, Math.min(ranked.size(), 3 * candidates), round, shuffled);
      round(round, correction, shuffled, candidates);
    }
    Arrays.setAll(gaps, likelihoods::gap);
  }

  private double roundsNeeded() {
    double gap = priors.power * Math.max(0, likelihoods.leastWeight());
    return MAX_ROUNDS * StrictMath.exp(-gap / ROUNDS_DECAY);
  }

  private void rank(IntList syndrome) {
    Arrays.fill(rowCosts, 0, detectors, QUIET_COST);
    for (int i = 0; i < syndrome.size(); i++) {
      rowCosts[syndrome.get(i)] = EVENT_COST;
    }
    shuffled.clear();
    for (int column = 0; column < ranks.length; column++) {
      if (priors.isPossible(column)) {
        double cost = priors.power * priors.weights[column];
        for (int one = starts[column]; one < starts[column + 1]; one++) {
          cost += rowCosts[rows[one]];
        }
        ranks[column] =
            (int) Math.max(0, Math.min(RANKS - 1, RANK_OF_ZERO + RANKS_PER_UNIT * cost));
        shuffled.add(column);
      }
    }
    sort(shuffled, shuffled.size(), 0, ranked);
  }

  /** Sorts the first {@code count} columns of a list into another, by counting. */
  private void sort(IntList columns, int count, int round, IntList sorted) {
    Arrays.fill(rankStarts, 0);
    sorted.clear();
    for (int i = 0; i < count; i++) {
      rankStarts[rankIn(round, columns.get(i)) + 1]++;
      sorted.add(0);
    }
    for (int rank = 1; rank < rankStarts.length; rank++) {
      rankStarts[rank] += rankStarts[rank - 1];
    }
    for (int i = 0; i < count; i++) {
      sorted.set(rankStarts[rankIn(round, columns.get(i))]++, columns.get(i));
    }
  }

  private int rankIn(int round, int column) {
    return ranks[column] + (round == 0 ? 0 : SeededHash.below(RANK_NOISE, round, column));
  }

  private void round(int round, IntList correction, IntList order, int candidates) {
    dense.clear(identity.length);
    dense.closeRowsFrom(detectorWords);
    Arrays.fill(chosen, false);
    Arrays.fill(observableWords, 0);
    extraWeight = 0;
    hash = 0;
    outside.clear();
    for (int i = 0; i < correction.size(); i++) {
      chosen[correction.get(i)] = true;
      offer(correction.get(i));
    }
    for (int i = 0; i < Math.min(candidates, order.size()); i++) {
      if (!chosen[order.get(i)]) {
        offer(order.get(i));
      }
    }
    int logical = sweep(round);
    if (logical >= 0) {
      load(outside.get(logical));
      toggleCycle(logical);
      double before = Double.POSITIVE_INFINITY;
      for (int sweep = 0; sweep < MAX_SWEEPS && extraWeight < before; sweep++) {
        before = extraWeight;
        sweep(round);
      }
    }
  }

  private void offer(int column) {
    Workers.checkInterrupt();
    load(column);
    int row = dense.emptyRow();
    if (row >= 0) {
      enter(column, row);
    } else {
      outside.add(column);
    }
  }

  private void load(int column) {
    dense.load(rows, starts[column], starts[column + 1], identity);
  }

  private void enter(int column, int row) {
    dense.pivot(row);
    basis[row] = column;
    rowChanges[row] = changeOf(column);
  }

  private double changeOf(int column) {
    return chosen[column] ? -priors.weights[column] : priors.weights[column];
  }

  /**
   * Counts the correction that each cycle gives, and applies those that save weight within the
   * class. Returns the place in {@link #outside} of this round's best logical cycle, or -1.
   */
  private int sweep(int round) {
    Workers.checkInterrupt();
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < outside.size(); i++) {
      load(outside.get(i));
      double change = cycleChange(outside.get(i));
      long classHash = listFlipped();
      if (likelihoods.matters(extraWeight + change, flipped)) {
        likelihoods.add(extraWeight + change, flipped, hash ^ cycleHash(outside.get(i)));
      }
      if (classHash != 0) {
        double key = priors.power * change + SeededHash.below(CLASS_NOISE, round, (int) classHash);
        best = key < least ? i : best;
        least = Math.min(least, key);
      } else if (change < -OrderedStatistics.LEAST_SAVING) {
        toggleCycle(i);
      }
    }
    return best;
  }

  /**
   * Lists the observables on which the loaded cycle's correction differs from the decoder's, and
   * returns a hash of those that the cycle itself flips, which is zero for none.
   */
  private long listFlipped() {
    flipped.clear();
    long classHash = 0;
    for (int word = 0; word < observableWords.length; word++) {
      long own = dense.vector[detectorWords + word];
      classHash = WordTable.scramble(classHash + own);
      for (long left = own ^ observableWords[word]; left != 0; left &= left - 1) {
        flipped.add(word * Long.SIZE + Long.numberOfTrailingZeros(left));
      }
    }
    return classHash;
  }

  private double cycleChange(int column) {
    double change = changeOf(column);
    for (int word = 0; word < detectorWords; word++) {
      for (long left = dense.vector[word]; left != 0; left &= left - 1) {
        change += rowChanges[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
      }
    }
    return change;
  }

  private long cycleHash(int column) {
    long sum = WordTable.scramble(column + 1L);
    for (int word = 0; word < detectorWords; word++) {
      for (long left = dense.vector[word]; left != 0; left &= left - 1) {
        sum ^= WordTable.scramble(basis[word * Long.SIZE + Long.numberOfTrailingZeros(left)] + 1L);
      }
    }
    return sum;
  }

  /**
   * Applies the loaded cycle. Its column replaces the least likely one that leaves the correction.
   */
  private void toggleCycle(int place) {
    int column = outside.get(place);
    extraWeight += cycleChange(column);
    hash ^= cycleHash(column);
    for (int word = 0; word < observableWords.length; word++) {
      observableWords[word] ^= dense.vector[detectorWords + word];
    }
    chosen[column] ^= true;
    int vacated = -1;
    for (int word = 0; word < detectorWords; word++) {
      for (long left = dense.vector[word]; left != 0; left &= left - 1) {
        int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        chosen[basis[row]] ^= true;
        rowChanges[row] = -rowChanges[row];
        if (!chosen[basis[row]] && (vacated < 0 || ranks[basis[row]] > ranks[basis[vacated]])) {
          vacated = row;
        }
      }
    }
    if (vacated >= 0 && chosen[column]) {
      outside.set(place, basis[vacated]);
      enter(column, vacated);
    }
  }
}
