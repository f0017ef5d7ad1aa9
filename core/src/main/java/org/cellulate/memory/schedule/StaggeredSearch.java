package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.IntList;

/**
 * Seeks a <b>staggered</b> schedule: the X checks take the first layers and the Z checks the last,
 * as in an {@link EdgeColouring}, but some layers in the middle are shared. In those each data
 * qubit serves one type alone, so its X gates all come before its Z gates. That makes the schedule
 * valid, and with CZ gates it needs only four layers of H.
 *
 * <p>Each check has one of its {@link CheckOrders}. Two gates <b>clash</b> if their data qubit
 * cannot serve both. The search moves a check that has a clash to its order of least penalty, and
 * raises the penalty of a qubit whose clash outlasts that. Every move is local, so this serves
 * surfaces that are far too large for the satisfiability solver.
 */
final class StaggeredSearch {
  /** A check's orders grow as the factorial of its type's layers. */
  private static final int MOST_LAYERS_OF_A_TYPE = 6;

  /**
   * The search gives up if so many steps, and so many more for each gate, bring little progress.
   */
  private static final long STEPS = 2_000_000;

  private static final long STEPS_FOR_A_GATE = 150;

  private final Gates gates;

  /** The X gates lie before this layer, and the Z gates from the other on. */
  private final int xEnd;

  private final int zStart;

  private final List<List<int[]>> ordersOfCheck = new ArrayList<>();
  private final int[][] gatesOfQubit;
  private final int[] layers;
  private final int[] penaltyOfQubit;
  private final SplittableRandom random = new SplittableRandom(0);

  /** Every check with a clash is here, and maybe others. */
  private final IntList suspects = new IntList();

  private final boolean[] isSuspect;

  /** For the check being moved, the penalty of each of its gates in each layer of its type. */
  private final int[][] penalties = new int[MOST_LAYERS_OF_A_TYPE][MOST_LAYERS_OF_A_TYPE];

  private StaggeredSearch(Gates gates, int depth) {
    this.gates = gates;
    xEnd = gates.mostOnOneQubit(Basis.X);
    zStart = depth - gates.mostOnOneQubit(Basis.Z);
    for (Basis type : Basis.values()) {
      CheckOrders orders = new CheckOrders(gates, type, gates.mostOnOneQubit(type));
      IntStream.range(gates.firstCheck(type), gates.endCheck(type))
          .forEach(check -> ordersOfCheck.add(orders.of(check)));
    }
    gatesOfQubit = IntStream.range(0, gates.code().n()).mapToObj(gates::on).toArray(int[][]::new);
    layers = new int[gates.count()];
    penaltyOfQubit = new int[gates.code().n()];
    Arrays.fill(penaltyOfQubit, 1);
    isSuspect = new boolean[gates.checks()];
    for (int check = 0; check < gates.checks(); check++) {
      List<int[]> orders = ordersOfCheck.get(check);
      take(check, orders.get(random.nextInt(orders.size())));
      suspect(check);
    }
  }

  /** Returns the shallowest that is found, unless some qubit has too many gates for the search. */
  static Optional<Schedule> shallowest(Gates gates) {
    int x = gates.mostOnOneQubit(Basis.X);
    int z = gates.mostOnOneQubit(Basis.Z);
    if (Math.max(x, z) > MOST_LAYERS_OF_A_TYPE) {
      return Optional.empty();
    }
    Optional<Schedule> best = Optional.empty();
    for (int depth = x + z; depth >= gates.mostOnOneQubit(); depth--) {
      Optional<Schedule> found = new StaggeredSearch(gates, depth).run();
      if (found.isEmpty()) {
        break;
      }
      best = found;
    }
    return best;
  }

  /** Goes on while each spell of moves clears a quarter of the suspects. */
  private Optional<Schedule> run() {
    while (!suspects.isEmpty()) {
      int before = suspects.size();
      moveSuspects(new StepBudget(STEPS + STEPS_FOR_A_GATE * gates.count()));
      if (suspects.size() > 0.75 * before) {
        return Optional.empty();
      }
    }
    return Optional.of(new Schedule(gates, layers));
  }

  private void moveSuspects(StepBudget budget) {
    while (!suspects.isEmpty() && !budget.isSpent()) {
      int place = random.nextInt(suspects.size());
      int check = suspects.get(place);
      if (hasClash(check)) {
        move(check, budget);
      } else {
        suspects.set(place, suspects.get(suspects.size() - 1));
        suspects.removeLast();
        isSuspect[check] = false;
      }
    }
  }

  private boolean hasClash(int check) {
    for (int gate = gates.start(check); gate < gates.end(check); gate++) {
      if (clashes(gate, layers[gate]) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns with how many gates one would clash in a layer. */
  private int clashes(int gate, int layer) {
    int clashes = 0;
    for (int other : gatesOfQubit[gates.qubit(gate)]) {
      clashes += clash(gate, layer, other) ? 1 : 0;
    }
    return clashes;
  }

  private boolean clash(int gate, int layer, int other) {
    return gates.type(gates.check(gate)) == gates.type(gates.check(other))
        ? other != gate && layers[other] == layer
        : isShared(layer) && isShared(layers[other]);
  }

  private boolean isShared(int layer) {
    return layer >= zStart && layer < xEnd;
  }

  private void move(int check, StepBudget budget) {
    int start = gates.start(check);
    int before = 0;
    for (int i = 0; i < gates.weight(check); i++) {
      int penalty = penaltyOfQubit[gates.qubit(start + i)];
      for (int layer = 0; layer < MOST_LAYERS_OF_A_TYPE; layer++) {
        penalties[i][layer] = penalty * clashes(start + i, firstLayer(check) + layer);
      }
      before += penalties[i][layers[start + i] - firstLayer(check)];
    }
    List<int[]> orders = ordersOfCheck.get(check);
    budget.spend(50L + orders.size());
    int[] best = cheapest(orders);
    take(check, best);
    boolean isStuck = penalty(best) == before;
    for (int gate = start; gate < gates.end(check); gate++) {
      for (int other : gatesOfQubit[gates.qubit(gate)]) {
        if (clash(gate, layers[gate], other)) {
          suspect(gates.check(other));
          penaltyOfQubit[gates.qubit(gate)] += isStuck ? 1 : 0;
        }
      }
    }
  }

  /** Breaks ties at random, which lets a clash wander until it meets a place with room. */
  private int[] cheapest(List<int[]> orders) {
    int[] best = orders.get(0);
    int least = Integer.MAX_VALUE;
    int ties = 0;
    for (int[] order : orders) {
      int penalty = penalty(order);
      ties = penalty < least ? 0 : ties;
      if (penalty <= least && random.nextInt(++ties) == 0) {
        best = order;
        least = penalty;
      }
    }
    return best;
  }

  private int penalty(int[] order) {
    int sum = 0;
    for (int i = 0; i < order.length; i++) {
      sum += penalties[i][order[i]];
    }
    return sum;
  }

  private void take(int check, int[] order) {
    for (int i = 0; i < order.length; i++) {
      layers[gates.start(check) + i] = firstLayer(check) + order[i];
    }
  }

  private int firstLayer(int check) {
    return gates.type(check) == Basis.X ? 0 : zStart;
  }

  private void suspect(int check) {
    if (!isSuspect[check]) {
      isSuspect[check] = true;
      suspects.add(check);
    }
  }
}
