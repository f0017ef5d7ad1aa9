package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.memory.rounds.AncillaCycle;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the perfect chip's circuit where only couplers are dead, at the price of more layers.
 *
 * <p>Folds leave hooks on most couplers, and between the holes of a dense chip some of those are
 * shortcuts, so folds cost it distance wherever its dead parts are. Here a check with a dead
 * coupler is measured before all the others. It reaches the qubit that is cut off through the next
 * cell's measure qubit, and a data qubit of both cells. That measure qubit goes on to measure its
 * own check, and so flags the one fault that strikes both data qubits.
 */
public final class Relays {
  private static final int OWN = 0;
  private static final int CUT_OFF = 1;
  private static final int FLAG = 2;
  private static final int SHARED = 3;
  private static final int OPPOSITE_CUT_OFF = 4;
  private static final int OPPOSITE_SHARED = 5;

  /**
   * The controls and targets for a Z check. They add its qubits to its own, and change no other.
   */
  private static final int[][] LAYERS = {
    {FLAG, SHARED, OPPOSITE_SHARED, OWN},
    {SHARED, OWN},
    {FLAG, SHARED},
    {CUT_OFF, FLAG, SHARED, OWN},
    {FLAG, SHARED},
    {SHARED, OWN},
    {FLAG, SHARED, OPPOSITE_CUT_OFF, OWN},
    {CUT_OFF, FLAG}
  };

  private final DieLayout die;

  /** For each relay, the qubit in each of the six roles, or -1. */
  private final List<int[]> relays;

  private Relays(DieLayout die, List<int[]> relays) {
    this.die = die;
    this.relays = relays;
  }

  /** Returns a relay round each dead coupler that a check needs, if those are all that is lost. */
  public static Optional<Relays> of(Damage damage) {
    if (damage.isHarmless() || !damage.sparesEveryQubit()) {
      return Optional.empty();
    }
    DieLayout die = damage.die();
    List<int[]> relays = new ArrayList<>();
    BitSet relayed = new BitSet();
    for (int coupler : damage.couplers().stream().toArray()) {
      int own = die.measureEnd(coupler);
      if (die.hasCheck(own)) {
        int[] roles = route(damage, own, die.dataEnd(coupler));
        if (roles == null || relayed.get(own)) {
          return Optional.empty();
        }
        relayed.set(own);
        relays.add(roles);
      }
    }
    return Optional.of(new Relays(die, relays));
  }

  private static int @Nullable [] route(Damage damage, int own, int cutOff) {
    DieLayout die = damage.die();
    int x = die.x(own);
    int y = die.y(own);
    int dx = die.x(cutOff) - x;
    int dy = die.y(cutOff) - y;
    for (int side : new int[] {1, -1}) {
      int flag = die.at(x + dx + side * dx, y + dy - side * dy);
      int shared = die.at(x + side * dx, y - side * dy);
      if (die.hasCheck(flag) && damage.joins(cutOff, flag) && damage.joins(flag, shared)) {
        return new int[] {
          own, cutOff, flag, shared, die.at(x - dx, y - dy), die.at(x - side * dx, y + side * dy)
        };
      }
    }
    return null;
  }

  /** Returns the perfect chip's round, with the relays in it. */
  public AncillaCycle applyTo(AncillaCycle perfect) {
    int[] numbers = new int[die.qubits()];
    for (int qubit : perfect.qubits()) {
      double[] at = perfect.qubitCoordinates(qubit);
      int onDie = die.at((int) (2 * at[0]), (int) (2 * at[1]));
      // A cell that is on may touch no qubit, and so be no part of the die.
      if (onDie >= 0) {
        numbers[onDie] = qubit;
      }
    }
    BitSet relayed = Span.bits(relays.stream().mapToInt(roles -> numbers[roles[OWN]]).toArray());
    List<int[]> cnots = new ArrayList<>(layers(numbers));
    for (int[] pairs : perfect.round(0).cnots()) {
      cnots.add(
          IntStream.range(0, pairs.length)
              .filter(at -> !relayed.get(pairs[at]) && !relayed.get(pairs[at ^ 1]))
              .map(at -> pairs[at])
              .toArray());
    }
    IntStream flags = relays.stream().mapToInt(roles -> numbers[roles[FLAG]] - die.dataQubits());
    return perfect.withLayers(cnots, Span.bits(flags.toArray()));
  }

  /** Puts each gate as early as its qubits allow, so relays that share none run side by side. */
  private List<int[]> layers(int[] numbers) {
    List<IntList> layers = new ArrayList<>();
    int[] freeFrom = new int[die.qubits()];
    for (int[] roles : relays) {
      int turn = die.cellType(roles[OWN]) == Basis.Z ? 0 : 1;
      for (int[] pairs : LAYERS) {
        for (int at = 0; at < pairs.length; at += 2) {
          int control = roles[pairs[at + turn]];
          int target = roles[pairs[at + 1 - turn]];
          if (control >= 0 && target >= 0) {
            int layer = Math.max(freeFrom[control], freeFrom[target]);
            if (layer == layers.size()) {
              layers.add(new IntList());
            }
            layers.get(layer).add(numbers[control]);
            layers.get(layer).add(numbers[target]);
            freeFrom[control] = layer + 1;
            freeFrom[target] = layer + 1;
          }
        }
      }
    }
    return layers.stream().map(IntList::toArray).toList();
  }
}
