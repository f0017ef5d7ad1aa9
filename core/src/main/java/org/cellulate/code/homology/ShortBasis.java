package org.cellulate.code.homology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * A symplectic basis of short logical operators for a graphlike code: {@code x.get(i)} anticommutes
 * with {@code z.get(i)} alone. Each operator is its qubits, rising.
 *
 * <p>One type gets a minimum basis, which is the loops round holes and handles. That fixes the
 * class of each partner, which is then assembled from short cycles. Both types are tried first.
 *
 * <p>{@link LocalBasis} starts from this one, and shortens both types where it can.
 */
public record ShortBasis(List<int[]> x, List<int[]> z) {
  /** Choosing needs k x k matrices. Beyond this k the cycles of a tree-cotree split must do. */
  private static final int MAX_CHOSEN = 4096;

  private static final int MAX_ROUNDS = 64;

  /** A cycle that crosses more of the basis than this seldom shortens a partner. */
  private static final int MAX_CROSSINGS = 6;

  /** Finds the basis. The search for short cycles is capped at a multiple of the code's size. */
  public static ShortBasis of(CssCode code) {
    Graph xGraph = Graph.of(code.checks(Basis.Z));
    Graph zGraph = Graph.of(code.checks(Basis.X));
    TreeCotree ofZ = new TreeCotree(zGraph, xGraph);
    List<int[]> xLoops = ofZ.dualCycles();
    if (xLoops.isEmpty() || xLoops.size() > MAX_CHOSEN) {
      return new ShortBasis(xLoops, ofZ.cycles()).shortenedByChecks(code);
    }
    TreeCotree ofX = new TreeCotree(xGraph, zGraph);
    List<int[]> zLoops = ofX.dualCycles();
    ShortCycles xCycles =
        new ShortCycles(xGraph, ofX.signatures(), xLoops, new Crossings(code.n(), zLoops));
    ShortCycles zCycles =
        new ShortCycles(zGraph, ofZ.signatures(), zLoops, new Crossings(code.n(), xLoops));
    ShortBasis zFirst =
        new ShortBasis(shortPartners(code.n(), zCycles.basis(), xCycles), zCycles.basis())
            .shortenedByChecks(code);
    ShortBasis xFirst =
        new ShortBasis(xCycles.basis(), shortPartners(code.n(), xCycles.basis(), zCycles))
            .shortenedByChecks(code);
    return xFirst.weights().getSum() < zFirst.weights().getSum() ? xFirst : zFirst;
  }

  IntSummaryStatistics weights() {
    return Stream.concat(x.stream(), z.stream())
        .mapToInt(qubits -> qubits.length)
        .summaryStatistics();
  }

  /** Returns for each of {@code basis} a short sum of {@code cycles} that crosses it alone. */
  private static List<int[]> shortPartners(int n, List<int[]> basis, ShortCycles cycles) {
    int[][] partners = partners(n, basis, cycles.basis()).toArray(int[][]::new);
    shorten(partners, cycles.all(), new Crossings(n, basis));
    return List.of(partners);
  }

  /**
   * Returns for each of {@code basis} the sum of {@code others}, a basis too, that crosses it
   * alone.
   */
  public static List<int[]> partners(int n, List<int[]> basis, List<int[]> others) {
    int k = basis.size();
    Crossings crossings = new Crossings(n, basis);
    Span span = new Span(k);
    int words = Packed.words(2 * k);
    for (int i = 0; i < k; i++) {
      long[] row = Packed.of(crossings.of(others.get(i)), words);
      Packed.flip(row, k + i);
      span.add(row);
    }
    int[][] partners = new int[k][];
    for (int i = 0; i < k; i++) {
      Workers.checkInterrupt();
      long[] terms = Packed.of(new int[] {i}, words);
      span.reduce(terms);
      partners[i] =
          sum(
              Arrays.stream(Packed.columns(terms, words))
                  .mapToObj(bit -> others.get(bit - k))
                  .toList());
    }

    return List.of(partners);
  }

  /**
   * A cycle times the partners of all that it crosses is a stabilizer, which may shorten any of
   * them. Between holes, repeating that finds each hole's shortest way to the rim.
   */
  private static void shorten(int[][] partners, List<int[]> cycles, Crossings crossings) {
    List<int[]> crossed = cycles.stream().map(crossings::of).toList();
    int[] changedIn = new int[partners.length];
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      Workers.checkInterrupt();
      int lastRound = round - 1;
      for (int c = 0; c < cycles.size(); c++) {
        int[] indices = crossed.get(c);
        if (indices.length > MAX_CROSSINGS
            || Arrays.stream(indices).allMatch(i -> changedIn[i] < lastRound)) {
          continue;
        }
        int longest = indices[0];
        for (int i : indices) {
          longest = partners[i].length > partners[longest].length ? i : longest;
        }
        List<int[]> terms = new ArrayList<>(List.of(cycles.get(c)));
        for (int i : indices) {
          terms.add(i == longest ? new int[0] : partners[i]);
        }
        int[] other = sum(terms);
        if (other.length < partners[longest].length) {
          partners[longest] = other;
          changedIn[longest] = round;
        }
      }
    }
  }

  private static int[] sum(List<int[]> terms) {
    return IntList.sum(terms.toArray(int[][]::new));
  }

  private ShortBasis shortenedByChecks(CssCode code) {
    return new ShortBasis(
        new GreedyShortening(code.checks(Basis.X)).of(x),
        new GreedyShortening(code.checks(Basis.Z)).of(z));
  }
}
