package org.cellulate.circuit.analysis;

import java.util.Arrays;
import java.util.List;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.ChannelParts;
import org.cellulate.noise.symptom.Symptoms;

/**
 * The faults so far. Independent ones merge into one error for each symptom: an odd number of them
 * happen.
 */
final class FaultTally {
  private final Symptoms symptoms;
  private final FaultSites sites = new FaultSites();
  private final ExclusiveCases exclusive = new ExclusiveCases();
  private final ChannelParts parts;

  /** By symptom. Of the simplest faults, the site is that of the earliest. */
  private double[] chances = new double[64];

  private long[] siteOf = new long[64];

  /**
   * How many passes of the true circuit the present one stands for. A symptom with detectors moves
   * from pass to pass, but any other stays, so all its copies merge.
   */
  long copies = 1;

  FaultTally(Symptoms symptoms) {
    this.symptoms = symptoms;
    parts = new ChannelParts(symptoms);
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
      parts.addWhole(symptom);
    }
  }

  /** Adds a correlated error to the channel that {@link #endChannel} will end. */
  void addLink(int symptom, double chance) {
    exclusive.add(symptom, chance, sites.site(0, FaultSites.PRODUCT));
    if (chance > 0) {
      parts.addWhole(symptom);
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
      }
      possible |= caseChances[mask] > 0 ? 1 << mask : 0;
    }
    parts.addChannel(cases, caseChances, count, possible);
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
    parts.addChannel(cases, caseChances, count, possible);
    if (heralded) {
      parts.addUnheralded(cases, possible >> FaultSites.HERALD);
    }
  }

  private void makeRoom() {
    if (symptoms.count() > chances.length) {
      chances = Arrays.copyOf(chances, 2 * symptoms.count());
      siteOf = Arrays.copyOf(siteOf, chances.length);
    }
  }

  private void add(int symptom, double chance, long site) {
    double before = chances[symptom];
    boolean stays = copies > 1 && symptoms.detectors(symptom) == 0;
    chances[symptom] = Chances.either(before, stays ? Chances.oddOf(chance, copies) : chance);
    if (before == 0 || FaultSites.isAsSimple(site, siteOf[symptom])) {
      siteOf[symptom] = site;
    }
  }

  /** Lists the independent errors and then the longer channels, each roughly in order of time. */
  ErrorList errors() {
    ErrorList errors = new ErrorList(symptoms, sites, parts);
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
