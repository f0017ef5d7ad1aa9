package org.cellulate.memory.dropout;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.cellulate.internal.support.UnionFind;

/** A die with the numbers of its dead qubits and couplers, which nobody may change. */
public record Damage(DieLayout die, BitSet qubits, BitSet couplers) {
  public static Damage none(DieLayout die) {
    return new Damage(die, new BitSet(), new BitSet());
  }

  /** Kills each qubit and each coupler independently. */
  public static Damage random(DieLayout die, double qubitRate, double couplerRate, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Damage damage = none(die);
    for (int qubit = 0; qubit < die.qubits(); qubit++) {
      damage.qubits.set(qubit, random.nextDouble() < qubitRate);
    }
    for (int coupler = 0; coupler < die.couplers(); coupler++) {
      damage.couplers.set(coupler, random.nextDouble() < couplerRate);
    }
    return damage;
  }

  boolean isLive(int qubit) {
    return qubit >= 0 && !qubits.get(qubit);
  }

  /** Says whether a gate can act on two qubits, where -1 is no qubit. */
  boolean joins(int first, int second) {
    int coupler = isLive(first) && isLive(second) ? die.coupler(first, second) : -1;
    return coupler >= 0 && !couplers.get(coupler);
  }

  /** Says whether all that is dead is spare, so that the perfect chip's circuit still runs. */
  public boolean isHarmless() {
    return sparesEveryQubit()
        && couplers.stream().noneMatch(coupler -> die.hasCheck(die.measureEnd(coupler)));
  }

  /** Says whether every qubit that the perfect chip's circuit uses is live. */
  boolean sparesEveryQubit() {
    return qubits.stream().noneMatch(qubit -> qubit < die.dataQubits() || die.hasCheck(qubit));
  }

  /** Counts the connected components of the live couplers. */
  public int islands() {
    UnionFind joined = new UnionFind(die.qubits());
    BitSet coupled = new BitSet();
    for (int coupler = 0; coupler < die.couplers(); coupler++) {
      if (joins(die.dataEnd(coupler), die.measureEnd(coupler))) {
        joined.union(die.dataEnd(coupler), die.measureEnd(coupler));
        coupled.set(die.dataEnd(coupler));
      }
    }
    return (int) coupled.stream().map(joined::find).distinct().count();
  }
}
