package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.internal.support.IntList;

/**
 * One thread's walk through the clusters of faults up to a weight.
 *
 * <p>No part of a lightest logical has an empty syndrome. So it can be grown from any of its faults
 * by adding, each time, a fault of some check that is still unsatisfied. A fault that has been
 * tried is barred from the later branches, so each set of faults is reached at most once.
 */
final class ClusterWalk {
  private static final int STEPS_BETWEEN_POLLS = 1 << 10;
  private static final int FILTER_TESTS_TO_A_STEP = 50;

  /** A syndrome this short is quicker to scan whole than to keep track of. */
  private static final int FEW_WORDS = 8;

  private final SparseMatrix checksOfFault;
  private final SparseMatrix faultsOfCheck;
  private final ClusterSearch search;
  private final CheckNeighbours neighbours;
  private final SyndromeFilter filter;
  private final SubtreeAssignment subtrees;
  private final int weight;
  private final int sharedSize;
  private final int maxChecks;
  private final int[] members;
  private final long[] syndrome;
  private final long[] scratch;

  /** The words of the syndrome that the members touch, so that no step looks at all of them. */
  private final int[] inUse;

  private final boolean[] isInUse;
  private final boolean tracksWords;
  private int used;
  private final boolean[] barred;
  private final IntList barredInOrder = new IntList();

  /** How many faults of each check are not barred. */
  private final int[] choices;

  private long syndromeHash;
  private long filterTests;
  private int orbit;
  private boolean stopped;

  private long steps;

  /** Entry j sums the size of the start's orbit, over the logicals with j faults in that orbit. */
  final long[] tally;

  ClusterWalk(
      ClusterSearch search, CheckNeighbours neighbours, int weight, SubtreeAssignment subtrees) {
    this.search = search;
    this.neighbours = neighbours;
    this.weight = weight;
    filter = search.filter;
    this.subtrees = subtrees;
    checksOfFault = search.faults.checksOfFault;
    faultsOfCheck = search.faults.faultsOfCheck;
    sharedSize = Math.min(4, weight / 4);
    maxChecks = IntStream.range(0, checksOfFault.rows()).map(checksOfFault::weight).max().orElse(0);
    members = new int[weight];
    syndrome = new long[Packed.words(faultsOfCheck.rows())];
    scratch = new long[syndrome.length];
    inUse = IntStream.range(0, syndrome.length).toArray();
    isInUse = new boolean[syndrome.length];
    tracksWords = syndrome.length > FEW_WORDS;
    used = tracksWords ? 0 : syndrome.length;
    barred = new boolean[checksOfFault.rows()];
    choices = new int[faultsOfCheck.rows()];
    Arrays.setAll(choices, faultsOfCheck::weight);
    tally = new long[weight + 1];
  }

  /** Starts from one fault of each orbit, and then bars the whole orbit. */
  ClusterWalk run() {
    SparseMatrix orbits = search.orbits();
    for (orbit = 0; orbit < orbits.rows() && !stopped; orbit++) {
      int start = orbits.column(orbits.start(orbit));
      setBarred(start, true);
      tryAdding(start, 0, 0);
      for (int one = orbits.start(orbit) + 1; one < orbits.end(orbit); one++) {
        setBarred(orbits.column(one), true);
      }
    }
    return this;
  }

  /** Returns the work done, in which a test by the filter counts for little. */
  long steps() {
    return steps + filterTests / FILTER_TESTS_TO_A_STEP;
  }

  private void tryAdding(int fault, int size, int unsatisfied) {
    int after = unsatisfied;
    for (int one = checksOfFault.start(fault); one < checksOfFault.end(fault); one++) {
      int check = checksOfFault.column(one);
      after += 1 - 2 * (int) (syndrome[check >> 6] >>> check & 1);
    }
    int room = weight - size - 1;
    if (after > room * maxChecks || (size == sharedSize && !subtrees.isNextMine())) {
      return;
    }
    if (steps++ % STEPS_BETWEEN_POLLS == 0) {
      stopped = !search.mayGoOn(weight, orbit);
    }
    members[size] = fault;
    if (after == 0) {
      close(size + 1);
      return;
    }
    int usedBefore = used;
    flip(fault);
    if (after <= room || !neighbours.needsMoreThan(room, syndrome, inUse, used, scratch)) {
      if (room == 1) {
        finish(size + 1, after);
      } else {
        branch(size + 1, after);
      }
    }
    flip(fault);
    while (used > usedBefore) {
      isInUse[inUse[--used]] = false;
    }
  }

  /** The last fault must be the syndrome itself, so nothing need be barred. */
  private void finish(int size, int unsatisfied) {
    int check = tightestCheck();
    for (int one = faultsOfCheck.start(check); one < faultsOfCheck.end(check) && !stopped; one++) {
      int fault = faultsOfCheck.column(one);
      if (filter.hash(fault) == syndromeHash && !barred[fault]) {
        tryAdding(fault, size, unsatisfied);
      }
    }
  }

  private void branch(int size, int unsatisfied) {
    int check = tightestCheck();
    int mark = barredInOrder.size();
    int room = weight - size - 1;
    SyndromeFilter.Table rest = room <= filter.depth() ? filter.sumsOf(room) : null;
    filterTests += rest == null ? 0 : faultsOfCheck.weight(check);
    for (int one = faultsOfCheck.start(check); one < faultsOfCheck.end(check) && !stopped; one++) {
      int fault = faultsOfCheck.column(one);
      // A fault that no others can complete is in no logical here, so it need not be barred.
      if ((rest == null || rest.mayHave(syndromeHash ^ filter.hash(fault))) && !barred[fault]) {
        setBarred(fault, true);
        barredInOrder.add(fault);
        tryAdding(fault, size, unsatisfied);
      }
    }
    while (barredInOrder.size() > mark) {
      setBarred(barredInOrder.removeLast(), false);
    }
  }

  /** Returns the unsatisfied check that has the fewest choices left. */
  private int tightestCheck() {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < used; i++) {
      int word = inUse[i];
      for (long rest = syndrome[word]; rest != 0; rest &= rest - 1) {
        int check = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        best = Math.min(best, (long) choices[check] << Integer.SIZE | check);
      }
    }
    return (int) best;
  }

  private void flip(int fault) {
    syndromeHash ^= filter.hash(fault);
    for (int one = checksOfFault.start(fault); one < checksOfFault.end(fault); one++) {
      int check = checksOfFault.column(one);
      syndrome[check >> 6] ^= 1L << check;
      if (tracksWords && !isInUse[check >> 6]) {
        isInUse[check >> 6] = true;
        inUse[used++] = check >> 6;
      }
    }
  }

  private void setBarred(int fault, boolean value) {
    barred[fault] = value;
    for (int one = checksOfFault.start(fault); one < checksOfFault.end(fault); one++) {
      choices[checksOfFault.column(one)] += value ? -1 : 1;
    }
  }

  private void close(int size) {
    if (search.faults.isLogical(members, size)) {
      search.found(search.faults.columns(members, size));
      int[] starts = search.orbits().row(orbit);
      int inOrbit = 0;
      for (int i = 0; i < size; i++) {
        inOrbit += Arrays.binarySearch(starts, members[i]) >= 0 ? 1 : 0;
      }
      tally[inOrbit] += starts.length;
      stopped = !search.mayGoOn(weight, orbit);
    }
  }
}
