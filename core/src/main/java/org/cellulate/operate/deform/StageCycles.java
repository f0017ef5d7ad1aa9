package org.cellulate.operate.deform;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.GateSet;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.operate.CodeStage;
import org.cellulate.protocol.Cycle;

/**
 * Gives each stage its first choice of cycle. A search for one code's schedule guards that code's
 * logicals alone. It knows nothing of those that a change measures, nor of the hooks in the stages
 * on either side. So only the first code is scheduled as for its memory. If all the codes are
 * graphlike, so is the last. Any other on a square lattice gets regular layers, and any other that
 * is graphlike gets hooks that shorten no path. Otherwise each keeps the order of the gates of the
 * largest code that it extends.
 */
final class StageCycles {
  private final List<CodeStage> stages;
  private final Function<CodeStage, ScheduledCode> scheduled;
  private final Deformation deformation;
  private final OptionalInt layers;
  private final GateSet gates;

  /** A stage of each code that has its cycle, the largest first. */
  private final Deque<CodeStage> done = new ArrayDeque<>();

  private final Map<ScheduledCode, Cycle> cycles = new HashMap<>();

  StageCycles(
      List<CodeStage> stages,
      Function<CodeStage, ScheduledCode> scheduled,
      Deformation deformation,
      OptionalInt layers,
      GateSet gates) {
    this.stages = stages;
    this.scheduled = scheduled;
    this.deformation = deformation;
    this.layers = layers;
    this.gates = gates;
  }

  List<Cycle> choose() {
    for (CodeStage stage :
        stages.stream().sorted(Comparator.comparingInt(it -> it.design().code().n())).toList()) {
      if (!cycles.containsKey(scheduled.apply(stage))) {
        cycles.put(scheduled.apply(stage), choose(stage));
        done.push(stage);
      }
    }
    return stages.stream().map(this::cycleOf).toList();
  }

  private Cycle cycleOf(CodeStage stage) {
    return Objects.requireNonNull(cycles.get(scheduled.apply(stage)));
  }

  private Cycle choose(CodeStage stage) {
    ScheduledCode code = scheduled.apply(stage);
    boolean isGraphlike = stages.stream().allMatch(it -> it.design().code().isGraphlike());
    if (code.equals(scheduled.apply(stages.get(0)))
        || (isGraphlike && code.equals(scheduled.apply(stages.get(stages.size() - 1))))) {
      return code.cycle(layers, gates);
    }
    if (code.crossed().isPresent()) {
      return layers.isEmpty() ? code.regular().orElseThrow() : code.cycle(layers, gates);
    }
    return (isGraphlike
            ? Optional.of(code.scattered(changes(code)))
            : inheritedLayers(stage).flatMap(code::extending))
        .filter(cycle -> cycle.depth() <= layers.orElse(Integer.MAX_VALUE))
        .orElseGet(() -> code.cycle(layers, gates));
  }

  /** Returns the changes that begin and end each stage of a code, by its own numbers. */
  private List<Pauli> changes(ScheduledCode code) {
    return IntStream.range(0, stages.size())
        .filter(stage -> code.equals(scheduled.apply(stages.get(stage))))
        .boxed()
        .flatMap(stage -> changes(stage).map(it -> ownNumbers(stages.get(stage).qubits(), it)))
        .distinct()
        .toList();
  }

  /** Where an inner stage adds no qubit, the paths through it are those of the stage before. */
  private Stream<Pauli> changes(int stage) {
    Pauli prepared = deformation.prepared(stage, Basis.Z);
    Pauli read = deformation.read(stage, Basis.Z);
    return Stream.of(
        prepared.weight() > 0 || stage < 2 ? prepared : deformation.prepared(stage - 1, Basis.Z),
        read.weight() > 0 || stage >= stages.size() - 2
            ? read
            : deformation.read(stage + 1, Basis.Z));
  }

  private static Pauli ownNumbers(int[] qubits, Pauli letters) {
    return Pauli.of(
        IntStream.range(0, qubits.length).filter(i -> letters.letter(qubits[i]) == 'X').toArray(),
        IntStream.range(0, qubits.length).filter(i -> letters.letter(qubits[i]) == 'Z').toArray());
  }

  private Optional<List<int[]>> inheritedLayers(CodeStage stage) {
    return done.stream()
        .flatMap(smaller -> InheritedLayers.of(smaller, cycleOf(smaller), stage).stream())
        .findFirst();
  }
}
