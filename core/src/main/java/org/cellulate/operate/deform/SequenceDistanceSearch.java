package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.internal.support.Limits;
import org.cellulate.noise.ErrorModel;
import org.cellulate.protocol.FaultLocator;
import org.cellulate.protocol.OutcomeParity;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Protocol.Detectors;
import org.cellulate.protocol.Stage;
import org.cellulate.protocol.StageParities;
import org.cellulate.protocol.UnrolledCircuit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the true distance of a protocol of several stages.
 *
 * <p>Under a named noise the X and Z parts of a fault are faults too, so each type of observable is
 * searched with the detectors of that type alone. Every round of a stage then has the same faults,
 * so a very long stage is cut short: a few faults leave some of its rounds untouched, and there any
 * number of rounds can be put in or taken out. Under any other noise the whole circuit is searched.
 */
record SequenceDistanceSearch(Protocol protocol, GateSet gates, NoiseModel noise, Effort effort) {
  /** Peak bytes for each gate and qubit of each round, with a margin. */
  private static final int BYTES_PER_PLACE = 600;

  /** The rounds to which a stage is first cut. */
  private static final int FIRST_LIMIT = 32;

  SequenceDistance run() {
    StageParities parities = Objects.requireNonNull(protocol.parities());
    if (parities.observables().isEmpty()) {
      return SequenceDistance.none("none, since there is no observable");
    }
    if (isNamed() && noise.strengths().values().stream().allMatch(p -> p == 0)) {
      return SequenceDistance.none("none, since there is no noise");
    }
    try {
      if (!isNamed()) {
        return search(parities, null, Integer.MAX_VALUE);
      }
      return parities.observables().stream()
          .map(OutcomeParity::type)
          .distinct()
          .map(type -> shortened(parities.ofType(type), type))
          .reduce(SequenceDistance::least)
          .orElseThrow();
    } catch (BadInputException tooLarge) {
      // The circuit itself is still of use.
      return SequenceDistance.none("not known, since the search needs more memory than there is");
    }
  }

  private boolean isNamed() {
    return NoiseModel.names().contains(noise.name());
  }

  private SequenceDistance shortened(StageParities parities, Basis type) {
    int longest = protocol.stages().stream().mapToInt(Stage::rounds).max().orElseThrow();
    for (int limit = FIRST_LIMIT; ; ) {
      SequenceDistance found = search(parities, type, limit);
      int enough = SequenceWitness.roundsWithAGap(found.witness().size());
      if (longest <= limit || enough <= limit) {
        return found;
      }
      limit = enough;
    }
  }

  /** Searches the circuit whose stages have at most so many rounds. */
  private SequenceDistance search(StageParities parities, @Nullable Basis type, int limit) {
    List<Stage> stages = new ArrayList<>();
    double places = 0;
    for (Stage stage : protocol.stages()) {
      int rounds = Math.min(limit, stage.rounds());
      stages.add(new Stage(stage.cycle(), rounds, stage.prepared(), stage.read(), null));
      int cnots = stage.cycle().round(0).cnots().stream().mapToInt(it -> it.length / 2).sum();
      places += (double) rounds * (cnots + stage.cycle().qubits().length);
    }
    Limits.requireMemory("the circuit distance", places * BYTES_PER_PLACE);
    UnrolledCircuit clean =
        new Protocol(stages, null, parities)
            .unrolled(gates, type == null ? Detectors.ALL : Detectors.OF_BASIS);
    Circuit noisy = noise.apply(clean.circuit());
    ErrorModel model = noisy.undecomposedErrorModel();
    ModelDistance found = ModelDistance.of(model, effort.withCounts(false));
    SequenceWitness witness =
        new SequenceWitness(stages, clean, new FaultLocator(clean, gates, noise, noisy), type);
    return new SequenceDistance(
        found.lower(),
        witness.stretchedTo(
            protocol.stages(),
            Arrays.stream(found.witness())
                .mapToObj(error -> witness.describe(model.origin(error).orElseThrow()))
                .sorted(Comparator.comparingLong(fault -> fault.tick()))
                .toList()),
        found.graphlike().orElse(0),
        "none, since no faults of this noise flip an observable unseen");
  }
}
