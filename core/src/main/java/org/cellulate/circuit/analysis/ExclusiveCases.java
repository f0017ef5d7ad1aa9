package org.cellulate.circuit.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cellulate.noise.symptom.Symptoms;

/** The channels so far whose cases exclude each other, and so cannot merge with other faults. */
final class ExclusiveCases {
  /** One case of a channel, with its place as {@link FaultSites} packs it. */
  record Case(int symptom, double chance, long site) {
    private Case plus(Case other) {
      long plainer = FaultSites.isAsPlain(other.site, site) ? other.site : site;
      return new Case(symptom, Math.min(1, chance + other.chance), plainer);
    }
  }

  /** In the order of the walk, which is backwards in time. */
  final List<List<Case>> channels = new ArrayList<>();

  private final Map<Integer, Case> open = new LinkedHashMap<>();

  /** Adds a case to the present channel. Cases with one symptom add up. */
  void add(int symptom, double chance, long site) {
    if (symptom != Symptoms.NONE && chance > 0) {
      open.merge(symptom, new Case(symptom, chance, site), Case::plus);
    }
  }

  /** Ends the present channel. If it has just one case, that is an independent error instead. */
  void endChannel(Consumer<Case> independent) {
    if (open.size() > 1) {
      channels.add(List.copyOf(open.values()));
    } else {
      open.values().forEach(independent);
    }
    open.clear();
  }
}
