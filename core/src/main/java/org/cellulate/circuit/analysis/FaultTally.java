package org.cellulate.circuit.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Decomposer;
import org.cellulate.noise.symptom.Symptoms;
import org.jspecify.annotations.Nullable;

/** The faults so far, merged into one error for each symptom: an odd number of them happen. */
final class FaultTally {
  private final Symptoms symptoms;
  private final FaultSites sites = new FaultSites();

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

  /** Adds the independent errors of one channel, given the symptom and chance of each case. */
  void addCases(int[] cases, double[] caseChances, int count, int target) {
    makeRoom();
    long site = sites.site(target, 0);
    int singles = 0;
    int pairs = 0;
    for (int mask = 1; mask < count; mask++) {
      if (cases[mask] != Symptoms.NONE && caseChances[mask] > 0) {
        add(cases[mask], caseChances[mask], site | mask);
        int detectors = symptoms.detectors(cases[mask]);
        singles |= detectors == 1 ? 1 << mask : 0;
        pairs |= detectors == 2 ? 1 << mask : 0;
      }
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
    if (before == 0 || FaultSites.intricacy(site) <= FaultSites.intricacy(siteOf[symptom])) {
      siteOf[symptom] = site;
    }
  }

  /** Adds the errors to a model, roughly in the order of time. */
  void addErrors(ErrorModel.Builder model, int detectors, boolean decompose) {
    IntList errors = new IntList();
    for (int symptom = Math.min(chances.length, symptoms.count()) - 1; symptom > 0; symptom--) {
      if (chances[symptom] > 0) {
        errors.add(symptom);
      }
    }
    IntList parts = new IntList();
    int[] ends = decompose ? split(errors, detectors, parts) : null;
    long[] origins = new long[errors.size()];
    for (int error = 0; error < origins.length; error++) {
      int symptom = errors.get(error);
      origins[error] = siteOf[symptom];
      if (ends == null) {
        symptoms.addError(errors, error, error + 1, chances[symptom], model);
      } else {
        symptoms.addError(parts, ends[error], ends[error + 1], chances[symptom], model);
      }
    }
    // The model must keep the sites alone alive, and not this tally.
    FaultSites kept = sites;
    model.origins(error -> kept.origin(origins[error]));
  }

  /** Returns where each error's parts begin and end, or null if one cannot be split. */
  private int @Nullable [] split(IntList errors, int detectors, IntList parts) {
    Decomposer decomposer = new Decomposer(symptoms, detectors, chances, indivisible);
    int[] ends = new int[errors.size() + 1];
    for (int error = 0; error < errors.size(); error++) {
      if (!decomposer.split(errors.get(error), parts)) {
        return null;
      }
      ends[error + 1] = parts.size();
    }
    return ends;
  }
}
