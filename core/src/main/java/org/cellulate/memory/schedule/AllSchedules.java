package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.support.IntList;

/**
 * Every valid schedule within a number of layers, in the order encoding: a gate has a literal for
 * each "runs in layer t or later". Two gates on one qubit have a literal for which comes first.
 */
final class AllSchedules implements ScheduleSpace {
  private final Gates gates;
  private final int depth;
  private final SatSolver solver = new SatSolver();
  private final int[] guess;

  /** The literals of gate g for layers 0 to {@code depth}, from index g * (depth + 1). */
  private final int[] notBefore;

  /** For each gate, the literal "comes first" against each lower gate of its check. */
  private final int[][] precedes;

  /** A literal for each way to split a check's gates in two, keyed by the part with the lowest. */
  private final Map<List<Integer>, Integer> hookLiterals = new HashMap<>();

  /** Takes a schedule as the first guess. If that is too deep, its layers wrap round. */
  AllSchedules(Schedule start, int depth) {
    gates = start.gates();
    this.depth = depth;
    guess = IntStream.range(0, gates.count()).map(gate -> start.layer(gate) % depth).toArray();
    notBefore = new int[gates.count() * (depth + 1)];
    precedes = new int[gates.count()][];
    IntStream.range(0, gates.count()).forEach(this::addLayers);
    IntStream.range(0, gates.count()).forEach(this::separateFromOwnType);
    gates.overlaps().forEach(this::requireCommuting);
  }

  /** Returns about how many clauses this takes. */
  static double clauses(Gates gates, int depth) {
    return 2 * gates.pairsSharingAQubit() * depth;
  }

  private void addLayers(int gate) {
    int first = gate * (depth + 1);
    notBefore[first] = SatSolver.TRUE;
    notBefore[first + depth] = SatSolver.FALSE;
    for (int layer = 1; layer < depth; layer++) {
      notBefore[first + layer] = solver.newLiteral(guess[gate] >= layer);
      solver.require(notBefore[first + layer] ^ 1, notBefore[first + layer - 1]);
    }
  }

  private void separateFromOwnType(int gate) {
    int check = gates.check(gate);
    precedes[gate] = new int[gate - gates.start(check)];
    Arrays.setAll(precedes[gate], i -> newOrder(gate, gates.start(check) + i));
    for (int other : gates.on(gates.qubit(gate))) {
      if (other < gate && gates.type(gates.check(other)) == gates.type(check)) {
        newOrder(gate, other);
      }
    }
  }

  /** The X gate comes first on the last shared qubit just if that makes the count even. */
  private void requireCommuting(int[] overlap) {
    int odd = newOrder(overlap[0], overlap[1]);
    int last = overlap.length - 2;
    for (int i = 2; i < last; i += 2) {
      odd = exclusiveOr(odd, newOrder(overlap[i], overlap[i + 1]));
    }
    order(overlap[last], overlap[last + 1], odd);
  }

  private int exclusiveOr(int a, int b) {
    int sum = solver.newLiteral(solver.isTrue(a) != solver.isTrue(b));
    for (int flips = 0; flips < 4; flips++) {
      solver.require(a ^ (flips & 1), b ^ (flips >> 1), sum ^ (flips & 1) ^ (flips >> 1) ^ 1);
    }
    return sum;
  }

  private int newOrder(int gate, int other) {
    int literal = solver.newLiteral(guess[gate] < guess[other]);
    order(gate, other, literal);
    return literal;
  }

  /** Puts {@code gate} before {@code other} if the literal is true, and after it if not. */
  private void order(int gate, int other, int literal) {
    int a = gate * (depth + 1);
    int b = other * (depth + 1);
    for (int layer = 0; layer < depth; layer++) {
      solver.require(literal ^ 1, notBefore[a + layer] ^ 1, notBefore[b + layer + 1]);
      solver.require(literal, notBefore[b + layer] ^ 1, notBefore[a + layer + 1]);
    }
  }

  /** Returns a new literal that keeps every gate within the first so many layers. */
  int atMost(int layers) {
    int literal = solver.newLiteral(false);
    for (int gate = 0; gate < gates.count(); gate++) {
      solver.require(literal ^ 1, notBefore[gate * (depth + 1) + layers] ^ 1);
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
      while (solver.isTrue(notBefore[gate * (depth + 1) + layers[gate] + 1])) {
        layers[gate]++;
      }
    }
    return new Schedule(gates, layers);
  }

  /** A hook is there if its gates all come before the check's others, or all after them. */
  @Override
  public int literal(Hook hook) {
    List<Integer> early = Arrays.stream(hook.order(), 0, hook.done()).sorted().boxed().toList();
    List<Integer> late =
        Arrays.stream(hook.order(), hook.done(), hook.order().length).sorted().boxed().toList();
    return hookLiterals.computeIfAbsent(
        early.get(0) < late.get(0) ? early : late,
        unused -> {
          int literal = solver.newLiteral(false);
          implyBySplit(literal, early, late);
          implyBySplit(literal, late, early);
          return literal;
        });
  }

  private void implyBySplit(int literal, List<Integer> early, List<Integer> late) {
    IntList clause = new IntList();
    clause.add(literal);
    for (int earlyGate : early) {
      late.forEach(lateGate -> clause.add(precedes(lateGate, earlyGate)));
    }
    solver.require(clause.toArray());
  }

  private int precedes(int gate, int other) {
    int start = gates.start(gates.check(gate));
    return gate < other ? precedes[other][gate - start] ^ 1 : precedes[gate][other - start];
  }
}
