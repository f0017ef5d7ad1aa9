package org.cellulate.code.gauge;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cellulate.code.Pauli;
import org.cellulate.code.homology.Vectors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Workers;

/**
 * The products of gauge operators that commute with all of them: the kernel of the matrix that says
 * which pairs anticommute. Each connected cluster of that matrix is solved alone, so a lattice with
 * small defects takes linear time.
 */
public final class Centre {
  private Centre() {}

  /** Returns generators, without signs. Where they can be products of disjoint sets, they are. */
  public static List<Pauli> of(int n, List<Pauli> gauge) {
    SparseMatrix vectors = Vectors.rows(n, gauge);
    SparseMatrix clashes = clashes(vectors);
    Set<Pauli> found = new LinkedHashSet<>();
    int[] place = new int[gauge.size()];
    Arrays.fill(place, -1);
    IntList sum = new IntList();
    for (int first = 0; first < place.length; first++) {
      if (place[first] >= 0) {
        continue;
      }
      IntList cluster = cluster(clashes, first, place);
      for (int[] factors : kernel(clashes, cluster, place)) {
        sum.clear();
        for (int factor : factors) {
          addRow(vectors, cluster.get(factor), sum);
        }
        sum.cancelPairs(0);
        if (!sum.isEmpty()) {
          found.add(Vectors.pauli(sum.toArray()));
        }
      }
    }
    return List.copyOf(found);
  }

  private static SparseMatrix clashes(SparseMatrix vectors) {
    SparseMatrix users = vectors.transpose();
    double pairs = 0;
    for (int column = 0; column < users.rows(); column++) {
      pairs += (double) users.weight(column) * users.weight(column ^ 1);
    }
    Limits.requireMemory(
        "comparing the gauge operators", 12 * Math.min(pairs, Math.pow(vectors.rows(), 2)));
    SparseMatrix.Builder clashes = SparseMatrix.builder(vectors.rows());
    for (int row = 0; row < vectors.rows(); row++) {
      Workers.checkInterrupt();
      for (int column : vectors.row(row)) {
        for (int one = users.start(column ^ 1); one < users.end(column ^ 1); one++) {
          clashes.add(users.column(one));
        }
      }
      clashes.endRow();
    }
    return clashes.build();
  }

  /**
   * Lists the operators that {@code first} is linked to, and notes each one's place in the list.
   */
  private static IntList cluster(SparseMatrix clashes, int first, int[] place) {
    IntList members = new IntList(2);
    place[first] = 0;
    members.add(first);
    for (int done = 0; done < members.size(); done++) {
      for (int other : clashes.row(members.get(done))) {
        if (place[other] < 0) {
          place[other] = members.size();
          members.add(other);
        }
      }
    }
    return members;
  }

  private static List<int[]> kernel(SparseMatrix clashes, IntList cluster, int[] place) {
    if (cluster.size() == 1) {
      return List.of(new int[] {0});
    }
    SparseMatrix.Builder rows = SparseMatrix.builder(cluster.size());
    for (int i = 0; i < cluster.size(); i++) {
      for (int other : clashes.row(cluster.get(i))) {
        rows.add(place[other]);
      }
      rows.endRow();
    }
    Sector solutions = Sector.of(Metric.BITS, rows.build(), SparseMatrix.of(cluster.size()));
    return solutions.logicals(solutions.dimension());
  }

  private static void addRow(SparseMatrix matrix, int row, IntList sum) {
    for (int one = matrix.start(row); one < matrix.end(row); one++) {
      sum.add(matrix.column(one));
    }
  }
}
