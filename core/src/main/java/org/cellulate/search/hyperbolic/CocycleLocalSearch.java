package org.cellulate.search.hyperbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.jspecify.annotations.Nullable;

/**
 * A local search for one cohomology class in each of some spaces, such that each of a set of loops
 * is shifted by at least one of them. A move takes a loop that is still closed, and changes the
 * coordinate that opens it while closing the fewest others, as WalkSAT does with clauses.
 */
final class CocycleLocalSearch {
  private static final int COORDINATES_TRIED = 6;

  private final List<CohomologySpace> spaces;
  private final SplittableRandom random;
  private final int[][] cocycles;
  private final List<Loop> loops = new ArrayList<>();
  private final Set<Long> known = new HashSet<>();

  /** A loop's class in each space, its shift under each cocycle, and how many are not zero. */
  private static final class Loop {
    final int[][] classes;
    final int[] shifts;
    int nonzeroShifts;

    Loop(int[][] classes) {
      this.classes = classes;
      shifts = new int[classes.length];
    }
  }

  private record Move(int space, int coordinate, int change, int extraClosedLoops) {}

  /** Starts from random classes. */
  CocycleLocalSearch(List<CohomologySpace> spaces, SplittableRandom random) {
    this.spaces = spaces;
    this.random = random;
    cocycles =
        spaces.stream()
            .map(space -> random.ints(space.dimension(), 0, space.prime()).toArray())
            .toArray(int[][]::new);
  }

  int[] cocycle(int space) {
    return cocycles[space];
  }

  int loops() {
    return loops.size();
  }

  /** Adds a loop that is closed at present, and says whether any class could open it. */
  boolean add(int start, int[] word) {
    int[][] classes = new int[spaces.size()][];
    long hash = 0;
    boolean openable = false;
    for (int i = 0; i < classes.length; i++) {
      boolean repeated = i > 0 && spaces.get(i).prime() == spaces.get(i - 1).prime();
      classes[i] = repeated ? classes[i - 1] : spaces.get(i).homologyClass(start, word);
      for (int value : classes[i]) {
        hash = WordTable.scramble(hash + value + 1);
        openable |= value != 0;
      }
    }
    if (openable && known.add(hash)) {
      loops.add(new Loop(classes));
    }
    return openable;
  }

  /** Makes at most so many moves, and says whether every loop is open. */
  boolean openLoops(int moves) {
    List<Loop> closed = new ArrayList<>();
    Move last = null;
    for (int made = 0; ; made++) {
      closed.clear();
      for (Loop loop : loops) {
        if (loop.nonzeroShifts == 0) {
          closed.add(loop);
        }
      }
      if (closed.isEmpty() || made == moves || Thread.currentThread().isInterrupted()) {
        return closed.isEmpty();
      }
      last = choose(closed.get(random.nextInt(closed.size())), last);
      make(last);
    }
  }

  private Move choose(Loop target, @Nullable Move last) {
    IntList options = new IntList();
    for (int space = 0; space < cocycles.length; space++) {
      for (int i = 0; i < cocycles[space].length; i++) {
        if (target.classes[space][i] != 0) {
          options.add(i * cocycles.length + space);
        }
      }
    }
    Move best = null;
    for (int tried = 0; tried < COORDINATES_TRIED && !options.isEmpty(); tried++) {
      int index = random.nextInt(options.size());
      int space = options.get(index) % cocycles.length;
      int coordinate = options.get(index) / cocycles.length;
      options.set(index, options.get(options.size() - 1));
      options.removeLast();
      boolean undoes = last != null && last.space == space && last.coordinate == coordinate;
      if (!undoes || (best == null && options.isEmpty())) {
        Move move = bestChange(space, coordinate);
        best = best == null || move.extraClosedLoops < best.extraClosedLoops ? move : best;
      }
    }
    return Objects.requireNonNull(best);
  }

  private Move bestChange(int space, int coordinate) {
    CohomologySpace field = spaces.get(space);
    int prime = field.prime();
    int[] closedBy = new int[prime];
    for (Loop loop : loops) {
      int coefficient = loop.classes[space][coordinate];
      int shift = loop.shifts[space];
      if (coefficient != 0 && loop.nonzeroShifts == Integer.signum(shift)) {
        closedBy[(prime - shift) * field.inverse(coefficient) % prime]++;
      }
    }
    int best = random.nextInt(1, prime);
    for (int change = 1; change < prime; change++) {
      best = closedBy[change] < closedBy[best] ? change : best;
    }
    return new Move(space, coordinate, best, closedBy[best] - closedBy[0]);
  }

  private void make(Move move) {
    int prime = spaces.get(move.space).prime();
    int[] cocycle = cocycles[move.space];
    cocycle[move.coordinate] = (cocycle[move.coordinate] + move.change) % prime;
    for (Loop loop : loops) {
      int coefficient = loop.classes[move.space][move.coordinate];
      if (coefficient != 0) {
        int before = loop.shifts[move.space];
        loop.shifts[move.space] = (before + coefficient * move.change) % prime;
        loop.nonzeroShifts += Integer.signum(loop.shifts[move.space]) - Integer.signum(before);
      }
    }
  }
}
