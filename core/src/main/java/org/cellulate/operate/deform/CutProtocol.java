package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Limits;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.Origin;
import org.cellulate.operate.SequenceFault;
import org.cellulate.protocol.FaultLocator;
import org.cellulate.protocol.FaultLocator.LocatedFault;
import org.cellulate.protocol.OutcomeParity;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Protocol.Detectors;
import org.cellulate.protocol.Stage;
import org.cellulate.protocol.StageDetector;
import org.cellulate.protocol.StageDetector.OfRounds;
import org.cellulate.protocol.UnrolledCircuit;
import org.jspecify.annotations.Nullable;

/**
 * The errors of a protocol in which some stages are <em>cut</em>: they keep just their first and
 * last few rounds, the two <em>halves</em>, and no error joins those. So any logical here is one of
 * the whole protocol too, with quiet rounds between the halves.
 */
final class CutProtocol {
  /** Peak bytes for each gate and qubit of each round, with a margin. */
  private static final int BYTES_PER_PLACE = 600;

  /** The rounds in a half. The detectors of this round are the last of the first half. */
  final int half;

  /** All the errors, with those that join two halves. */
  final ErrorModel errors;

  final List<StageDetector> detectors;
  final List<OutcomeParity> observables;

  private final List<Stage> whole;
  private final List<Stage> stages = new ArrayList<>();
  private final @Nullable Basis type;
  private final UnrolledCircuit circuit;
  private final FaultLocator locator;

  /** The rounds before each stage. */
  private final int[] starts;

  /**
   * Writes the circuit, and finds its errors.
   *
   * @param type that of the protocol's parities, or null if they have both
   * @param isCut says whether to cut a stage of so many rounds, if those are more than two halves
   */
  CutProtocol(
      Protocol protocol,
      GateSet gates,
      NoiseModel noise,
      @Nullable Basis type,
      int half,
      IntPredicate isCut) {
    this.half = half;
    this.type = type;
    whole = protocol.stages();
    starts = new int[whole.size()];
    double places = 0;
    int before = 0;
    for (Stage stage : whole) {
      int rounds = isCut.test(stage.rounds()) ? Math.min(2 * half, stage.rounds()) : stage.rounds();
      starts[stages.size()] = before;
      before += rounds;
      stages.add(new Stage(stage.cycle(), rounds, stage.prepared(), stage.read(), null));
      int cnots = stage.cycle().round(0).cnots().stream().mapToInt(it -> it.length / 2).sum();
      places += (double) rounds * (cnots + stage.cycle().qubits().length);
    }
    Limits.requireMemory("the circuit distance", places * BYTES_PER_PLACE);
    circuit =
        new Protocol(stages, null, protocol.parities())
            .unrolled(gates, type == null ? Detectors.ALL : Detectors.OF_BASIS);
    Circuit noisy = noise.apply(circuit.circuit());
    locator = new FaultLocator(circuit, gates, noise, noisy);
    errors = noisy.undecomposedErrorModel();
    detectors = circuit.detectors();
    observables = Objects.requireNonNull(protocol.parities()).observables();
  }

  boolean isCut(int stage) {
    return missingRounds(stage) > 0;
  }

  private int missingRounds(int stage) {
    return whole.get(stage).rounds() - stages.get(stage).rounds();
  }

  /** Returns the fewest rounds of a stage that is cut, if there is one. */
  OptionalInt shortestCut() {
    return IntStream.range(0, whole.size())
        .filter(this::isCut)
        .map(i -> whole.get(i).rounds())
        .min();
  }

  /** Says whether an error flips a detector that ends in some round of a stage that is cut. */
  boolean flipsRound(int error, int round) {
    for (int one = errors.errorDetectors().start(error);
        one < errors.errorDetectors().end(error);
        one++) {
      if (detectors.get(errors.errorDetectors().column(one)) instanceof OfRounds own
          && own.round() == round
          && isCut(own.stage())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the model in which the errors that join two halves cannot happen. */
  ErrorModel apart() {
    double[] chances = errors.probabilities();
    for (int error = 0; error < chances.length; error++) {
      chances[error] = flipsRound(error, half) && flipsRound(error, half + 1) ? 0 : chances[error];
    }
    return shortestCut().isEmpty() ? errors : errors.withProbabilities(chances);
  }

  /** Returns a fault of the whole protocol for each of some errors, from first to last. */
  List<SequenceFault> faults(int[] some) {
    return Arrays.stream(some)
        .mapToObj(this::fault)
        .sorted(Comparator.comparingLong(SequenceFault::tick))
        .toList();
  }

  private SequenceFault fault(int error) {
    Origin origin = errors.origin(error).orElseThrow();
    LocatedFault fault = locator.locate(origin, type == null ? Basis.Z : type);
    int found = Arrays.binarySearch(starts, fault.round());
    int stage = found >= 0 ? found : -found - 2;
    int round = fault.round() - starts[stage];
    TreeSet<Integer> data = new TreeSet<>();
    for (Basis checks : type == null ? List.of(Basis.values()) : List.of(type)) {
      data.addAll(locator.locate(origin, checks).onCode(stages.get(stage).cycle(), checks, round));
    }
    boolean isLate = round > half || flipsRound(error, half + 1);
    long ticks = IntStream.range(0, isLate ? stage + 1 : stage).mapToLong(this::missingTicks).sum();
    boolean isPair = fault.site() == FaultLocator.Site.AFTER_PAIR;
    return new SequenceFault(
        stage,
        round + (isLate ? missingRounds(stage) : 0),
        origin.tick().orElseThrow() + ticks,
        switch (fault.site()) {
          case BEFORE_ROUND -> "data";
          case AFTER_PAIR, AFTER_HADAMARD -> "gate";
          case AFTER_RESET -> "reset";
          case BEFORE_MEASUREMENT -> "measure";
          case ELSEWHERE -> "qubit";
        },
        isPair ? Arrays.stream(origin.qubits()).boxed().toList() : List.of(),
        fault.error(),
        List.copyOf(data));
  }

  /** The second round is as long as any but the first. */
  private long missingTicks(int stage) {
    return missingRounds(stage)
        * (circuit.ticksOf(starts[stage] + 2) - circuit.ticksOf(starts[stage] + 1));
  }
}
