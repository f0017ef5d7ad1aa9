package org.cellulate.simulate.rare;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The {@link ClosedClusters} of each symptom, from which one can be drawn by weight. Light ones are
 * pooled, and one of each pool, drawn by weight, stands for it.
 *
 * <p>Clusters that touch can make the same errors in several ways: four errors on one detector pair
 * up in three. Just one way is <em>canonical</em>: the clusters that the search would grow, one
 * after another, from those errors alone. So if each cluster occurs a Poisson number of times, with
 * its weight for the mean, the canonical shots have exactly the chances of the kept shots, up to
 * one factor.
 */
final class ClusterPool {
  /**
   * The symptom of the clusters that flip nothing. They bear on a shot only by being in the way.
   */
  static final int SILENT = 0;

  /** A pool may hold this share of its symptom's weight so far, or so many thresholds. */
  private static final double POOL_SHARE = 1.0 / 256;

  private static final int POOL_THRESHOLDS = 10;
  private static final double HEAVIEST_POOL = 1e-3;

  /**
   * A cluster, in the order of its growth.
   *
   * @param detectors for each column but the first, the open detector on which it was tried
   */
  record Cluster(int[] columns, int[] detectors) {}

  /** The {@code sum} is the weight of this pool and of its symptom's earlier ones. */
  private record Pool(Cluster example, double weight, double sum) {}

  private final SparseMatrix detectorsOf;
  private final int[] channelOf;
  private final double threshold;
  private final List<List<Pool>> symptoms = new ArrayList<>(List.of(new ArrayList<>()));
  private int pools;

  /** Takes each column's postselected detectors, and its channel. */
  ClusterPool(SparseMatrix detectorsOf, int[] channelOf, double threshold) {
    this.detectorsOf = detectorsOf;
    this.channelOf = channelOf;
    this.threshold = threshold;
  }

  int pools() {
    return pools;
  }

  double weight(int symptom) {
    List<Pool> own = symptoms.get(symptom);
    return own.isEmpty() ? 0 : own.get(own.size() - 1).sum;
  }

  /** Adds a cluster to a symptom that is known, or is the next. */
  void add(int symptom, double weight, Supplier<Cluster> cluster, SplittableRandom random) {
    if (symptom == symptoms.size()) {
      symptoms.add(new ArrayList<>(1));
    }
    List<Pool> own = symptoms.get(symptom);
    double sum = weight(symptom) + weight;
    double most = Math.min(HEAVIEST_POOL, Math.max(POOL_SHARE * sum, POOL_THRESHOLDS * threshold));
    int last = own.size() - 1;
    if (last < 0 || own.get(last).weight + weight > most) {
      own.add(new Pool(cluster.get(), weight, sum));
      pools++;
    } else {
      double pooled = own.get(last).weight + weight;
      boolean replaces = random.nextDouble() * pooled < weight;
      own.set(last, new Pool(replaces ? cluster.get() : own.get(last).example, pooled, sum));
    }
  }

  /**
   * Draws a shot's silent clusters, and one for each of its faults that is a symptom, and says
   * whether they are canonical. Fault i is symptom i + 1. Any thread may call this.
   */
  boolean drawsCanonical(IntList faults, SplittableRandom random) {
    List<Cluster> clusters = new ArrayList<>();
    for (int i = 0; i < faults.size(); i++) {
      if (faults.get(i) + 1 < symptoms.size()) {
        clusters.add(draw(faults.get(i) + 1, random));
      }
    }
    double silent = weight(SILENT);
    for (double at = random.nextExponential(); at < silent; at += random.nextExponential()) {
      clusters.add(draw(SILENT, random));
      // At high noise they are too many to draw, and the first few already clash.
      if (Integer.bitCount(clusters.size()) == 1 && !isCanonical(clusters)) {
        return false;
      }
    }
    return isCanonical(clusters);
  }

  private Cluster draw(int symptom, SplittableRandom random) {
    List<Pool> own = symptoms.get(symptom);
    double mark = random.nextDouble() * weight(symptom);
    int found =
        Collections.binarySearch(
            own, new Pool(own.get(0).example, 0, mark), Comparator.comparingDouble(Pool::sum));
    return own.get(found < 0 ? ~found : found).example;
  }

  /** No channel may serve twice, and no cluster may have passed over a column of a later one. */
  private boolean isCanonical(List<Cluster> clusters) {
    if (clusters.size() < 2) {
      return true;
    }
    clusters.sort(Comparator.comparingInt(cluster -> -cluster.columns[0]));
    IntHashSet channels = new IntHashSet();
    IntIntHashMap lowestLater = new IntIntHashMap();
    for (Cluster cluster : clusters) {
      for (int i = 0; i < cluster.detectors.length; i++) {
        int column = cluster.columns[i + 1];
        if (lowestLater.getOrDefault(cluster.detectors[i], column) < column) {
          return false;
        }
      }
      for (int column : cluster.columns) {
        if (!channels.add(channelOf[column])) {
          return false;
        }
        for (int detector : detectorsOf.row(column)) {
          lowestLater.put(detector, Math.min(column, lowestLater.getOrDefault(detector, column)));
        }
      }
    }
    return true;
  }
}
