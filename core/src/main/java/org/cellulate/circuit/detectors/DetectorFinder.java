package org.cellulate.circuit.detectors;

import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Completes a circuit's detectors and observables to a basis of all its certain parities, each with
 * a small region.
 *
 * <ol>
 *   <li>{@link LocalParities} offers small parities. The smallest are taken first, while they are
 *       independent.
 *   <li>{@link RemainingParities} offers the rest, exactly, and so the basis is always complete.
 *   <li>{@link LogicalParities} tells the observables from the detectors.
 *   <li>{@link RegionShrinking} makes both smaller, but adds no observable to a detector.
 *   <li>If matching could take nearly all the errors, it shrinks them again with that put first.
 * </ol>
 */
final class DetectorFinder {
  /** A matchable basis is sought only if at most one error in so many flips over two detectors. */
  private static final int NEARLY_MATCHABLE = 10;

  /** The parities that the circuit lacks, in order of their last results, and the span of all. */
  record Found(List<Parity> detectors, List<Parity> logicals, ParitySpan span) {}

  /** Regions, sorted into two kinds. */
  private record Kinds(List<int[]> detectors, List<int[]> logicals) {}

  private final Operations operations;
  private final ParityRegions regions;

  /** The span of what is declared or taken. */
  private final ParitySpan span;

  /** The regions of what the circuit declares, of its detectors alone, and of what is offered. */
  private final List<int[]> own;

  private final List<int[]> ownDetectors;
  private final List<int[]> local;
  private final List<int[]> remaining;

  private DetectorFinder(Operations operations) {
    this.operations = operations;
    List<int[]> declared = operations.declared();
    List<int[]> known = join(declared, LocalParities.of(operations));
    regions =
        new ParityRegions(
            operations,
            join(
                known,
                new RemainingParities(operations, ParitySpan.of(known, operations.results()))
                    .parities()));
    span = ParitySpan.of(declared, operations.results());
    own = regions.of.subList(0, declared.size());
    ownDetectors = own.subList(0, operations.detectors.size());
    local = regions.of.subList(declared.size(), known.size());
    remaining = regions.of.subList(known.size(), regions.of.size());
  }

  /** The circuit's own detectors and observables must be certain. */
  static Found of(Operations operations) {
    return new DetectorFinder(operations).find();
  }

  private Found find() {
    List<int[]> compact = takeCompact();
    Kinds rest = sort(takeRest(compact), compact);
    List<int[]> brief = join(compact, rest.detectors);
    // Shrinking may show that a parity lasted long only because it held some detectors.
    Kinds lasting = sort(shrink(rest.logicals, join(own, brief)), brief);
    List<int[]> detectors = join(brief, lasting.detectors);
    if (detectors.size() > compact.size()) {
      detectors = shrink(detectors, ownDetectors);
    }
    return new Found(inOrder(preferMatchable(detectors)), inOrder(lasting.logicals), span);
  }

  /** Takes the local parities that look like detectors. */
  private List<int[]> takeCompact() {
    Map<Boolean, List<int[]>> byWidth =
        sort(local, remaining).detectors.stream().collect(partitioningBy(this::isWide));
    List<int[]> narrow = byWidth.getOrDefault(false, List.of());
    List<int[]> offered =
        RegionShrinking.each(narrow, byWidth.getOrDefault(true, List.of()), regions.errors);
    return shrink(take(offered, region -> region.length), ownDetectors);
  }

  /**
   * Completes the basis. A parity that lasts long may be a detector that holds an observable, so
   * the briefest basis is offered too, and the lasting parities are taken last.
   */
  private List<int[]> takeRest(List<int[]> compact) {
    List<int[]> rest = outsideSpan(join(local, remaining));
    if (rest.isEmpty()) {
      return rest;
    }
    List<int[]> fixed = join(ownDetectors, compact);
    rest = join(rest, outsideSpan(regions.briefest(join(join(own, compact), rest))));
    Kinds offered = sort(join(rest, RegionShrinking.each(rest, fixed, regions.errors)), compact);
    int[] degrees = RegionShrinking.degrees(fixed, regions.errors);
    ToLongFunction<int[]> cost =
        region ->
            Arrays.stream(region)
                .mapToLong(error -> RegionShrinking.costOfError(degrees[error]))
                .sum();
    return join(take(offered.detectors, cost), take(offered.logicals, cost));
  }

  /** Returns a basis with at most half the errors that matching cannot take, if one is found. */
  private List<int[]> preferMatchable(List<int[]> detectors) {
    int[] degrees = RegionShrinking.degrees(join(ownDetectors, detectors), regions.errors);
    int unmatchable = unmatchable(degrees);
    if (unmatchable == 0 || unmatchable > regions.errors / NEARLY_MATCHABLE) {
      return detectors;
    }
    List<int[]> other =
        RegionShrinking.together(detectors, ownDetectors, regions.errors, regions.unsplit(degrees));
    int left = unmatchable(RegionShrinking.degrees(join(ownDetectors, other), regions.errors));
    return 2 * left <= unmatchable ? other : detectors;
  }

  private int unmatchable(int[] degrees) {
    BitSet unsplit = regions.unsplit(degrees);
    int count = 0;
    for (int error = 0; error < degrees.length; error++) {
      count += degrees[error] > 2 && unsplit.get(error) ? 1 : 0;
    }
    return count;
  }

  /** Says whether a parity holds most of its last layer, as a relation among all checks does. */
  private boolean isWide(int[] region) {
    int[] results = regions.parity(region).results();
    int layer = operations.layerOf(results[results.length - 1]);
    int first = operations.firstResult(layer);
    long inLayer = Arrays.stream(results).filter(result -> result >= first).count();
    return inLayer > 2 && 2 * inLayer > operations.firstResult(layer + 1) - first;
  }

  private List<int[]> outsideSpan(List<int[]> some) {
    return some.stream()
        .filter(region -> !span.contains(regions.parity(region).results()))
        .toList();
  }

  /**
   * Takes each region that widens the span, from the least cost times results up. One result counts
   * as two, or a lone result far from its reset would beat a comparison of two rounds.
   */
  private List<int[]> take(List<int[]> offered, ToLongFunction<int[]> cost) {
    long[] costs =
        offered.stream()
            .mapToLong(region -> cost.applyAsLong(region) * Math.max(2, regions.results(region)))
            .toArray();
    List<int[]> taken = new ArrayList<>();
    for (int i :
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingLong(each -> costs[each]))
            .toList()) {
      if (costs[i] > 0 && span.add(regions.parity(offered.get(i)).results())) {
        taken.add(offered.get(i));
      }
    }
    return taken;
  }

  /** Sorts some regions. The {@code others} help to show how long the circuit's detectors last. */
  private Kinds sort(List<int[]> some, List<int[]> others) {
    List<Parity> all =
        join(join(ownDetectors, others), some).stream()
            .filter(region -> region.length > 0)
            .map(regions::parity)
            .toList();
    LogicalParities logical = new LogicalParities(operations, all);
    Kinds kinds = new Kinds(new ArrayList<>(), new ArrayList<>());
    for (int[] region : some) {
      if (region.length > 0) {
        (logical.contains(regions.parity(region), regions.prepared(region))
                ? kinds.logicals
                : kinds.detectors)
            .add(region);
      }
    }
    return kinds;
  }

  private List<int[]> shrink(List<int[]> some, List<int[]> fixed) {
    return RegionShrinking.together(some, fixed, regions.errors);
  }

  private List<Parity> inOrder(List<int[]> some) {
    return some.stream()
        .map(regions::parity)
        .sorted(
            Comparator.comparingInt(Parity::lastResult)
                .thenComparing(Parity::results, Arrays::compare))
        .toList();
  }

  private static List<int[]> join(List<int[]> first, List<int[]> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
