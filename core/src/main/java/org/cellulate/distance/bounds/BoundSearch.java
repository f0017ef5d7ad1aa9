package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Sector;
import org.jspecify.annotations.Nullable;

/** Raises lower bounds and lowers upper ones until they meet or the time is up. */
public final class BoundSearch {
  private BoundSearch() {}

  /** Returns signatures for the columns of a sector, which tell its logicals from stabilizers. */
  public static Signatures signatures(Sector sector) {
    int[][] probes = sector.dual().probes().toArray(int[][]::new);
    return Signatures.of(SparseMatrix.of(sector.columns(), probes).transpose());
  }

  /** Bounds one sector, which must have a logical. {@code name} is for the progress reports. */
  public static WeightBounds one(String name, Sector sector, DistanceBudget budget) {
    SectorSearch side = new SectorSearch(name, sector, budget);
    work(List.of(side), () -> false, budget);
    return side.bounds();
  }

  /**
   * Bounds the X errors of a CSS code and then its Z errors. If some renumbering of the qubits
   * turns one kind into the other, only the first is searched.
   */
  public static List<WeightBounds> both(Sector xErrors, DistanceBudget budget) {
    SectorSearch x = new SectorSearch("X logicals", xErrors, budget);
    SectorSearch z = new SectorSearch("Z logicals", xErrors.dual(), budget);
    work(List.of(x, z), () -> x.isWorthSymmetry() && z.isWorthSymmetry(), budget);
    int[] image = x.isDone() || z.isDone() ? null : isomorphism(x, z, budget);
    if (image == null) {
      work(List.of(x, z), () -> false, budget);
      return List.of(x.bounds(), z.bounds());
    }
    int[] preimage = new int[image.length];
    IntStream.range(0, image.length).forEach(qubit -> preimage[image[qubit]] = qubit);
    x.lightest.offer(rename(z.lightest.columns(), preimage));
    x.raise(z.bounds().lower());
    work(List.of(x), () -> false, budget);
    WeightBounds found = x.bounds();
    return List.of(
        found, new WeightBounds(found.lower(), rename(found.witness(), image), found.count()));
  }

  /** Always takes the cheapest step, so that a hopeless side does not starve the other. */
  private static void work(List<SectorSearch> sides, BooleanSupplier pause, DistanceBudget budget) {
    budget
        .deadline()
        .share(
            1,
            deadline -> {
              while (!sides.stream().allMatch(SectorSearch::isDone)) {
                SectorSearch next =
                    Collections.min(
                        sides.stream().filter(side -> !side.isDone()).toList(),
                        Comparator.comparingDouble(SectorSearch::cost));
                budget.endOnceGoalIsMet(
                    next.cost(),
                    () -> least(sides, SectorSearch::lower),
                    () -> least(sides, side -> side.lightest.weight()));
                deadline.check();
                if (next.cost() == Double.POSITIVE_INFINITY || pause.getAsBoolean()) {
                  return;
                }
                next.step();
              }
            });
  }

  private static int least(List<SectorSearch> sides, ToIntFunction<SectorSearch> bound) {
    return sides.stream().mapToInt(bound).min().orElseThrow();
  }

  private static int @Nullable [] isomorphism(
      SectorSearch x, SectorSearch z, DistanceBudget budget) {
    try {
      return new Symmetry(x.faults, z.faults, x.cost(), budget.deadline()).isomorphism();
    } catch (Deadline.Passed e) {
      return null;
    }
  }

  private static int[] rename(int[] qubits, int[] names) {
    return Arrays.stream(qubits).map(qubit -> names[qubit]).sorted().toArray();
  }
}
