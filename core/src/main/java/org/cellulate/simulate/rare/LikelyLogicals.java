package org.cellulate.simulate.rare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Finds many likely logicals: one of the fewest faults, and the cycles that close trees of shortest
 * paths over the faults of at most two detectors. An edge is the longer, the rarer its fault is.
 * Each tree is one run of Dijkstra's search, and their work is capped: no rate depends on finding
 * every logical.
 */
final class LikelyLogicals {
  private static final int MOST = 2000;
  private static final int MOST_OF_A_TREE = 250;
  private static final long EDGE_VISITS = 1_000_000;
  private static final int ROUNDS = 4;
  private static final double LEAST_LENGTH = 0.01;

  /** A logical that is less than this much shorter than one that was left out is one of many. */
  private static final double MARGIN = 2;

  /**
   * The faults of a logical.
   *
   * @param oneOfMany whether others that are about as likely may have been left out
   */
  record Logical(int[] faults, boolean oneOfMany) {}

  private record Reached(int node, double distance) {}

  /** An edge that closes a logical with the paths from its ends to the root. */
  private record Closing(int edge, double length) {}

  private final FaultSpace space;
  private final Signatures signatures;
  private final int boundary;

  /** A row for each error of the effects, with its two ends if it is an edge. */
  private final SparseMatrix ends;

  private final SparseMatrix edgesAt;
  private final Map<List<Integer>, Double> found = new LinkedHashMap<>();
  private long visits;
  private double lightestLeftOut = Double.POSITIVE_INFINITY;

  private LikelyLogicals(FaultSpace space) {
    this.space = space;
    ErrorModel model = space.effects();
    signatures = Signatures.of(model.errorObservables());
    boundary = model.detectors();
    SparseMatrix.Builder edges = SparseMatrix.builder(boundary + 1);
    for (int error = 0; error < model.errors(); error++) {
      int[] detectors = model.errorDetectors().row(error);
      if (model.probability(error) == 0 || detectors.length > 2) {
        edges.endRow();
        continue;
      }
      if (detectors.length == 1) {
        edges.add(boundary);
      } else if (detectors.length == 0 && !signatures.isZero(error)) {
        keep(IntStream.of(error));
      }
      edges.addRow(detectors);
    }
    ends = edges.build();
    edgesAt = ends.transpose();
  }

  /** Returns the logicals, the likeliest first. */
  static List<Logical> of(FaultSpace space, SplittableRandom random) {
    Effort quick = Effort.standard().withThreads(1).withTimeLimit(Duration.ZERO);
    int[] fewest = ModelDistance.of(space.effects(), quick).witness();
    if (fewest.length == 0) {
      return List.of();
    }
    LikelyLogicals search = new LikelyLogicals(space);
    search.keep(Arrays.stream(fewest));
    search.growTrees(fewest, random);
    return search.likeliest();
  }

  private List<Logical> likeliest() {
    List<Map.Entry<List<Integer>, Double>> sorted = new ArrayList<>(found.entrySet());
    sorted.sort(Map.Entry.comparingByValue());
    if (sorted.size() > MOST) {
      lightestLeftOut = Math.min(lightestLeftOut, sorted.get(MOST).getValue());
    }
    return sorted.stream()
        .limit(MOST)
        .map(
            logical ->
                new Logical(
                    logical.getKey().stream().mapToInt(Integer::intValue).toArray(),
                    logical.getValue() + MARGIN > lightestLeftOut))
        .toList();
  }

  /** Every logical has an edge that flips an observable, so the trees grow from those. */
  private void growTrees(int[] fewest, SplittableRandom random) {
    List<Integer> roots =
        IntStream.range(0, ends.rows())
            .filter(edge -> ends.weight(edge) > 0 && !signatures.isZero(edge))
            .mapToObj(edge -> ends.column(ends.end(edge) - 1))
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(roots, new Random(random.nextLong()));
    Arrays.stream(ends.row(fewest[0])).limit(1).forEach(node -> roots.add(0, node));
    roots.add(0, boundary);
    for (int round = 0; round < ROUNDS; round++) {
      double[] lengths = new double[ends.rows()];
      for (int edge = 0; edge < lengths.length; edge++) {
        // A little noise breaks ties in a new way each time.
        lengths[edge] = length(edge) * (1 + 0.1 * random.nextDouble());
      }
      for (int root : roots) {
        Workers.checkInterrupt();
        growTree(root, lengths);
        if (visits > EDGE_VISITS) {
          lightestLeftOut = round == 0 ? 0 : lightestLeftOut;
          return;
        }
      }
    }
  }

  private double length(int error) {
    double mean = space.means()[space.faultOf().applyAsInt(error)];
    return Math.max(LEAST_LENGTH, -space.failingShare() * Math.log(mean));
  }

  /**
   * Returns about minus the log of the chance that a logical fails. That is its length, unless one
   * fault is rarer than all the others together, for then it needs that fault.
   */
  private double rarity(double length, double longestEdge) {
    return Math.max(length, longestEdge / space.failingShare());
  }

  private void growTree(int root, double[] lengths) {
    double[] distances = new double[boundary + 1];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int[] parents = new int[boundary + 1];
    double[] longest = new double[boundary + 1];
    long[] flips = new long[boundary + 1];
    BitSet settled = new BitSet();
    List<Closing> closings = new ArrayList<>();
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    distances[root] = 0;
    queue.add(new Reached(root, 0));
    visits += boundary / 16;
    while (!queue.isEmpty()) {
      int node = queue.remove().node;
      if (settled.get(node)) {
        continue;
      }
      settled.set(node);
      visits += edgesAt.weight(node);
      for (int one = edgesAt.start(node); one < edgesAt.end(node); one++) {
        int edge = edgesAt.column(one);
        int other = across(edge, node);
        double distance = distances[node] + lengths[edge];
        long flip = flips[node] ^ signatures.low(edge) ^ Long.reverse(signatures.high(edge));
        if (distance < distances[other]) {
          distances[other] = distance;
          parents[other] = edge;
          flips[other] = flip;
          longest[other] = Math.max(longest[node], lengths[edge]);
          queue.add(new Reached(other, distance));
        } else if (settled.get(other) && flip != flips[other]) {
          double most = Math.max(lengths[edge], Math.max(longest[node], longest[other]));
          closings.add(new Closing(edge, rarity(distance + distances[other], most)));
        }
      }
    }
    closings.sort(Comparator.comparingDouble(Closing::length));
    if (closings.size() > MOST_OF_A_TREE) {
      lightestLeftOut = Math.min(lightestLeftOut, closings.get(MOST_OF_A_TREE).length);
    }
    for (Closing closing : closings.subList(0, Math.min(closings.size(), MOST_OF_A_TREE))) {
      IntList cycle = new IntList();
      cycle.add(closing.edge);
      for (int end : ends.row(closing.edge)) {
        for (int node = end; node != root; node = across(parents[node], node)) {
          cycle.add(parents[node]);
        }
      }
      visits += cycle.size();
      cycle.cancelPairs(0);
      keep(Arrays.stream(cycle.toArray()));
    }
  }

  private int across(int edge, int node) {
    return ends.column(ends.start(edge)) ^ ends.column(ends.start(edge) + 1) ^ node;
  }

  private void keep(IntStream errors) {
    int[] all = errors.toArray();
    DoubleSummaryStatistics lengths =
        Arrays.stream(all).mapToDouble(this::length).summaryStatistics();
    found.put(
        Arrays.stream(all).map(space.faultOf()).sorted().distinct().boxed().toList(),
        rarity(lengths.getSum(), lengths.getMax()));
  }
}
