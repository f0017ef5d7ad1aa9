package org.cellulate.memory.schedule;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.support.IntList;

/**
 * Every valid schedule within a number of layers, in the order encoding: a gate has a literal for
 * each "runs in layer t or later". Two gates on one qubit have a literal for which comes first. The
 * gates of one of the {@link GateOrbits} share all their literals.
 */
final class AllSchedules implements ScheduleSpace {
  private final Gates gates;
  private final GateOrbits orbits;
  private final int depth;
  private final SatSolver solver = new SatSolver();

  /** A first guess at each orbit's layer. */
  private final int[] guess;

  /** The literals of orbit o for layers 0 to {@code depth}, from index o * (depth + 1). */
  private final int[] notBefore;

  /** The literal "comes first" for two orbits, by their {@link #pair}. */
  private final Map<Long, Integer> precedes = new HashMap<>();

  /** A literal for each way to split a check's orbits in two, keyed by the part with the lowest. */
  private final Map<List<Integer>, Integer> hookLiterals = new HashMap<>();

  AllSchedules(Schedule start, int depth) {
    this(start, GateOrbits.trivial(start.gates()), depth);
  }

  /** Takes a schedule as the first guess. If that is too deep, its layers wrap round. */
  AllSchedules(Schedule start, GateOrbits orbits, int depth) {
    gates = start.gates();
    this.orbits = orbits;
    this.depth = depth;
    guess = new int[orbits.count()];
    for (int gate = gates.count() - 1; gate >= 0; gate--) {
      guess[orbits.of(gate)] = start.layer(gate) % depth;
    }
    notBefore = new int[orbits.count() * (depth + 1)];
    IntStream.range(0, orbits.count()).forEach(this::addLayers);
    IntStream.range(0, gates.count()).forEach(this::separateFromOwnType);
    gates.overlaps().stream()
        .map(overlap -> IntBuffer.wrap(Arrays.stream(overlap).map(orbits::of).toArray()))
        .distinct()
        .forEach(overlap -> requireCommuting(overlap.array()));
  }

  /** Returns about how many clauses this takes. */
  static double clauses(GateOrbits orbits, int depth) {
    Gates gates = orbits.gates();
    return 2 * gates.pairsSharingAQubit() * depth * orbits.count() / Math.max(1, gates.count());
  }

  private void addLayers(int orbit) {
    int first = orbit * (depth + 1);
    notBefore[first] = SatSolver.TRUE;
    notBefore[first + depth] = SatSolver.FALSE;
    for (int layer = 1; layer < depth; layer++) {
      notBefore[first + layer] = solver.newLiteral(guess[orbit] >= layer);
      solver.require(notBefore[first + layer] ^ 1, notBefore[first + layer - 1]);
    }
  }

  private void separateFromOwnType(int gate) {
    int check = gates.check(gate);
    for (int other = gates.start(check); other < gate; other++) {
      precedes(orbits.of(gate), orbits.of(other));
    }
    for (int other : gates.on(gates.qubit(gate))) {
      if (other < gate && gates.type(gates.check(other)) == gates.type(check)) {
        precedes(orbits.of(gate), orbits.of(other));
      }
    }
  }

  /** The X gate comes first on the last shared qubit just if that makes the count even. */
  private void requireCommuting(int[] overlap) {
    int odd = precedes(overlap[0], overlap[1]);
    int last = overlap.length - 2;
    for (int i = 2; i < last; i += 2) {
      odd = exclusiveOr(odd, precedes(overlap[i], overlap[i + 1]));
    }
    Integer known = precedes.get(pair(overlap[last], overlap[last + 1]));
    if (known == null) {
      order(overlap[last], overlap[last + 1], odd);
    } else if (known != odd) {
      requireAny(known, odd ^ 1);
      requireAny(known ^ 1, odd);
    }
  }

  /** Takes literals that a symmetry may have made equal. */
  private void requireAny(int... literals) {
    solver.require(Arrays.stream(literals).distinct().toArray());
  }

  private int exclusiveOr(int a, int b) {
    int sum = solver.newLiteral(solver.isTrue(a) != solver.isTrue(b));
    for (int flips = 0; flips < 4; flips++) {
      requireAny(a ^ (flips & 1), b ^ (flips >> 1), sum ^ (flips & 1) ^ (flips >> 1) ^ 1);
    }
    return sum;
  }

  /** Returns the literal that puts one orbit before another, and never in the same layer. */
  private int precedes(int orbit, int other) {
    Integer known = precedes.get(pair(orbit, other));
    if (known != null) {
      return known;
    }
    int literal = solver.newLiteral(guess[orbit] < guess[other]);
    order(orbit, other, literal);
    return literal;
  }

  private long pair(int orbit, int other) {
    return (long) orbit * orbits.count() + other;
  }

  /** Puts {@code orbit} before {@code other} if the literal is true, and after it if not. */
  private void order(int orbit, int other, int literal) {
    precedes.put(pair(orbit, other), literal);
    precedes.put(pair(other, orbit), literal ^ 1);
    int a = orbit * (depth + 1);
    int b = other * (depth + 1);
    for (int layer = 0; layer < depth; layer++) {
      solver.require(literal ^ 1, notBefore[a + layer] ^ 1, notBefore[b + layer + 1]);
      solver.require(literal, notBefore[b + layer] ^ 1, notBefore[a + layer + 1]);
    }
  }

  /** Returns a new literal that keeps every gate within the first so many layers. */
  int atMost(int layers) {
    int literal = solver.newLiteral(false);
    for (int orbit = 0; orbit < orbits.count(); orbit++) {
      solver.require(literal ^ 1, notBefore[orbit * (depth + 1) + layers] ^ 1);
    }
    return literal;
  }

  @Override
  public SatSolver solver() {
    return solver;
  }

  @Override
  public Schedule schedule() {
    int[] layers = new int[gates.count()];
    for (int gate = 0; gate < layers.length; gate++) {
      while (solver.isTrue(notBefore[orbits.of(gate) * (depth + 1) + layers[gate] + 1])) {
        layers[gate]++;
      }
    }
    return new Schedule(gates, layers);
  }

  /** A hook is there if its gates all come before the check's others, or all after them. */
  @Override
  public int literal(Hook hook) {
    List<Integer> early = orbitsOf(hook, 0, hook.done());
    List<Integer> late = orbitsOf(hook, hook.done(), hook.order().length);
    return hookLiterals.computeIfAbsent(
        early.get(0) < late.get(0) ? early : late,
        unused -> {
          int literal = solver.newLiteral(false);
          implyBySplit(literal, early, late);
          implyBySplit(literal, late, early);
          return literal;
        });
  }

  @Override
  public int literal(int earlier, int later) {
    return precedes(orbits.of(earlier), orbits.of(later));
  }

  private List<Integer> orbitsOf(Hook hook, int from, int to) {
    return Arrays.stream(hook.order(), from, to).map(orbits::of).sorted().boxed().toList();
  }

  private void implyBySplit(int literal, List<Integer> early, List<Integer> late) {
    IntList clause = new IntList();
    clause.add(literal);
    for (int earlyOrbit : early) {
      late.forEach(lateOrbit -> clause.add(precedes(lateOrbit, earlyOrbit)));
    }
    solver.require(clause.toArray());
  }
}
