package org.cellulate.circuit.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.noise.symptom.Symptoms;

/** The channels so far whose cases exclude each other, and so cannot merge with other faults. */
final class ExclusiveCases {
  /** One case of a channel, with its place as {@link FaultSites} packs it. */
  record Case(int symptom, double chance, long site) {
    private Case plus(Case other) {
      long simpler = FaultSites.isAsSimple(other.site, site) ? other.site : site;
      return new Case(symptom, Math.min(1, chance + other.chance), simpler);
    }
  }

  /** In the order of the walk, which is backwards in time. */
  final List<List<Case>> channels = new ArrayList<>();

  private final List<Case> open = new ArrayList<>();

  /** Adds a case to the present channel. */
  void add(int symptom, double chance, long site) {
    if (symptom != Symptoms.NONE && chance > 0) {
      open.add(new Case(symptom, chance, site));
    }
  }

  /** Adds a case, or adds its chance to that of an earlier one with the same symptom. */
  void merge(int symptom, double chance, long site) {
    for (int i = 0; i < open.size() && chance > 0; i++) {
      if (open.get(i).symptom == symptom) {
        open.set(i, open.get(i).plus(new Case(symptom, chance, site)));
        return;
      }
    }
    add(symptom, chance, site);
  }

  /** Ends the present channel. If it has just one case, that is an independent error instead. */
  void endChannel(Consumer<Case> independent) {
    if (open.size() > 1) {
      channels.add(List.copyOf(open));
    } else {
      open.forEach(independent);
    }
    open.clear();
  }
}
