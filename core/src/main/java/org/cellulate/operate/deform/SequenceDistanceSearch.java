package org.cellulate.operate.deform;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.cellulate.BadInputException;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Claim;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.noise.ErrorModel;
import org.cellulate.operate.SequenceFault;
import org.cellulate.protocol.OutcomeParity;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.StageParities;
import org.jspecify.annotations.Nullable;

/**
 * Finds the true distance of a protocol of several stages, from circuits far smaller than the
 * whole.
 *
 * <p>Under a named noise the X and Z parts of a fault are faults too, so each type of observable is
 * searched with the detectors of that type alone. Every round of a stage then has the same faults.
 * A stage with at least as many rounds as the distance is {@link CutProtocol cut} to four, whose
 * {@link MergedHalves} give a lower bound, and which themselves usually hold a witness that meets
 * it. Otherwise halves that have room for any lighter logical decide. Under any other noise the
 * whole circuit is searched.
 */
record SequenceDistanceSearch(Protocol protocol, GateSet gates, NoiseModel noise, Effort effort) {
  /** A half needs the round at its change, and one that is like all the others. */
  private static final int SHORTEST_HALF = 2;

  private static final String NO_LOGICAL =
      "none, since no faults of this noise flip an observable unseen";

  SequenceDistance run() {
    StageParities parities = Objects.requireNonNull(protocol.parities());
    if (parities.observables().isEmpty()) {
      return SequenceDistance.none("none, since there is no observable");
    }
    boolean isNamed = NoiseModel.names().contains(noise.name());
    if (isNamed && noise.strengths().values().stream().allMatch(p -> p == 0)) {
      return SequenceDistance.none("none, since there is no noise");
    }
    try {
      if (!isNamed) {
        return exactly(cut(null, 0, rounds -> false), effort.timeLimit());
      }
      return parities.observables().stream()
          .map(OutcomeParity::type)
          .distinct()
          .map(this::fromFewRounds)
          .reduce(SequenceDistance::least)
          .orElseThrow();
    } catch (BadInputException tooLarge) {
      // The circuit itself is still of use.
      return SequenceDistance.none("not known, since the search needs more memory than there is");
    }
  }

  private CutProtocol cut(@Nullable Basis type, int half, IntPredicate isCut) {
    StageParities all = Objects.requireNonNull(protocol.parities());
    Protocol own = new Protocol(protocol.stages(), null, type == null ? all : all.ofType(type));
    return new CutProtocol(own, gates, noise, type, half, isCut);
  }

  private SequenceDistance fromFewRounds(Basis type) {
    long begun = System.nanoTime();
    int fewestRounds = 0;
    while (true) {
      int least = fewestRounds;
      CutProtocol cut = cut(type, SHORTEST_HALF, rounds -> rounds >= least);
      if (cut.shortestCut().isEmpty()) {
        return exactly(cut, left(begun));
      }
      int shortest = cut.shortestCut().getAsInt();
      ErrorModel merged = MergedHalves.of(cut);
      ModelDistance bound = ModelDistance.of(merged, allowing(Duration.ZERO));
      if (bound.exists() && bound.lower() < bound.upper()) {
        // Hooks that merging brings together can often be ruled out at once where rounds are apart.
        SequenceDistance roomy = exactly(cut(type, bound.upper() + 2, any -> true), Duration.ZERO);
        if (roomy.isProved() && roomy.lower() <= bound.upper()) {
          return roomy;
        }
        bound = ModelDistance.of(merged, allowing(left(begun).dividedBy(3).multipliedBy(2)));
      }
      if (bound.exists() && bound.lower() <= shortest) {
        return meeting(bound, cut, type, begun);
      }
      // A lighter logical may have a fault in every round of the shortest stages.
      fewestRounds = Math.max(shortest + 1, bound.lower());
    }
  }

  /**
   * Looks for a witness that meets a lower bound, which no stage that is cut has fewer rounds than.
   */
  private SequenceDistance meeting(ModelDistance bound, CutProtocol cut, Basis type, long begun) {
    Claim beaten = new Claim(null, null, bound.upper() + 1);
    ModelDistance found =
        ModelDistance.of(cut.apart(), allowing(left(begun).dividedBy(2)).withClaim(beaten));
    if (found.exists() && found.upper() <= bound.upper()) {
      int graphlike = found.graphlike().orElse(0);
      boolean isKnown =
          found.graphlike().equals(bound.graphlike())
              && graphlike <= cut.shortestCut().orElseThrow();
      List<SequenceFault> faults = cut.faults(found.witness());
      return new SequenceDistance(
          bound.lower(), faults, isKnown || graphlike == bound.lower() ? graphlike : 0, NO_LOGICAL);
    }
    // A lightest logical is connected, and so spans no more rounds than it has faults.
    SequenceDistance roomy =
        exactly(cut(type, found.upper() + 2, rounds -> found.exists()), left(begun));
    return new SequenceDistance(
        roomy.witness().isEmpty() ? 0 : Math.max(roomy.lower(), bound.lower()),
        roomy.witness(),
        roomy.graphlike(),
        NO_LOGICAL);
  }

  /** Searches a protocol that no more rounds could give a lighter logical. */
  private SequenceDistance exactly(CutProtocol cut, Duration time) {
    ErrorModel model = cut.apart();
    ModelDistance found = ModelDistance.of(model, allowing(time));
    return new SequenceDistance(
        found.lower(), cut.faults(found.witness()), found.graphlike().orElse(0), NO_LOGICAL);
  }

  private Effort allowing(Duration time) {
    return effort.withCounts(false).withTimeLimit(time);
  }

  private Duration left(long begun) {
    Duration left = effort.timeLimit().minusNanos(System.nanoTime() - begun);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
