package org.cellulate.memory;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Distance;
import org.cellulate.distance.ModelDistance;
import org.cellulate.internal.support.Limits;
import org.cellulate.noise.ErrorModel;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.Protocol.Detectors;
import org.cellulate.protocol.UnrolledCircuit;

/**
 * Finds the true distance of a memory, from circuits far smaller than the whole.
 *
 * <p>Under a named noise every period has the same faults, and the X and Z parts of a fault are
 * faults too, so the detectors of the other basis can go. With each stabilizer's detectors merged
 * over time, one period gives a lower bound for any number of rounds. A few rounds with their own
 * detectors usually meet that bound. Otherwise about d periods decide, since a logical of d faults
 * or fewer spans no more. Under any other noise the whole circuit is searched.
 */
record MemoryDistanceSearch(
    MemoryCode code, Cycle cycle, Basis basis, int rounds, GateSet gates, NoiseModel noise) {
  /** Peak bytes for each gate and qubit of each round, with a margin. */
  private static final int BYTES_PER_PLACE = 600;

  /** Searches within the code's effort. */
  MemoryDistance run() {
    Distance ofCode = code.parameters().distance(basis.other()).orElse(null);
    if (ofCode == null) {
      return MemoryDistance.none("none, since the code has no logical qubit");
    }
    if (isNamed() && noise.strengths().values().stream().allMatch(p -> p == 0)) {
      return MemoryDistance.none("none, since there is no noise");
    }
    Duration limit = code.effort().timeLimit();
    try {
      return repeatsExactly() ? fromFewRounds(ofCode.upper(), limit) : over(rounds, 0, true, limit);
    } catch (BadInputException tooLarge) {
      // The circuit itself is still of use.
      return MemoryDistance.none("not known, since the search needs more memory than there is");
    }
  }

  /**
   * Does without a time limit, and so gives the same answer on any machine. It proves only what the
   * merged rounds can, which is nearly always the distance.
   */
  MemoryDistance untimed() {
    return overPeriods(1, merged(Duration.ofDays(1)).lower());
  }

  private boolean isNamed() {
    return NoiseModel.names().contains(noise.name());
  }

  /** Stim's noise tells ancillas from data by their resets, which only MR shows in one round. */
  private boolean repeatsExactly() {
    return isNamed() && (gates == GateSet.STIM || !noise.name().equals("circuit"));
  }

  private MemoryDistance fromFewRounds(int codeDistance, Duration limit) {
    long begun = System.nanoTime();
    boolean isGraphlike = code.design().code().isGraphlike();
    ModelDistance bound = merged(isGraphlike ? limit : limit.dividedBy(2));
    int faults = codeDistance;
    int period = cycle.period();
    // A witness must keep clear of one end, for which a longer period may need room.
    for (int periods = 1; isGraphlike && periods <= (period == 1 ? 1 : 3); periods += 2) {
      MemoryDistance quick = overPeriods(periods, bound.lower());
      // More rounds have nothing lighter than the merged ones have, and are no easier to search.
      if (quick.graphlike() == bound.upper() && quick.witness().size() == bound.upper()) {
        return quick;
      }
      faults = Math.max(faults, quick.witness().size());
    }
    Duration left = limit.minusNanos(System.nanoTime() - begun);
    return over(
        shortened(period == 1 ? faults + 1 : (faults + 3) * period, period),
        bound.lower(),
        true,
        left.isNegative() ? Duration.ZERO : left);
  }

  /** Returns the rounds, less as many whole steps as leave at least so many. */
  private int shortened(int least, int step) {
    return rounds - Math.max(0, rounds - least) / step * step;
  }

  /** A flag's two flows change places each round, so two rounds make its period. */
  private ModelDistance merged(Duration time) {
    int period = cycle.period() * (cycle.hints().flags().isEmpty() ? 1 : 2);
    Circuit circuit = write(shortened(period, period), Detectors.MERGED_IN_TIME).circuit();
    return search(noise.apply(circuit).undecomposedErrorModel(), time);
  }

  private MemoryDistance overPeriods(int periods, int lower) {
    return over(shortened(periods * cycle.period(), cycle.period()), lower, false, Duration.ZERO);
  }

  /**
   * Searches so many of the rounds. If those are fewer than all, the witness stays at the start or
   * is moved to the end, and is dropped if it needs both.
   *
   * @param enough whether more rounds could have no lighter logical
   */
  private MemoryDistance over(int fewer, int lower, boolean enough, Duration time) {
    // A search that has time can lift the logicals of the merged rounds, if it can tell the rounds.
    Detectors ofBasis = time.isZero() ? Detectors.OF_BASIS : Detectors.OF_BASIS_WITH_COORDINATES;
    UnrolledCircuit clean = write(fewer, isNamed() ? ofBasis : Detectors.ALL);
    Circuit noisy = noise.apply(clean.circuit());
    ErrorModel model = noisy.undecomposedErrorModel();
    ModelDistance found = search(model, time);
    FaultDescriber describer = new FaultDescriber(this, fewer, clean, noisy);
    List<MemoryFault> faults =
        Arrays.stream(found.witness())
            .mapToObj(error -> describer.describe(model.origin(error).orElseThrow()))
            .sorted(Comparator.comparingInt(MemoryFault::round))
            .toList();
    // The readout ends a merged check's detector, whose gauge operators may be measured in part.
    int end = fewer - (cycle.period() - 1) / 2;
    if (fewer < rounds && faults.stream().anyMatch(fault -> fault.round() >= end)) {
      if (faults.stream().anyMatch(MemoryFault::isAtPreparation)) {
        return MemoryDistance.none(
            "not known, since the search found no faults that fit the rounds");
      }
      long ticks = (rounds - fewer) / cycle.period() * clean.ticksOf(cycle.period());
      faults = faults.stream().map(fault -> fault.delayed(rounds - fewer, ticks)).toList();
    }
    return new MemoryDistance(
        enough || fewer == rounds ? Math.max(lower, found.lower()) : lower,
        faults,
        found.graphlike().orElse(0),
        "none, since no faults of this noise flip an observable unseen");
  }

  private UnrolledCircuit write(int fewer, Detectors detectors) {
    double cnots = cycle.round(0).cnots().stream().mapToDouble(pairs -> pairs.length / 2.0).sum();
    Limits.requireMemory(
        "the circuit distance", fewer * (cnots + cycle.qubits().length) * BYTES_PER_PLACE);
    return code.protocol(cycle, basis, fewer).unrolled(gates, detectors);
  }

  private ModelDistance search(ErrorModel model, Duration time) {
    return ModelDistance.of(model, code.effort().withCounts(false).withTimeLimit(time));
  }
}
