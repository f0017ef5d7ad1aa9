package org.cellulate.circuit.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Decomposer;
import org.cellulate.noise.symptom.Symptoms;

/**
 * The faults so far. Independent ones merge into one error for each symptom: an odd number of them
 * happen.
 */
final class FaultTally {
  private final Symptoms symptoms;
  private final FaultSites sites = new FaultSites();
  private final ExclusiveCases exclusive = new ExclusiveCases();

  /** The pairs of detectors that stay whole: see {@link Decomposer}. */
  private final BitSet indivisible = new BitSet();

  /** By symptom. Of the plainest faults, the site is that of the earliest. */
  private double[] chances = new double[64];

  private long[] siteOf = new long[64];

  FaultTally(Symptoms symptoms) {
    this.symptoms = symptoms;
  }

  /** Says which instruction the next faults belong to. */
  void visit(Instruction instruction, int tick) {
    sites.visit(instruction, tick);
  }

  /** Adds the only error of a channel. */
  void addAlone(int symptom, double chance, int target, int which) {
    if (symptom != Symptoms.NONE && chance > 0) {
      makeRoom();
      add(symptom, chance, sites.site(target, which));
      indivisible.set(symptom);
    }
  }

  /** Adds a correlated error to the channel that {@link #endChannel} will end. */
  void addLink(int symptom, double chance) {
    exclusive.add(symptom, chance, sites.site(0, FaultSites.PRODUCT));
    if (chance > 0) {
      indivisible.set(symptom);
    }
  }

  void endChannel() {
    makeRoom();
    exclusive.endChannel(only -> add(only.symptom(), only.chance(), only.site()));
  }

  /** Adds independent errors on some qubits, given the symptom and the chance of each mask. */
  void addIndependent(int[] cases, double[] caseChances, int count, int target) {
    makeRoom();
    long site = sites.site(target, 0);
    int possible = 0;
    for (int mask = 1; mask < count; mask++) {
      if (cases[mask] != Symptoms.NONE && caseChances[mask] > 0) {
        add(cases[mask], caseChances[mask], site | mask);
        possible |= 1 << mask;
      }
    }
    markIndivisible(cases, possible);
  }

  /** As {@link #addIndependent}, for the cases of one channel. */
  void addExclusive(int[] cases, double[] caseChances, int count, int target, boolean heralded) {
    long site = sites.site(target, 0);
    int possible = 0;
    for (int mask = 1; mask < count; mask++) {
      exclusive.merge(cases[mask], caseChances[mask], site | mask);
      possible |= caseChances[mask] > 0 ? 1 << mask : 0;
    }
    endChannel();
    markIndivisible(cases, possible);
    if (heralded) {
      // Once the herald is a part of its own, the Paulis alone are left to split.
      markIndivisible(cases, possible >> FaultSites.HERALD);
    }
  }

  /** Bit m of {@code possible} says whether the case with the mask m can happen. */
  private void markIndivisible(int[] cases, int possible) {
    int singles = 0;
    int pairs = 0;
    for (int rest = possible; rest != 0; rest &= rest - 1) {
      int detectors = symptoms.detectors(cases[Integer.numberOfTrailingZeros(rest)]);
      singles |= detectors == 1 ? rest & -rest : 0;
      pairs |= detectors == 2 ? rest & -rest : 0;
    }
    for (; pairs != 0; pairs &= pairs - 1) {
      int mask = Integer.numberOfTrailingZeros(pairs);
      if (!isSumOfTwo(mask, singles)) {
        indivisible.set(cases[mask]);
      }
    }
  }

  private static boolean isSumOfTwo(int mask, int among) {
    for (int rest = among; rest != 0; rest &= rest - 1) {
      if ((among >> (mask ^ Integer.numberOfTrailingZeros(rest)) & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  private void makeRoom() {
    if (symptoms.count() > chances.length) {
      chances = Arrays.copyOf(chances, 2 * symptoms.count());
      siteOf = Arrays.copyOf(siteOf, chances.length);
    }
  }

  private void add(int symptom, double chance, long site) {
    double before = chances[symptom];
    chances[symptom] = Chances.either(before, chance);
    if (before == 0 || FaultSites.isAsPlain(site, siteOf[symptom])) {
      siteOf[symptom] = site;
    }
  }

  /** Lists the independent errors and then the longer channels, each roughly in order of time. */
  ErrorList errors() {
    ErrorList errors = new ErrorList(symptoms, sites, indivisible);
    for (int symptom = Math.min(chances.length, symptoms.count()) - 1; symptom > 0; symptom--) {
      if (chances[symptom] > 0) {
        errors.add(symptom, chances[symptom], siteOf[symptom], /* excludesPrevious= */ false);
      }
    }
    for (int channel = exclusive.channels.size() - 1; channel >= 0; channel--) {
      List<ExclusiveCases.Case> cases = exclusive.channels.get(channel);
      for (int i = 0; i < cases.size(); i++) {
        errors.add(cases.get(i).symptom(), cases.get(i).chance(), cases.get(i).site(), i > 0);
      }
    }
    return errors;
  }
}
