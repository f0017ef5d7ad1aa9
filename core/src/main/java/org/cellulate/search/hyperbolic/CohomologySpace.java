package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.MIRRORS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * The first cohomology of an action modulo a prime, or a part of it where it is large. A class
 * gives each step from a flag to its image a shift, such that every relator's shifts sum to zero.
 * Each shift is held as a linear form in the class's coordinates.
 *
 * <p>The steps of a spanning tree shift by nothing. A relator with one unknown step determines it,
 * and when none is left an unknown step becomes a coordinate. The relators that were not used then
 * remove a coordinate each, or hold already.
 */
final class CohomologySpace {
  private static final int MOST_COORDINATES = 128;

  /** Room beyond what Euler's formula says, for an orbifold's cone points and mirrors. */
  private static final int SPARE_COORDINATES = 16;

  private static final int MOST_COEFFICIENTS = 4_000_000;

  private final TriangleGroup group;
  private final FlagAction action;
  private final int prime;
  private final int[] zero;

  /** The form of each step that does not lead to a lower flag, or null while it is unknown. */
  private final int[] @Nullable [] forms;

  private final int[] inverses;
  private final int[] coordinates;

  CohomologySpace(TriangleGroup group, FlagAction action, int prime) {
    this.group = group;
    this.action = action;
    this.prime = prime;
    inverses = new int[prime];
    for (int i = 1; i < prime; i++) {
      inverses[i] = i == 1 ? 1 : (prime - prime / i) * inverses[prime % i] % prime;
    }
    int flags = action.flags();
    int expected = Math.min(flags + 2, SPARE_COORDINATES - group.euler(flags));
    zero = new int[Math.min(expected, Math.min(MOST_COORDINATES, MOST_COEFFICIENTS / flags))];
    forms = new int[MIRRORS * flags][];
    BitSet free = new BitSet();
    free.set(0, Math.min(zero.length, solve(spanningTree())));
    imposeRelators(free);
    coordinates = free.stream().toArray();
  }

  int prime() {
    return prime;
  }

  int inverse(int value) {
    return inverses[value];
  }

  int dimension() {
    return coordinates.length;
  }

  /** Returns the shift that a class gives to one step. */
  int shift(int flag, int mirror, int[] cocycle) {
    int[] form = form(flag, mirror);
    long sum = 0;
    for (int i = 0; form != zero && i < coordinates.length; i++) {
      sum += (long) form[coordinates[i]] * cocycle[i];
    }
    return Math.floorMod(sign(flag, mirror) * sum, prime);
  }

  /** Returns the class of a closed walk in homology, scaled so that it begins with a one. */
  int[] homologyClass(int start, int[] word) {
    int[] sum = sum(start, word);
    int[] scaled = new int[coordinates.length];
    int scale = 0;
    for (int i = 0; i < scaled.length; i++) {
      scale = scale == 0 ? inverses[sum[coordinates[i]]] : scale;
      scaled[i] = sum[coordinates[i]] * scale % prime;
    }
    return scaled;
  }

  private int step(int flag, int mirror) {
    return MIRRORS * Math.min(flag, action.across(flag, mirror)) + mirror;
  }

  private int sign(int flag, int mirror) {
    return flag <= action.across(flag, mirror) ? 1 : -1;
  }

  private int[] form(int flag, int mirror) {
    return Objects.requireNonNullElse(forms[step(flag, mirror)], zero);
  }

  /** Adds up the known steps of a walk. */
  private int[] sum(int start, int[] word) {
    int[] sum = new int[zero.length];
    int flag = start;
    for (int mirror : word) {
      int[] form = form(flag, mirror);
      int sign = sign(flag, mirror);
      for (int i = 0; form != zero && i < sum.length; i++) {
        sum[i] += sign * form[i];
      }
      flag = action.across(flag, mirror);
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] == 0 ? 0 : Math.floorMod(sum[i], prime);
    }
    return sum;
  }

  /** Returns the other steps. One that stays put is its own inverse, so an odd prime zeroes it. */
  private IntList spanningTree() {
    UnionFind joined = new UnionFind(action.flags());
    IntList others = new IntList();
    for (int step = 0; step < forms.length; step++) {
      int flag = step / MIRRORS;
      int image = action.across(flag, step % MIRRORS);
      if (joined.union(flag, image) || (flag == image && prime > 2)) {
        forms[step] = zero;
      } else if (flag <= image) {
        others.add(step);
      }
    }
    return others;
  }

  /** Gives every step a form, and returns how many had to be chosen freely. */
  private int solve(IntList unknown) {
    IntList pending = new IntList();
    pending.addAll(unknown);
    int chosen = 0;
    for (int i = 0; i < unknown.size(); i++) {
      while (!pending.isEmpty()) {
        int step = pending.removeLast();
        for (int turn = 1; turn < MIRRORS; turn++) {
          deduce(step / MIRRORS, group.relator(step % MIRRORS, (step + turn) % MIRRORS), pending);
        }
      }
      if (forms[unknown.get(i)] == null) {
        int[] unit = new int[zero.length];
        unit[chosen++ % unit.length] = 1;
        forms[unknown.get(i)] = unit;
        pending.add(unknown.get(i));
      }
    }
    return chosen;
  }

  private void deduce(int start, int[] relator, IntList pending) {
    int onlyUnknown = -1;
    int sign = 0;
    int flag = start;
    for (int mirror : relator) {
      if (forms[step(flag, mirror)] == null) {
        if (onlyUnknown >= 0) {
          return;
        }
        onlyUnknown = step(flag, mirror);
        sign = sign(flag, mirror);
      }
      flag = action.across(flag, mirror);
    }
    if (onlyUnknown >= 0) {
      int[] form = sum(start, relator);
      for (int i = 0; sign > 0 && i < form.length; i++) {
        form[i] = form[i] == 0 ? 0 : prime - form[i];
      }
      forms[onlyUnknown] = Arrays.equals(form, zero) ? zero : form;
      pending.add(onlyUnknown);
    }
  }

  private void imposeRelators(BitSet free) {
    for (int first = 0; first < MIRRORS; first++) {
      int[] relator = group.relator(first, (first + 1) % MIRRORS);
      for (int start : action.cells((first + 2) % MIRRORS)) {
        int[] sum = sum(start, relator);
        int pivot = sum.length - 1;
        while (pivot >= 0 && sum[pivot] == 0) {
          pivot--;
        }
        if (pivot >= 0) {
          free.clear(pivot);
          eliminate(sum, pivot);
        }
      }
    }
  }

  private void eliminate(int[] relation, int pivot) {
    for (int[] form : forms) {
      if (form != null && form[pivot] != 0) {
        int factor = prime - form[pivot] * inverses[relation[pivot]] % prime;
        Arrays.setAll(form, i -> (form[i] + factor * relation[i]) % prime);
      }
    }
  }
}
