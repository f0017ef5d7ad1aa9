package org.cellulate.operate.deform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.operate.deform.LogicalFlows.Flow;
import org.cellulate.protocol.Outcome;
import org.cellulate.protocol.Outcome.Moment;
import org.cellulate.protocol.OutcomeParity;

/**
 * Gives detectors that span several stages a form in which a fault still flips at most two. One is
 * the product of the checks in a hole that is opened and later closed. It comes as a flow that
 * lives in transient stages alone or, where the checks' product is the identity, as a detector of
 * one change that shares results with others. Both kinds are called flows here.
 *
 * <p>The <em>nodes</em> are the other detectors, with all those of one check within one stage as
 * one. A fault is a wrong result or an error on a data qubit, and its <em>label</em> has a bit for
 * each flow that it flips. Adding nodes to the flows clears the labels of the faults that flip two
 * nodes. Those that flip one then fall into groups by their labels. The earliest group stays the
 * boundary, and each other gets a sum of flows that it alone flips.
 *
 * <p>A flow that a closed cycle of faults can flip has no such form. That is so where a patch is
 * joined to a chip twice. It stays an observable, so that the model can still be matched.
 */
final class GraphlikeDetectors {
  private static final class Fault {
    final IntList nodes = new IntList(2);
    BigInteger label = BigInteger.ZERO;
  }

  /** The detectors of one type, and the parities that must be observables instead. */
  record Result(List<OutcomeParity> detectors, List<OutcomeParity> observables) {}

  private record DataError(int stage, int qubit) {}

  private final List<Flow> flows;
  private final List<List<Outcome>> nodes = new ArrayList<>();
  private final List<List<Fault>> faultsOfNode = new ArrayList<>();

  /** By their {@link Outcome} or {@link DataError}. */
  private final Map<Record, Fault> faults = new HashMap<>();

  /** For each node, the flows to which it is added. */
  private final BigInteger[] added;

  /** The labels of the groups, apart from the boundary. */
  private final List<BigInteger> labels = new ArrayList<>();

  /** The labels that are left on faults that flip two nodes, or none. */
  private final Set<BigInteger> cycles = new LinkedHashSet<>();

  private GraphlikeDetectors(
      Deformation deformation, Basis type, List<Flow> flows, List<OutcomeParity> others) {
    this.flows = flows;
    for (int stage = 0; stage < deformation.stages(); stage++) {
      addStage(stage, deformation.code(stage), type);
    }
    others.forEach(it -> addNode(it.outcomes()));
    for (int flow = 0; flow < flows.size(); flow++) {
      for (Outcome outcome : flows.get(flow).outcomes()) {
        flip(outcome, flow);
      }
    }
    added = new BigInteger[nodes.size()];
    for (int root = 0; root < added.length; root++) {
      if (added[root] == null) {
        labels.addAll(settle(root));
      }
    }
    faults.values().stream().filter(it -> it.nodes.isEmpty()).forEach(it -> cycles.add(it.label));
  }

  /** Returns a basis of the sums of flows that have no operator outside the transient stages. */
  static List<Flow> transientFlows(Deformation deformation, List<Flow> flows, int[] starts) {
    int[][] outside =
        flows.stream()
            .map(flow -> flow.operators(starts, stage -> !deformation.isTransient(stage)))
            .toArray(int[][]::new);
    return Echelon.kernel(SparseMatrix.of(starts[starts.length - 1], outside).transpose()).stream()
        .map(terms -> sum(flows, terms))
        .toList();
  }

  /** Returns detectors of one type that span those at the changes, and some flows. */
  static Result of(
      Deformation deformation, Basis type, List<Flow> transients, List<OutcomeParity> atChanges) {
    Set<OutcomeParity> shared = deformation.isGraphlike() ? sharing(atChanges) : Set.of();
    List<Flow> flows = new ArrayList<>(transients);
    int[] none = {};
    for (OutcomeParity detector : shared) {
      List<int[]> inStages = Collections.nCopies(deformation.stages(), none);
      flows.add(new Flow(none, none, inStages, detector.outcomes()));
    }
    if (flows.isEmpty()) {
      return new Result(atChanges, List.of());
    }
    List<OutcomeParity> others = atChanges.stream().filter(it -> !shared.contains(it)).toList();
    GraphlikeDetectors graph = new GraphlikeDetectors(deformation, type, flows, others);
    List<int[]> sums = graph.sumsEvenOn(graph.cycles);
    Span spanned = new Span(flows.size());
    Predicate<int[]> isNew = sum -> spanned.add(Packed.of(sum, Packed.words(flows.size())));
    List<Flow> even = sums.stream().filter(isNew).map(sum -> sum(flows, sum)).toList();
    List<OutcomeParity> odd =
        IntStream.range(0, flows.size())
            .filter(flow -> isNew.test(new int[] {flow}))
            .mapToObj(flow -> new OutcomeParity(type, flows.get(flow).outcomes()))
            .toList();
    List<OutcomeParity> detectors = new ArrayList<>(others);
    (odd.isEmpty() ? graph : new GraphlikeDetectors(deformation, type, even, others))
        .graphlike()
        .orElseGet(() -> even.stream().map(Flow::outcomes).toList())
        .forEach(outcomes -> detectors.add(new OutcomeParity(type, outcomes)));
    // Only a transient stage asks for a parity to be kept with the whole distance.
    if (IntStream.range(0, deformation.stages()).anyMatch(deformation::isTransient)) {
      return new Result(detectors, odd);
    }
    detectors.addAll(odd);
    return new Result(detectors, List.of());
  }

  private static Flow sum(List<Flow> flows, int[] terms) {
    return Arrays.stream(terms).mapToObj(flows::get).reduce(Flow::plus).orElseThrow();
  }

  /** Returns a basis of the sums of flows that no fault with one of some labels flips. */
  private List<int[]> sumsEvenOn(Collection<BigInteger> some) {
    int[][] rows = some.stream().map(this::bits).toArray(int[][]::new);
    return Echelon.kernel(SparseMatrix.of(flows.size(), rows));
  }

  /** Returns the heavier detectors that would put some result in a third. */
  private static Set<OutcomeParity> sharing(List<OutcomeParity> detectors) {
    Map<Outcome, Integer> uses = new HashMap<>();
    Set<OutcomeParity> sharing = new LinkedHashSet<>();
    for (OutcomeParity detector :
        detectors.stream().sorted(Comparator.comparingInt(it -> it.outcomes().size())).toList()) {
      // A check's result is in a detector within its stage too.
      if (detector.outcomes().stream()
          .anyMatch(it -> uses.getOrDefault(it, 0) == (it.moment() == Moment.READOUT ? 2 : 1))) {
        sharing.add(detector);
      } else {
        detector.outcomes().forEach(it -> uses.merge(it, 1, Integer::sum));
      }
    }
    return sharing;
  }

  private void addStage(int stage, StageCode code, Basis type) {
    for (int check = 0; check < code.checks(type).rows(); check++) {
      int number = code.checkNumber(type, check);
      addNode(
          List.of(
              new Outcome(stage, Moment.FIRST_ROUND, number),
              new Outcome(stage, Moment.LAST_ROUND, number)));
      for (int qubit : code.checks(type).row(check)) {
        addToLastNode(new DataError(stage, qubit));
      }
    }
    for (int flow = 0; flow < flows.size(); flow++) {
      for (int qubit : code.logicalOperator(type, flows.get(flow).inStages().get(stage))) {
        flip(new DataError(stage, qubit), flow);
      }
    }
  }

  private void addNode(List<Outcome> outcomes) {
    nodes.add(outcomes);
    faultsOfNode.add(new ArrayList<>());
    outcomes.forEach(this::addToLastNode);
  }

  private void addToLastNode(Record key) {
    Fault fault = faults.computeIfAbsent(key, it -> new Fault());
    fault.nodes.add(nodes.size() - 1);
    faultsOfNode.get(nodes.size() - 1).add(fault);
  }

  private void flip(Record key, int flow) {
    Fault fault = faults.computeIfAbsent(key, it -> new Fault());
    fault.label = fault.label.flipBit(flow);
  }

  /**
   * Returns a detector for each group, or nothing if their labels are not independent. A sum of
   * flows that no group flips is a sum of nodes, and needs none.
   */
  private Optional<List<List<Outcome>>> graphlike() {
    List<List<Outcome>> detectors = new ArrayList<>();
    for (int group = 0; group < labels.size(); group++) {
      List<BigInteger> rest = new ArrayList<>(labels);
      BigInteger own = rest.remove(group);
      sumsEvenOn(rest).stream()
          .filter(sum -> isOdd(own, sum))
          .findFirst()
          .ifPresent(sum -> detectors.add(outcomes(sum)));
    }
    return Optional.of(detectors).filter(it -> it.size() == labels.size());
  }

  /**
   * Chooses the flows to which each node of one component is added, and returns the labels of the
   * component's groups, apart from the boundary.
   */
  private List<BigInteger> settle(int root) {
    Map<BigInteger, Integer> firstNodes = new LinkedHashMap<>();
    IntList component = new IntList();
    component.add(root);
    added[root] = BigInteger.ZERO;
    for (int i = 0; i < component.size(); i++) {
      int node = component.get(i);
      for (Fault fault : faultsOfNode.get(node)) {
        int other = fault.nodes.get(0) ^ fault.nodes.get(fault.nodes.size() - 1) ^ node;
        if (fault.nodes.size() == 1) {
          firstNodes.merge(added[node].xor(fault.label), node, Math::min);
        } else if (fault.nodes.size() == 2 && added[other] == null) {
          added[other] = added[node].xor(fault.label);
          component.add(other);
        } else if (fault.nodes.size() == 2) {
          cycles.add(added[node].xor(added[other]).xor(fault.label));
        }
      }
    }
    BigInteger boundary =
        firstNodes.isEmpty()
            ? BigInteger.ZERO
            : Collections.min(firstNodes.entrySet(), Map.Entry.comparingByValue()).getKey();
    Arrays.stream(component.toArray()).forEach(node -> added[node] = added[node].xor(boundary));
    return firstNodes.keySet().stream().map(boundary::xor).filter(it -> it.signum() != 0).toList();
  }

  private int[] bits(BigInteger label) {
    return IntStream.range(0, flows.size()).filter(label::testBit).toArray();
  }

  private static boolean isOdd(BigInteger label, int[] sum) {
    return Arrays.stream(sum).filter(label::testBit).count() % 2 == 1;
  }

  private List<Outcome> outcomes(int[] sum) {
    Set<Outcome> outcomes = new LinkedHashSet<>();
    Arrays.stream(sum).forEach(flow -> LogicalFlows.toggle(outcomes, flows.get(flow).outcomes()));
    for (int node = 0; node < added.length; node++) {
      if (added[node].signum() != 0 && isOdd(added[node], sum)) {
        LogicalFlows.toggle(outcomes, nodes.get(node));
      }
    }
    return List.copyOf(outcomes);
  }
}
