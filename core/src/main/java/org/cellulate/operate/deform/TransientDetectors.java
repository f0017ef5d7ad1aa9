package org.cellulate.operate.deform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.internal.support.IntList;
import org.cellulate.operate.deform.LogicalFlows.Flow;
import org.cellulate.protocol.Outcome;
import org.cellulate.protocol.Outcome.Moment;
import org.cellulate.protocol.OutcomeParity;

/**
 * Turns the flows that live in transient stages alone into detectors that keep a model graphlike.
 * One such flow is the product of the checks in a hole that is opened and later closed.
 *
 * <p>The <em>nodes</em> are the other detectors, with all those of one check within one stage as
 * one. A fault is a wrong result or an error on a data qubit, and its <em>label</em> has a bit for
 * each flow that it flips. Adding nodes to the flows clears the labels of the faults that flip two
 * nodes. Those that flip one then fall into groups by their labels. The largest group stays the
 * boundary, and each other gets a sum of flows that it alone flips.
 */
final class TransientDetectors {
  private static final class Fault {
    final IntList nodes = new IntList(2);
    BigInteger label = BigInteger.ZERO;
  }

  private record DataError(int stage, int qubit) {}

  private final List<Flow> flows;
  private final List<List<Outcome>> nodes = new ArrayList<>();
  private final List<List<Fault>> faultsOfNode = new ArrayList<>();

  /** By their {@link Outcome} or {@link DataError}. */
  private final Map<Record, Fault> faults = new HashMap<>();

  private TransientDetectors(List<Flow> flows) {
    this.flows = flows;
  }

  /** Returns a basis of the sums of flows that have no operator outside the transient stages. */
  static List<Flow> flowsAmong(Deformation deformation, List<Flow> flows, int[] starts) {
    int[][] outside =
        flows.stream()
            .map(flow -> flow.operators(starts, stage -> !deformation.isTransient(stage)))
            .toArray(int[][]::new);
    return Echelon.kernel(SparseMatrix.of(starts[starts.length - 1], outside).transpose()).stream()
        .map(sum -> Arrays.stream(sum).mapToObj(flows::get).reduce(Flow::plus).orElseThrow())
        .toList();
  }

  /** Returns detectors that span some flows, up to the other detectors. */
  static List<OutcomeParity> of(
      Deformation deformation, Basis type, List<Flow> flows, List<OutcomeParity> others) {
    if (flows.isEmpty()) {
      return List.of();
    }
    TransientDetectors graph = new TransientDetectors(flows);
    for (int stage = 0; stage < deformation.stages(); stage++) {
      graph.addStage(stage, deformation.code(stage), type);
    }
    others.stream().filter(it -> it.type() == type).forEach(it -> graph.addNode(it.outcomes()));
    for (int flow = 0; flow < flows.size(); flow++) {
      for (Outcome outcome : flows.get(flow).outcomes()) {
        graph.flip(outcome, flow);
      }
    }
    return graph.graphlike().orElseGet(() -> flows.stream().map(Flow::outcomes).toList()).stream()
        .map(outcomes -> new OutcomeParity(type, outcomes))
        .toList();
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

  /** Returns nothing if the groups' labels are no basis, as where the codes are not graphlike. */
  private Optional<List<List<Outcome>>> graphlike() {
    BigInteger[] added = new BigInteger[nodes.size()];
    List<BigInteger> labels = new ArrayList<>();
    for (int root = 0; root < added.length; root++) {
      if (added[root] == null) {
        labels.addAll(settle(root, added));
      }
    }
    List<List<Outcome>> detectors = new ArrayList<>();
    for (int group = 0; group < labels.size() && labels.size() == flows.size(); group++) {
      List<BigInteger> rest = new ArrayList<>(labels);
      BigInteger own = rest.remove(group);
      int[][] rows = rest.stream().map(this::bits).toArray(int[][]::new);
      List<int[]> sums = Echelon.kernel(SparseMatrix.of(flows.size(), rows));
      if (sums.size() == 1 && isOdd(own, sums.get(0))) {
        detectors.add(outcomes(sums.get(0), added));
      }
    }
    return Optional.of(detectors).filter(it -> it.size() == flows.size());
  }

  /**
   * Chooses the flows to which each node of one component is added, and returns the labels of the
   * component's groups, apart from the boundary.
   */
  private List<BigInteger> settle(int root, BigInteger[] added) {
    Map<BigInteger, Integer> sizes = new LinkedHashMap<>();
    IntList component = new IntList();
    component.add(root);
    added[root] = BigInteger.ZERO;
    for (int i = 0; i < component.size(); i++) {
      int node = component.get(i);
      for (Fault fault : faultsOfNode.get(node)) {
        int other = fault.nodes.get(0) ^ fault.nodes.get(fault.nodes.size() - 1) ^ node;
        if (fault.nodes.size() == 1) {
          sizes.merge(added[node].xor(fault.label), 1, Integer::sum);
        } else if (fault.nodes.size() == 2 && added[other] == null) {
          added[other] = added[node].xor(fault.label);
          component.add(other);
        }
      }
    }
    BigInteger boundary =
        sizes.isEmpty()
            ? BigInteger.ZERO
            : Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
    Arrays.stream(component.toArray()).forEach(node -> added[node] = added[node].xor(boundary));
    return sizes.keySet().stream().map(boundary::xor).filter(it -> it.signum() != 0).toList();
  }

  private int[] bits(BigInteger label) {
    return IntStream.range(0, flows.size()).filter(label::testBit).toArray();
  }

  private static boolean isOdd(BigInteger label, int[] sum) {
    return Arrays.stream(sum).filter(label::testBit).count() % 2 == 1;
  }

  private List<Outcome> outcomes(int[] sum, BigInteger[] added) {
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
