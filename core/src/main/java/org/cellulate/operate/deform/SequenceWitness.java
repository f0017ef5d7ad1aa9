package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.cellulate.code.Basis;
import org.cellulate.noise.Origin;
import org.cellulate.operate.SequenceFault;
import org.cellulate.protocol.FaultLocator;
import org.cellulate.protocol.FaultLocator.LocatedFault;
import org.cellulate.protocol.Stage;
import org.cellulate.protocol.UnrolledCircuit;
import org.jspecify.annotations.Nullable;

/** Tells the faults of an unrolled protocol in terms of its stages and rounds. */
final class SequenceWitness {
  /** Faults with so many untouched rounds between them share no detector of that stage. */
  private static final int GAP = 2;

  private final List<Stage> stages;
  private final UnrolledCircuit circuit;
  private final FaultLocator locator;
  private final @Nullable Basis type;

  /** The rounds before each stage. */
  private final int[] starts;

  /** Takes a circuit with the detectors of one type, or with all if there is no type. */
  SequenceWitness(
      List<Stage> stages, UnrolledCircuit circuit, FaultLocator locator, @Nullable Basis type) {
    this.locator = locator;
    this.stages = stages;
    this.circuit = circuit;
    this.type = type;
    starts = new int[stages.size()];
    for (int stage = 1; stage < starts.length; stage++) {
      starts[stage] = starts[stage - 1] + stages.get(stage - 1).rounds();
    }
  }

  /** Returns the rounds in which so many faults leave a gap, clear of the first and last rounds. */
  static int roundsWithAGap(int faults) {
    return (GAP + 1) * (faults + 1) + 1;
  }

  SequenceFault describe(Origin origin) {
    LocatedFault fault = locator.locate(origin, type == null ? Basis.Z : type);
    int found = Arrays.binarySearch(starts, fault.round());
    int stage = found >= 0 ? found : -found - 2;
    int round = fault.round() - starts[stage];
    TreeSet<Integer> data = new TreeSet<>();
    for (Basis checks : type == null ? List.of(Basis.values()) : List.of(type)) {
      data.addAll(locator.locate(origin, checks).onCode(stages.get(stage).cycle(), checks, round));
    }
    String noise =
        switch (fault.site()) {
          case BEFORE_ROUND -> "data";
          case AFTER_PAIR, AFTER_HADAMARD -> "gate";
          case AFTER_RESET -> "reset";
          case BEFORE_MEASUREMENT -> "measure";
          case ELSEWHERE -> "qubit";
        };
    boolean isPair = fault.site() == FaultLocator.Site.AFTER_PAIR;
    List<Integer> gate = isPair ? Arrays.stream(origin.qubits()).boxed().toList() : List.of();
    long tick = origin.tick().orElseThrow();
    return new SequenceFault(stage, round, tick, noise, gate, fault.error(), List.copyOf(data));
  }

  /**
   * Moves faults, by rising tick, to where they lie when the stages have all their rounds. The
   * missing rounds go into the first gap of each stage.
   */
  List<SequenceFault> stretchedTo(List<Stage> whole, List<SequenceFault> faults) {
    List<SequenceFault> moved = new ArrayList<>();
    long ticksBefore = 0;
    for (int stage = 0; stage < stages.size(); stage++) {
      int missing = whole.get(stage).rounds() - stages.get(stage).rounds();
      long ticks = missing == 0 ? 0 : missing * ticksOfRound(starts[stage] + 1);
      int previous = 0;
      boolean isPastGap = false;
      for (SequenceFault fault : faults) {
        if (fault.stage() == stage) {
          isPastGap |= fault.round() > previous + GAP;
          previous = fault.round();
          moved.add(delayed(fault, isPastGap ? missing : 0, ticksBefore + (isPastGap ? ticks : 0)));
        }
      }
      ticksBefore += ticks;
    }
    return List.copyOf(moved);
  }

  private long ticksOfRound(int round) {
    return circuit.ticksOf(round + 1) - circuit.ticksOf(round);
  }

  private static SequenceFault delayed(SequenceFault fault, int rounds, long ticks) {
    return new SequenceFault(
        fault.stage(),
        fault.round() + rounds,
        fault.tick() + ticks,
        fault.noise(),
        fault.gate(),
        fault.error(),
        fault.data());
  }
}
