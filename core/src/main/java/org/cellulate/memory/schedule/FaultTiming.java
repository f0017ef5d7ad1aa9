package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.IntList;
import org.cellulate.memory.schedule.ShortLogicals.Logical;

/**
 * Turns a logical of {@link DataErrors} into one of the circuit, by choosing when each of its
 * faults happens. A check sees an error in the same round if its gate is still to come, and
 * otherwise in the next. Where it sees two errors in different rounds, each round between them
 * needs a wrong measurement to hide the first. Those faults count too, and so a circuit's distance
 * can exceed its hook distance.
 *
 * <p>From two more faults on there are other ways to mend the timing, such as one error that
 * happens twice. So time is never credited with more than two.
 */
final class FaultTiming {
  /** The round of the first fault, which leaves room on both sides in a word of rounds. */
  private static final int MIDDLE = Long.SIZE / 2;

  private static final int MOST_CREDIT = 2;

  /**
   * One moment in a round at which a fault can happen.
   *
   * @param detectors twice the check, plus one if it is the next round's detector that flips
   * @param orders the pairs of gates on whose order that depends
   */
  private record Moment(int[] detectors, List<int[]> orders) {}

  private final Schedule schedule;
  private final Gates gates;
  private final Basis type;
  private final DataErrors errors;

  /** For each check, a bit for each round in which the faults so far flip its detector. */
  private final long[] flipped;

  /** For each check, how many of the faults that it can see are still to be placed. */
  private final int[] unplaced;

  // The logical in hand: each fault's moments, the checks that see it, and the moment chosen.
  private final List<List<Moment>> moments = new ArrayList<>();
  private final List<int[]> checks = new ArrayList<>();
  private final List<Moment> chosen = new ArrayList<>();
  private int placements;

  FaultTiming(Schedule schedule, Basis type, DataErrors errors) {
    this.schedule = schedule;
    this.type = type;
    this.errors = errors;
    gates = schedule.gates();
    flipped = new long[gates.checks()];
    unplaced = new int[gates.checks()];
  }

  /** Returns these errors as a logical, unless their timing takes them to {@code limit} faults. */
  Optional<Logical> below(int limit, int[] logical, StepBudget budget) {
    List<Hook> hooks = errors.logical(logical).hooks();
    if (logical.length + MOST_CREDIT < limit) {
      return Optional.of(new Logical(logical.length + MOST_CREDIT, hooks, List.of()));
    }
    arrange(logical);
    placements = 0;
    int spare = place(0, MIDDLE, MIDDLE - 1, limit - 1 - logical.length);
    budget.spend(200L * logical.length + 10L * placements);
    checks.forEach(seen -> Arrays.stream(seen).forEach(check -> unplaced[check] = 0));
    if (spare < 0) {
      return Optional.empty();
    }
    List<int[]> orders = chosen.stream().flatMap(moment -> moment.orders.stream()).toList();
    return Optional.of(new Logical(limit - 1 - spare, hooks, orders));
  }

  /** Lists the faults so that each shares many checks with the earlier, which fix its round. */
  private void arrange(int[] logical) {
    List<List<Moment>> left = new ArrayList<>();
    for (int error : logical) {
      Hook hook = errors.hook(error);
      left.add(hook == null ? momentsOn(error) : List.of(momentOf(hook)));
    }
    moments.clear();
    checks.clear();
    chosen.clear();
    while (!left.isEmpty()) {
      int next = 0;
      for (int i = 1; i < left.size(); i++) {
        next = shared(left.get(i)) > shared(left.get(next)) ? i : next;
      }
      moments.add(left.remove(next));
      int[] detectors = moments.get(checks.size()).get(0).detectors;
      int[] seen = Arrays.stream(detectors).map(detector -> detector / 2).distinct().toArray();
      Arrays.stream(seen).forEach(check -> unplaced[check]++);
      checks.add(seen);
    }
  }

  private int shared(List<Moment> fault) {
    int shared = 0;
    for (int detector : fault.get(0).detectors) {
      shared += unplaced[detector / 2] % 2;
    }
    return shared;
  }

  /** Returns the gates on a data qubit whose checks see these errors, in the order of running. */
  private int[] gatesThatSee(int qubit) {
    return IntStream.of(gates.on(qubit))
        .filter(gate -> gates.type(gates.check(gate)) != type)
        .boxed()
        .sorted(Comparator.comparingInt(schedule::layer))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** An error on one qubit comes before any one of those gates. */
  private List<Moment> momentsOn(int qubit) {
    int[] seeing = gatesThatSee(qubit);
    List<Moment> all = new ArrayList<>();
    for (int missed = 0; missed < Math.max(1, seeing.length); missed++) {
      int[] detectors = new int[seeing.length];
      List<int[]> orders = new ArrayList<>();
      for (int i = 0; i < seeing.length; i++) {
        detectors[i] = 2 * gates.check(seeing[i]) + (i < missed ? 1 : 0);
        for (int later = missed; i < missed && later < seeing.length; later++) {
          orders.add(new int[] {seeing[i], seeing[later]});
        }
      }
      all.add(new Moment(detectors, orders));
    }
    return all;
  }

  /** A hook reaches each of its check's later qubits at that qubit's gate. */
  private Moment momentOf(Hook hook) {
    IntList detectors = new IntList();
    List<int[]> orders = new ArrayList<>();
    orders.add(new int[] {hook.order()[0], hook.order()[hook.done()]});
    for (int gate : Arrays.copyOfRange(hook.order(), hook.done(), hook.order().length)) {
      for (int other : gatesThatSee(gates.qubit(gate))) {
        boolean isMissed = schedule.layer(other) < schedule.layer(gate);
        detectors.add(2 * gates.check(other) + (isMissed ? 1 : 0));
        orders.add(isMissed ? new int[] {other, gate} : new int[] {gate, other});
      }
    }
    detectors.cancelPairs(0);
    return new Moment(detectors.toArray(), orders);
  }

  /**
   * Places the faults from one on, where the earlier lie in the rounds from {@code first} to {@code
   * last}. Returns how many of the {@code spare} wrong measurements are left, or -1 if it fails.
   */
  private int place(int fault, int first, int last, int spare) {
    if (fault == moments.size() || spare < 0) {
      return Math.max(spare, -1);
    }
    int from = fault == 0 ? MIDDLE : Math.max(0, first - 1 - spare);
    int to = fault == 0 ? MIDDLE : Math.min(Long.SIZE - 2, last + 1 + spare);
    int left = -1;
    Arrays.stream(checks.get(fault)).forEach(check -> unplaced[check]--);
    for (Moment moment : moments.get(fault)) {
      for (int round = from; round <= to && left < 0; round++) {
        placements++;
        flip(moment, round);
        int rest = spare - wrongMeasurements(checks.get(fault));
        left = place(fault + 1, Math.min(first, round), Math.max(last, round), rest);
        flip(moment, round);
        if (left >= 0) {
          chosen.add(moment);
        }
      }
    }
    Arrays.stream(checks.get(fault)).forEach(check -> unplaced[check]++);
    return left;
  }

  private void flip(Moment moment, int round) {
    for (int detector : moment.detectors) {
      flipped[detector / 2] ^= 1L << (round + detector % 2);
    }
  }

  /** Counts those of the checks whose faults are all placed: the rounds between pairs of flips. */
  private int wrongMeasurements(int[] seen) {
    int count = 0;
    for (int check : seen) {
      long rounds = unplaced[check] == 0 ? flipped[check] : 0;
      for (int sign = -1; rounds != 0; sign = -sign, rounds &= rounds - 1) {
        count += sign * Long.numberOfTrailingZeros(rounds);
      }
    }
    return count;
  }
}
